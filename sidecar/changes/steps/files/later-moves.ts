// An undo follows a file to where Steward has moved it since. Its content shows whether it is the
// same.
import { exists } from '../../../lib/disk/reading.ts';
import { groupBy } from '../../../model/collections.ts';
import type { TagStep, WriteStep } from '../../../model/step.ts';
import type { FileMove } from '../../../store/journal.ts';
import type { WorkContext } from '../../work-context.ts';

/** Read once for each undo: its steps are of one batch, so the same moves came after them all. */
const movesByContext = new WeakMap<WorkContext, Map<string, FileMove[]>>();

export async function followingMoves<S extends TagStep | WriteStep>(
  context: WorkContext,
  step: S,
): Promise<S> {
  const { reverses, before, after } = step;
  if (reverses === undefined || before.digest === null || (await exists(after.path))) return step;
  const byOldPath =
    movesByContext.get(context) ??
    groupBy(context.store.journal.movesSince(reverses), ({ from }) => from);
  movesByContext.set(context, byOldPath);
  const endOf = (path: string, since: number): string => {
    const next = byOldPath.get(path)?.find(({ stepId }) => stepId > since);
    return next ? endOf(next.to, next.stepId) : path;
  };
  const path = endOf(after.path, reverses);
  return { ...step, before: { ...before, path }, after: { ...after, path } };
}
