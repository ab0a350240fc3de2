import { randomUUID } from 'node:crypto';
import type { LinkedKind } from '../../model/values.ts';

export interface Credit {
  performer_id: string;
  as?: string | null;
}

export interface Vote {
  user: string;
  algorithm: string;
  hash: string;
  duration: number;
  valid: boolean;
}

export interface Lists {
  aliases: string[];
  urls: { url: string }[];
  image_ids: string[];
  tag_ids: string[];
  performers: Credit[];
  tattoos: object[];
  piercings: object[];
}

/** One shape serves all kinds. Columns go by the names that the inputs give them. */
export interface Entry extends Lists {
  [column: string]: unknown;
  __typename: string;
  id: string;
  deleted: boolean;
  name?: string;
  title?: string | null;
  code?: string | null;
  date?: string | null;
  studio_id?: string | null;
  parent_id?: string | null;
  merged_into_id?: string;
  votes: Vote[];
}

export type Input = Record<string, unknown>;

export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function uuid(id: string): string {
  if (!UUID.test(id)) throw new Error(`uuid: incorrect UUID format in string "${id}"`);
  return id.toLowerCase();
}

export const typeName = (kind: LinkedKind): string => kind.charAt(0).toUpperCase() + kind.slice(1);

export const emptyLists = (): Lists => ({
  aliases: [],
  urls: [],
  image_ids: [],
  tag_ids: [],
  performers: [],
  tattoos: [],
  piercings: [],
});

const EMPTIED_BY_DELETION: Record<LinkedKind, (keyof Entry)[]> = {
  scene: ['urls', 'image_ids', 'tag_ids', 'performers', 'votes'],
  performer: ['aliases', 'urls', 'image_ids', 'tattoos', 'piercings'],
  studio: [],
  tag: ['aliases'],
};

/** The entities of a Stash-Box. A deleted one stays, marked and emptied. */
export class Catalogue {
  private readonly entries = new Map<string, Entry>();

  find(kind: LinkedKind, id: string | null | undefined): Entry | undefined {
    if (id === null || id === undefined) return undefined;
    const entry = this.entries.get(uuid(id));
    return entry?.__typename === typeName(kind) ? entry : undefined;
  }

  get(kind: LinkedKind, id: string): Entry {
    const entry = this.find(kind, id);
    if (!entry) throw new Error(`entity not found: ${kind} ${id}`);
    return entry;
  }

  all(kind: LinkedKind): Entry[] {
    const type = typeName(kind);
    return [...this.entries.values()].filter((each) => each.__typename === type && !each.deleted);
  }

  create(kind: LinkedKind, input: Input): Entry {
    const blank = { ...emptyLists(), votes: [], deleted: false };
    return this.update(kind, { ...blank, __typename: typeName(kind), id: randomUUID() }, input);
  }

  update(kind: LinkedKind, entry: Entry, input: Input): Entry {
    const values = Object.entries(input).map(([column, value]): [string, unknown] => [
      column,
      Array.isArray(entry[column]) ? (value ?? []) : value,
    ]);
    const changes = Object.fromEntries(values);
    this.checkName(kind, { ...entry, ...changes });
    this.entries.set(entry.id, Object.assign(entry, changes));
    return entry;
  }

  /** Scenes lose the entity, or get its successor. A studio's children keep pointing at it. */
  delete(kind: LinkedKind, entry: Entry, successor?: Entry): void {
    entry.deleted = true;
    for (const list of EMPTIED_BY_DELETION[kind]) entry[list] = [];
    if (kind !== 'scene') for (const scene of this.all('scene')) replace(scene, entry, successor);
    if (kind !== 'performer' || !successor) return;
    for (const other of this.entries.values()) {
      if (other === entry || other.merged_into_id === entry.id) other.merged_into_id = successor.id;
    }
  }

  /** Makes the performer's scenes keep the present name as their credit, even after a merge. */
  pinCredits({ id, name }: Entry): void {
    for (const credit of this.all('scene').flatMap((scene) => scene.performers)) {
      if (credit.performer_id === id) credit.as ??= name;
    }
  }

  /** What a direct `…Destroy` does: nothing is left, not even a mark. */
  erase(kind: LinkedKind, id: string): void {
    this.delete(kind, this.get(kind, id));
    this.entries.delete(id);
  }

  private checkName(kind: LinkedKind, { id, name, disambiguation }: Entry): void {
    if (kind === 'scene' || (kind === 'performer' && !disambiguation)) return;
    const hasSameName = (other: Entry): boolean =>
      other.id !== id && other.name === name && other.disambiguation === disambiguation;
    if (this.all(kind).some(hasSameName)) {
      throw new Error(`duplicate key value violates unique constraint on the ${kind}'s name`);
    }
  }
}

function replace(scene: Entry, gone: Entry, successor?: Entry): void {
  if (scene.studio_id === gone.id) scene.studio_id = successor?.id ?? null;
  if (scene.tag_ids.includes(gone.id)) {
    const kept = scene.tag_ids.flatMap((id) => (id === gone.id ? (successor?.id ?? []) : id));
    scene.tag_ids = [...new Set(kept)];
  }
  const isCredited = scene.performers.some((credit) => credit.performer_id === successor?.id);
  scene.performers = scene.performers.flatMap((credit) => {
    if (credit.performer_id !== gone.id) return credit;
    if (!successor || isCredited) return [];
    return { performer_id: successor.id, as: credit.as === successor.name ? null : credit.as };
  });
}
