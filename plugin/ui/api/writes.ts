// Every decision goes through here, so that each ends in a toast with Undo.
import { StewardError } from '../../../sidecar/model/errors.ts';
import type { UndoOptions } from '../../../sidecar/model/history.ts';
import type { Decision, Filter } from '../../../sidecar/model/proposal.ts';
import type { Run } from '../../../sidecar/model/run.ts';
import type { Kind } from '../../../sidecar/model/values.ts';
import { api, type Input } from './client.ts';
import { refresh } from './queries.ts';
import { describeApply, describeUndo, isComplete, MERGE_IS_FINAL, type Report } from './reports.ts';
import { runToEnd } from './runs.ts';
import { hasUnsavedEdit, mayChangeStash, refreshStash } from './stash-cache.ts';
import { useToasts, type Toasts } from './toasts.tsx';

/** None of these rejects: a failure is a toast. Each resolves once the page shows the result. */
export interface Writes {
  apply: (decisions: Decision[], callbacks: ApplyCallbacks) => Promise<void>;
  applyAll: (filter: Filter, conflicts: boolean) => Promise<void>;
  dismiss: (request: Input<'POST /dismissals'>, onUndone?: () => void) => Promise<void>;
  reject: (request: Input<'POST /identify/scenes/:id/reject'>) => Promise<void>;
  undo: (request: UndoRequest) => Promise<void>;
  /** Undoes the newest apply or dismissal from this page that has not been undone yet. */
  undoLast: () => Promise<void>;
  /** Shows the toast for a write that was made through another route or a run. */
  announce: (report: Report) => void;
}

interface ApplyCallbacks {
  /** Called only if nothing was skipped and nothing failed. */
  onApplied: () => void;
  onUndone: () => void;
}

export interface UndoRequest extends UndoOptions {
  batchId: string;
  /** Undoes only the writes to this entity. */
  entity?: { kind: Kind; entityId: string };
}

/** An undo of more writes than this is a run, which has progress and can be cancelled. */
const MAX_WRITES_WITHOUT_RUN = 100;

const WROTE_NOTHING =
  'There is nothing to undo, because nothing was written. The values that you kept are listed under Settings > Dismissals.';
const NOT_KNOWN =
  'Stash did not say whether it saved that change. You can undo it under Activity > History.';

/**
 * The actions that Undo can take back, oldest first. After a reload, the user has to use History.
 */
const undoable = new Set<() => Promise<void>>();

/** Decisions are sent one after another, so that Undo always means the last key pressed. */
let queue = Promise.resolve();

let undoing = 0;

/** True from the moment that an undo is asked for until the page shows its result. */
export const isUndoing = (): boolean => undoing > 0;

export function useWrites(): Writes {
  return writesWith(useToasts());
}

