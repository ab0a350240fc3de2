// The only three cases in which a round may use `undo --force`.
import { isDeepStrictEqual } from 'node:util';
import type { JournalEntry } from '../../sidecar/store/journal.ts';
import type { Trial } from './trial.ts';

/** Where the moving hook puts videos. */
export const MOVED_TO = 'Renamed';

export type Excuse = 'unconfirmed' | 'moved by a hook' | 'edited by a hook after a time-out';

/** Forces the newest kept step that has an excuse. Gives whether there was one. */
export async function forceOne(trial: Trial) {
  const entries = await trial.journal();
  for (const entry of entries.toReversed()) {
    const excuse = excuseFor(entry, entries) ?? lateEditExcuse(entry, trial);
    if (!excuse) continue;
    const { kind, entityId = '' } = entry.step;
    await trial.run(
      ['undo', entry.batchId, '--force', '--kind', kind, '--entity', entityId],
      [0, 1],
    );
    const after = (await trial.journal()).find(({ id }) => id === entry.id);
    if (isDeepStrictEqual(after, entry)) continue;
    trial.forced.push(excuse);
    return true;
  }
  return false;
}

function excuseFor(entry: JournalEntry, all: JournalEntry[]): Excuse | undefined {
  const { id, step, undone, undo } = entry;
  if (undone || undo?.outcome !== 'kept') return undefined;
  if (step.type === 'move') {
    const isHooks = undo.reasons.every(({ current }) => String(current).includes(`/${MOVED_TO}/`));
    return isHooks ? 'moved by a hook' : undefined;
  }
  // The step itself got no answer, or an undo of it did.
  const unconfirmed = all
    .filter((each) => each.id === id || each.step.reverses === id)
    .flatMap(({ step }) => (step.type === 'set' && step.unconfirmed) || []);
  const isInDoubt = undo.reasons.every(({ field }) => field && unconfirmed.includes(field));
  return isInDoubt ? 'unconfirmed' : undefined;
}

/** After a time-out, Steward may read the title as it sent it, just before the hook edits it. */
function lateEditExcuse({ step, undone, undo }: JournalEntry, { log }: Trial): Excuse | undefined {
  if (undone || undo?.outcome !== 'kept' || step.type !== 'set' || step.sent) return undefined;
  const hadTimeOut = log.some((line) => line.includes('that command met: time-out'));
  const isHooks = undo.reasons.every(
    ({ field, current }) => field === 'title' && current === String(step.after.title).toUpperCase(),
  );
  return hadTimeOut && isHooks ? 'edited by a hook after a time-out' : undefined;
}
