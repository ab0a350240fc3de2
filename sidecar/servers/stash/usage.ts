import { isRecord, zip } from '../../model/collections.ts';
import type { Kind } from '../../model/values.ts';
import { SavedFiltersDocument } from './generated.ts';
import { OPERATIONS } from './operations.ts';
import type { Stash } from './stash.ts';
import { withOpenVariables } from './table.ts';

/** Those of the entities that nothing in Stash uses, and that hold nothing outside the field table. */
export async function unusedAmong(stash: Stash, kind: Kind, ids: string[]): Promise<Set<string>> {
  const unused = new Set<string>();
  const { usage } = OPERATIONS[kind];
  if (!usage || ids.length === 0) return unused;
  const filtered = await idsInSavedFilters(stash, kind);
  const answers = await stash.graphql.requestEach(
    withOpenVariables(usage),
    ids.map((id) => ({ id })),
  );
  for (const [id, { data, error }] of zip(ids, answers)) {
    if (error) throw error;
    if (isBlank(data.result) && !filtered.has(id)) unused.add(id);
  }
  return unused;
}

const isBlank = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.values(value).every(isBlank) : !value;

/** A saved filter keeps `{ id, label }` items under criteria such as `tags` or `performer_tags`. */
async function idsInSavedFilters(stash: Stash, kind: Kind): Promise<Set<string>> {
  const idsIn = (value: unknown): string[] => {
    if (isRecord(value) && typeof value.id === 'string') return [value.id];
    return typeof value === 'object' && value ? Object.values(value).flatMap(idsIn) : [];
  };
  const { result } = await stash.graphql.request(SavedFiltersDocument, {});
  return new Set(
    result
      .flatMap((filter) => Object.entries(filter.object_filter ?? {}))
      .filter(([criterion]) => criterion.endsWith(`${kind}s`))
      .flatMap(([, value]) => idsIn(value)),
  );
}
