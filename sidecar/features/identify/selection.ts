// Which scenes a run identifies, and in which order.
import { z } from 'zod';
import type { SourceContext } from '../../core/source.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { readEntities } from '../../servers/stash/named.ts';
import type { Where } from '../../servers/stash/operations.ts';
import type { IdentifySettings } from '../../shared/matching/settings.ts';
import { chosenIds } from '../../shared/scenes/choice.ts';
import { Attempts } from './attempts.ts';
import type { Settings } from './settings.ts';

export const IdentifyOptions = z.strictObject({
  ids: z.array(z.string()).optional().describe('These scenes, even if organised or linked'),
  path: z.string().min(1).optional().describe('Only scenes in this folder'),
  filter: z.string().optional().describe('In place of the setting `saved_filter`'),
  limit: z.int().min(0).optional().describe('In place of the setting `limit`'),
  retry: z.boolean().optional().describe('Only scenes that were tried before, and are due again'),
  untried: z
    .boolean()
    .optional()
    .describe('Only scenes that were never tried as their files are now'),
});
export type IdentifyOptions = z.infer<typeof IdentifyOptions>;

export const UNLINKED = { stash_id_endpoint: { modifier: 'IS_NULL' } } as const;

/**
 * Scenes that were never tried come first, then those that were tried longest ago. So with a limit
 * on each run, every scene still gets its turn.
 */
export async function selectScenes(
  context: SourceContext<Settings>,
  options: IdentifyOptions,
): Promise<string[]> {
  const { stash, settings } = context;
  if (options.ids) return (await readEntities(stash, 'scene', options.ids)).map(({ id }) => id);
  const filter = options.filter ?? settings.identify.saved_filter;
  const ids = await chosenIds(context, { path: options.path, filter }, whereOf(settings.identify));

  const attempts = new Attempts(context.memory);
  const untried: string[] = [];
  const tried: { id: string; at: number }[] = [];
  for (const id of ids) {
    await yieldToOtherWork();
    const attempt = attempts.byId(id);
    if (attempt) tried.push({ id, at: Date.parse(attempt.lastAt) });
    else if (!options.retry) untried.push(id);
  }
  return untried.concat(tried.sort((a, b) => a.at - b.at).map(({ id }) => id));
}

const whereOf = (settings: IdentifySettings): Where['scene'] => ({
  ...(!settings.include_linked && UNLINKED),
  ...(!settings.include_organized && { organized: false }),
});
