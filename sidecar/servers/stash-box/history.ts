// Walks an entity's edits backwards from its present state, to learn what it was at any time.
import { changeKey } from '../../model/change.ts';
import { isPresent, isRecord } from '../../model/collections.ts';
import { sameValue, without } from '../../model/compare.ts';
import { FIELDS } from '../../model/fields.ts';
import type { EditNote, Version } from '../../model/statement.ts';
import type { Fields, LinkedKind } from '../../model/values.ts';
import type { EditSummaryFragment } from './generated.ts';
import { fieldsOf } from './records.ts';

type Raw = Record<string, unknown>;

export type Edit = EditSummaryFragment & { details?: Raw | null; old_details?: Raw | null };

export interface History {
  history: Version[];
  notes: Record<string, EditNote>;
}

const BEGINNING = new Date(0).toISOString();

/** The fields that have one name in an edit and another in the entity. */
const RECORD_NAMES: Record<string, string> = {
  date: 'release_date',
  birthdate: 'birth_date',
  deathdate: 'death_date',
};

export function replay(kind: LinkedKind, present: Raw, edits: Edit[], endpoint: string): History {
  const applied = edits
    .filter((edit) => edit.applied && edit.closed && edit.operation !== 'CREATE')
    .map((edit) => ({ edit, note: noteOf(edit, endpoint) }))
    .sort((a, b) => Date.parse(b.note.date) - Date.parse(a.note.date));
  const history: Version[] = [];
  const notes: Record<string, EditNote> = {};
  let record = present;
  let fields = fieldsOf(kind, record, endpoint);
  for (const { edit, note } of applied) {
    history.unshift({ since: note.date, fields });
    record = revert(record, edit);
    const earlier = fieldsOf(kind, record, endpoint);
    for (const key of changedKeys(kind, earlier, fields)) notes[key] ??= note;
    fields = earlier;
  }
  return { history: [{ since: BEGINNING, fields }, ...history], notes };
}

export function noteOf(edit: EditSummaryFragment, endpoint: string): EditNote {
  const comments = (edit.comments as EditSummaryFragment['comments'] | undefined) ?? [];
  const [first] = comments.toSorted((a, b) => Date.parse(a.date) - Date.parse(b.date));
  const url = new URL(`edits/${encodeURIComponent(edit.id)}`, endpoint.replace(/\/$/, '')).href;
  return { date: edit.closed ?? BEGINNING, url, ...(first?.comment && { comment: first.comment }) };
}

function revert(record: Raw, { details, old_details: former }: Edit): Raw {
  const earlier = { ...record };
  for (const [key, value] of Object.entries(details ?? {})) {
    const [, direction, list = ''] = /^(added|removed)_(.*)/.exec(key) ?? [];
    if (direction === 'added') {
      earlier[list] = revertList(record[list], value, details?.[`removed_${list}`]);
    } else if (!direction && (isPresent(value) || isPresent(former?.[key]))) {
      earlier[RECORD_NAMES[key] ?? key] = former?.[key] ?? null;
    }
  }
  return earlier;
}

function revertList(present: unknown, added: unknown, removed: unknown): unknown {
  if (present === undefined || (!added && !removed)) return present;
  const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  // A deleted item may still be in the list, under the id that it was merged into. That id is
  // unknown, so the earlier list is too.
  if (listOf(added).some(isDeleted)) return undefined;
  const touched = new Set([...listOf(added), ...listOf(removed)].map(identity));
  return [...listOf(removed), ...listOf(present).filter((item) => !touched.has(identity(item)))];
}

const isDeleted = (item: unknown): boolean =>
  isRecord(item) && (item.deleted === true || isDeleted(item.performer));

function identity(item: unknown): unknown {
  if (!isRecord(item)) return item;
  if (item.performer) return identity(item.performer);
  return item.id ?? item.url ?? JSON.stringify([item.location, item.description]);
}

function changedKeys(kind: LinkedKind, before: Fields, after: Fields): string[] {
  return FIELDS[kind].flatMap((field) => {
    const [old, current] = [before[field.name], after[field.name]];
    if (old === undefined) return [];
    if (!field.list) return sameValue(field, old, current) ? [] : [field.name];
    const items = [...without(field, old, current), ...without(field, current, old)];
    return items.map((item) => changeKey(field, item));
  });
}
