import { KINDS } from '../../model/fields.ts';

/** Steward's kinds, and images, which only its client library touches. */
export const TABLES = [...KINDS, 'image'] as const;
export type TableName = (typeof TABLES)[number];

export interface StashId {
  endpoint: string;
  stash_id: string;
  updated_at: string;
}

export interface FileRow {
  id: string;
  path: string;
  size: number;
  duration: number;
  width: number;
  height: number;
  video_codec: string;
  audio_codec: string;
  frame_rate: number;
  fingerprints: { type: string; value: string }[];
}

/** One shape serves all kinds. Columns go by the names that Stash's inputs give them. */
export interface Row {
  [column: string]: unknown;
  id: string;
  created_at: string;
  updated_at: string;
  name: string;
  disambiguation: string;
  alias_list: string[];
  urls: string[];
  studio_id: string | null;
  parent_id: string | null;
  parent_ids: string[];
  tag_ids: string[];
  performer_ids: string[];
  gallery_ids: string[];
  groups: { group_id: string; scene_index?: number | null }[];
  stash_ids: StashId[];
  files: FileRow[];
  picture: Buffer | null;
}

/** Unset text reads as `""`, where an unset date, number or enum reads as null. */
// prettier-ignore
export const TEXT_COLUMNS = [
  'name', 'title', 'code', 'details', 'director', 'photographer', 'synopsis', 'description',
  'disambiguation', 'sort_name', 'aliases', 'country', 'ethnicity', 'eye_color', 'hair_color',
  'measurements', 'fake_tits', 'career_length', 'tattoos', 'piercings',
];

/** The columns that hold ids, and the kind that they point to. */
export const REFERENCES = {
  studio_id: 'studio',
  parent_id: 'studio',
  parent_ids: 'tag',
  tag_ids: 'tag',
  performer_ids: 'performer',
  gallery_ids: 'gallery',
  groups: 'group',
} as const satisfies Record<string, TableName>;

export type Reference = keyof typeof REFERENCES;

export const REFERENCE_COLUMNS = Object.keys(REFERENCES) as Reference[];

export function idsIn(row: Row, column: Reference): string[] {
  if (column === 'groups') return row.groups.map((member) => member.group_id);
  return [row[column] ?? []].flat();
}

/** Stash keeps whole seconds. */
export const timestamp = (time: Date): string => time.toISOString().replace(/\.\d+/, '');

/** The tables. Ids count up for each kind and are never used again. */
export class Library {
  private readonly tables = new Map<TableName, Map<string, Row>>();
  private readonly lastIds = new Map<string, number>();

  constructor(readonly now: () => Date) {}

  table(kind: TableName): Map<string, Row> {
    const table = this.tables.get(kind) ?? new Map<string, Row>();
    this.tables.set(kind, table);
    return table;
  }

  all(kind: TableName): Row[] {
    return [...this.table(kind).values()];
  }

  find(kind: TableName, id: string | null): Row | undefined {
    if (id !== null && !/^-?\d+$/.test(id)) {
      throw new Error(`strconv.Atoi: parsing "${id}": invalid syntax`);
    }
    return this.table(kind).get(id ?? '');
  }

  get(kind: TableName, id: string): Row {
    const row = this.find(kind, id);
    if (!row) throw new Error(`${kind} with id ${id} not found`);
    return row;
  }

  /** The rows of a kind that point to an id. */
  users(kind: TableName, column: Reference, id: string): Row[] {
    return this.all(kind).filter((row) => idsIn(row, column).includes(id));
  }

  nextId(sequence: string): string {
    const id = (this.lastIds.get(sequence) ?? 0) + 1;
    this.lastIds.set(sequence, id);
    return String(id);
  }

  /** A row that is in no table yet, and has no id. */
  blank(): Row {
    const now = timestamp(this.now());
    return {
      ...Object.fromEntries(TEXT_COLUMNS.map((column) => [column, ''])),
      id: '',
      created_at: now,
      updated_at: now,
      name: '',
      disambiguation: '',
      alias_list: [],
      urls: [],
      studio_id: null,
      parent_id: null,
      parent_ids: [],
      tag_ids: [],
      performer_ids: [],
      gallery_ids: [],
      groups: [],
      stash_ids: [],
      files: [],
      picture: null,
      organized: false,
      favorite: false,
      ignore_auto_tag: false,
      custom_fields: {},
      play_duration: 0,
      play_count: 0,
      resume_time: 0,
      scene_markers: [],
      o_counter: 0,
    };
  }

  save(kind: TableName, row: Row): Row {
    row.id ||= this.nextId(kind);
    this.table(kind).set(row.id, row);
    return row;
  }

  /** What used the row silently loses it, or gets its successor; `updated_at` stays. */
  remove(kind: TableName, id: string, successor?: string): void {
    this.table(kind).delete(this.get(kind, id).id);
    for (const column of REFERENCE_COLUMNS.filter((each) => REFERENCES[each] === kind)) {
      for (const user of TABLES.flatMap((each) => this.users(each, column, id))) {
        if (column === 'groups') {
          user.groups = user.groups.filter((member) => member.group_id !== id);
        } else if (column === 'studio_id' || column === 'parent_id') {
          user[column] = successor ?? null;
        } else {
          const kept = user[column].flatMap((each) => (each === id ? (successor ?? []) : each));
          user[column] = [...new Set(kept)];
        }
      }
    }
  }
}
