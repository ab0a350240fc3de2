import { z } from 'zod';
import type { ReadOnlyStash } from '../../servers/stash/read-only.ts';
import { recentlyUpdated } from '../../servers/stash/scene-details.ts';
import type { Memory } from '../../store/memory.ts';
import { SceneKeys } from './keys.ts';
import { SETTLING_TIME } from './picture-names.ts';
import { PlexPushState } from './push-state.ts';

/**
 * Every edit until `upTo` has been seen. `ahead` lists the seen edits that are dated after
 * Steward's own clock.
 */
const Cursor = z
  .object({ upTo: z.number(), ahead: z.array(z.string()) })
  .optional()
  .catch(undefined);

/** Marks as due the scenes that Plex knows and that were edited since this was last done. */
export async function markEditedScenesDue(stash: ReadOnlyStash, memory: Memory): Promise<void> {
  const [keys, pushState] = [new SceneKeys(memory), new PlexPushState(memory)];
  const last = Cursor.parse(memory.get('edits'));
  const [since, noted, now] = [last?.upTo ?? 0, new Set(last?.ahead), Date.now()];
  const next = { upTo: since, ahead: [] as string[] };
  for await (const page of recentlyUpdated(stash)) {
    const edited = page.filter(({ time }) => time > since);
    const due: string[] = [];
    for (const { id, time } of edited) {
      const edit = `${id} ${String(time)}`;
      if (time > now) next.ahead.push(edit);
      if (time < now - SETTLING_TIME) next.upTo = Math.max(next.upTo, time);
      if (keys.last(id) && !noted.has(edit)) due.push(id);
    }
    pushState.markDue(due);
    // The first push covers every scene, so the first call only has to find the newest edit.
    if (!last || edited.length < page.length) break;
  }
  if (JSON.stringify(next) !== JSON.stringify(last)) memory.set({ edits: next });
}
