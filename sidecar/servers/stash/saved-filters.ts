// Stash saves a filter in the form that its UI uses. This converts it to the form that its API
// takes.
import { isRemoteError } from '../../lib/http/errors.ts';
import { isRecord } from '../../model/collections.ts';
import { foldText } from '../../model/compare.ts';
import { InputError, NotFoundError } from '../../model/errors.ts';
import { SavedSceneFiltersDocument } from './generated.ts';
import { ReadOnlyStash } from './read-only.ts';

// prettier-ignore
const RESOLUTIONS: Partial<Record<string, string>> = {
  '144p': 'VERY_LOW', '240p': 'LOW', '360p': 'R360P', '480p': 'STANDARD', '540p': 'WEB_HD',
  '720p': 'STANDARD_HD', '1080p': 'FULL_HD', '1440p': 'QUAD_HD', '4k': 'FOUR_K', '5k': 'FIVE_K',
  '6k': 'SIX_K', '7k': 'SEVEN_K', '8k': 'EIGHT_K', Huge: 'HUGE',
};
// prettier-ignore
const LANGUAGES: Partial<Record<string, string>> = {
  Deutsche: 'de', English: 'en', Español: 'es', Français: 'fr', Italiano: 'it', 日本: 'ja', 한국인: 'ko',
  Holandés: 'nl', Português: 'pt', Русский: 'ru', Unknown: '00',
};

/** The scenes of a saved filter, given by its name or id. */
export async function scenesOfFilter(
  stash: ReadOnlyStash,
  name: string,
): Promise<{ id: string; paths: string[] }[]> {
  const { result: filters } = await ReadOnlyStash.clientOf(stash).request(
    SavedSceneFiltersDocument,
    {},
  );
  const filter =
    filters.find((each) => foldText(each.name) === foldText(name)) ??
    filters.find((each) => each.id === name);
  if (!filter) {
    const names = filters.flatMap((each) => (each.name ? `"${each.name}"` : [])).join(', ');
    throw new NotFoundError(
      `Stash has no saved scene filter named "${name}". ${names ? `It has ${names}.` : "Save one on Stash's Scenes page."}`,
    );
  }
  const where = toSceneFilter(filter.object_filter ?? {});
  const scenes: { id: string; paths: string[] }[] = [];
  try {
    for await (const page of stash.scenePaths(where, filter.find_filter?.q ?? undefined))
      scenes.push(...page);
    return scenes;
  } catch (error) {
    if (!isRemoteError(error, 'refused')) throw error;
    throw new InputError(`The saved filter "${filter.name}" cannot be used. ${error.message}`);
  }
}

export const toSceneFilter = (saved: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(saved).map(([name, each]) => [name, toCriterion(name, each)]));

function toCriterion(name: string, saved: unknown): unknown {
  if (!isRecord(saved) || !('modifier' in saved)) return saved;
  const { modifier, value } = saved;
  switch (name) {
    case 'organized':
    case 'interactive':
    case 'performer_favorite':
      return String(value) === 'true';
    case 'has_markers':
    case 'is_missing':
      return String(value);
    case 'duplicated':
      return { duplicated: String(value) === 'true' };
    case 'orientation':
      return { value: [value].flat().map((each) => String(each).toUpperCase()) };
    case 'resolution':
      return { modifier, value: RESOLUTIONS[String(value)] ?? value };
    case 'captions':
      return { modifier, value: LANGUAGES[String(value)] ?? value };
    case 'stash_id_endpoint':
      return isRecord(value)
        ? { modifier, endpoint: value.endpoint, stash_id: value.stashID }
        : saved;
  }
  if (Array.isArray(value)) return { ...saved, value: idsOf(value) };
  if (!isRecord(value)) return saved;
  if ('items' in value) {
    const depth = name === 'performers' ? undefined : modifier === 'EQUALS' ? 0 : value.depth;
    return { modifier, value: idsOf(value.items), excludes: idsOf(value.excluded), depth };
  }
  const isTime = name === 'date' || name.endsWith('_at');
  const bound = (each: unknown): unknown =>
    isTime && typeof each === 'string' ? each.trim().replace(' ', 'T') : each;
  const first = bound(value.value) ?? (isTime ? '' : 0);
  return {
    ...value,
    modifier,
    value: first,
    value2: value.value2 === '' ? undefined : bound(value.value2),
  };
}

const idsOf = (items: unknown): unknown[] =>
  Array.isArray(items) ? items.map((item: unknown) => (isRecord(item) ? item.id : item)) : [];