function writesWith(toasts: Toasts): Writes {
  function enqueue(work: () => Promise<void>): Promise<void> {
    queue = queue.then(work).catch(toasts.error);
    return queue.then(refresh);
  }

  async function enqueueUndo(work: () => Promise<void>): Promise<void> {
    if (!mayChangeStash()) return;
    undoing += 1;
    await enqueue(work);
    undoing -= 1;
  }

  function offerUndo(work: () => Promise<void>, onUndone?: () => void): () => void {
    const undoAction = (): Promise<void> => work().then(onUndone);
    undoable.add(undoAction);
    return () => void enqueueUndo(() => undoOnce(undoAction));
  }

  async function undoOnce(undoAction: () => Promise<void>): Promise<void> {
    if (!undoable.has(undoAction)) return;
    await undoAction();
    undoable.delete(undoAction);
  }

  /** Makes the next Undo show the reason. Otherwise it would undo the decision before this one. */
  function markNotUndoable(reason: string): void {
    undoable.add(() => Promise.resolve(reason).then(toasts.warning));
  }

  function announce(report: Report, onUndone?: () => void): void {
    const { batchId, written } = report;
    const isReversible = batchId && written > report.irreversible;
    const onUndo = isReversible ? offerUndo(() => undo({ batchId }), onUndone) : undefined;
    (isComplete(report) ? toasts.success : toasts.warning)(describeApply(report), onUndo);
    if (batchId && !isReversible) markNotUndoable(MERGE_IS_FINAL);
    if (!batchId && report.unknown) markNotUndoable(NOT_KNOWN);
  }

  async function apply(
    decisions: Decision[],
    { onApplied, onUndone }: ApplyCallbacks,
  ): Promise<void> {
    const report = await api('POST /apply', { decisions });
    if (report.batchId) refreshStash();
    announce(report, onUndone);
    if (!report.batchId && !report.unknown) markNotUndoable(WROTE_NOTHING);
    if (isComplete(report)) onApplied();
  }

  async function undo({ batchId, entity, ...options }: UndoRequest): Promise<void> {
    const isLarge =
      !entity && (await stepsOf([batchId, ...(options.newer ?? [])])) > MAX_WRITES_WITHOUT_RUN;
    const report = isLarge
      ? reportOf(await runToEnd('undo', { batchId, ...options }))
      : await api('POST /batches/:id/undo', { id: batchId, ...entity, ...options });
    // This cannot test `batchId`, because an undo of several batches has none.
    if (report.written > 0) refreshStash();
    (isComplete(report) ? toasts.success : toasts.warning)(describeUndo(report));
  }

  function announceDismissals(
    { ids }: { ids: string[] },
    message: string,
    onUndone?: () => void,
  ): void {
    const restore = async (): Promise<void> => {
      await api('POST /dismissals/restore', { ids });
      toasts.success('Back in Review.');
    };
    if (ids.length > 0) toasts.success(message, offerUndo(restore, onUndone));
    else toasts.warning('There was nothing left to dismiss.');
  }

  async function dismiss(request: Input<'POST /dismissals'>, onUndone?: () => void): Promise<void> {
    const message = request.forever ? 'Dismissed permanently.' : 'Dismissed.';
    announceDismissals(await api('POST /dismissals', request), message, onUndone);
  }

  async function reject(request: Input<'POST /identify/scenes/:id/reject'>): Promise<void> {
    announceDismissals(
      await api('POST /identify/scenes/:id/reject', request),
      'Rejected. Steward will not suggest it again.',
    );
  }

  async function undoLast(): Promise<void> {
    const last = [...undoable].at(-1);
    if (last) await undoOnce(last);
    else toasts.warning('Nothing to undo here. Earlier changes are under Activity > History.');
  }

  /** The user was not warned before a run wrote, so do not refresh Stash over an unsaved edit. */
  function announceRun(report: Report): void {
    if (report.batchId && !hasUnsavedEdit()) refreshStash();
    announce(report);
  }

  return {
    apply: (decisions, callbacks) =>
      mayChangeStash() ? enqueue(() => apply(decisions, callbacks)) : Promise.resolve(),
    applyAll: (filter, conflicts) =>
      enqueue(async () => announceRun(reportOf(await runToEnd('apply', { filter, conflicts })))),
    dismiss: (request, onUndone) => enqueue(() => dismiss(request, onUndone)),
    reject: (request) => enqueue(() => reject(request)),
    undo: (request) => enqueueUndo(() => undo(request)),
    undoLast: () => enqueueUndo(undoLast),
    announce: announceRun,
  };
}

function reportOf(run: Run): Report {
  if (run.result?.applied)
    return { ...run.result.applied, wasCancelled: run.state === 'cancelled' };
  const cause = run.error ?? `The run was ${run.state}.`;
  throw new StewardError('run-failed', `${cause} Activity > History shows what was written.`);
}

async function stepsOf(batchIds: string[]): Promise<number> {
  const batches = await Promise.all(batchIds.map((id) => api('GET /batches/:id', { id })));
  return batches.reduce((sum, { steps }) => sum + steps, 0);
}
