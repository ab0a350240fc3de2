import { diskFaultOf } from '../../../lib/disk/errors.ts';
import { isWithin } from '../../../lib/disk/paths.ts';
import { exists, isEmptyFolder } from '../../../lib/disk/reading.ts';
import { detourOf, removeEmptyFolders } from '../../../lib/disk/writing.ts';
import type { Image } from '../../../lib/http/download.ts';
import { isRemoteError } from '../../../lib/http/errors.ts';
import type { FileStep } from '../../../model/step.ts';
import { offlineMessage } from '../../library/offline.ts';
import type { WorkContext } from '../../work-context.ts';
import { skip } from '../step-type.ts';
import type { Checked, Done, Result, StepType, Watched } from '../step-type.ts';

/** What each type of step on a file implements. Such steps are written one at a time. */
interface FileType<S extends FileStep> {
  check(context: WorkContext, step: S): Promise<Checked<S>>;
  /** It may give the step back with what it learnt on the way. */
  perform(context: WorkContext, checked: Checked<S>): Promise<S>;
  /** Finishes an interrupted step, or removes what it began. Gives the step if it is done. */
  settle(context: WorkContext, step: S): Promise<S | undefined>;
  /** For a step that Stash carries out: what its request did, if it has arrived after all. */
  findLate?(context: WorkContext, watched: Watched<S>): Promise<Done<S> | undefined>;
  invert: (step: S) => FileStep;
}

/**
 * Makes a `StepType` of a `FileType`. A disk error fails only its own step, which is cleaned up at
 * once, as it would be after a crash.
 */
export function fileType<S extends FileStep>(type: FileType<S>): StepType<S> {
  const settle = (context: WorkContext, step: S): Promise<{ step: S } | undefined> =>
    type.settle(context, step).then(
      (done) => done && { step: done },
      // A file that cannot be looked at must not hold up every later write.
      (error: unknown) => void failureMessageOf(error),
    );
  async function perform(context: WorkContext, checked: Checked<S>): Promise<Result<S>> {
    try {
      return { step: await type.perform(context, checked) };
    } catch (thrown) {
      const error = failureMessageOf(thrown);
      return (await settle(context, checked.step)) ?? { error };
    }
  }
  async function check(context: WorkContext, step: S): Promise<Checked<S>> {
    try {
      return (await ifOffline(context, step)) ?? (await type.check(context, step));
    } catch (error) {
      return skip(step, 'failed', failureMessageOf(error));
    }
  }
  async function findLate(context: WorkContext, watched: Watched<S>): Promise<Done<S> | undefined> {
    const late = await type.findLate?.(context, watched);
    const done = late && (await settle(context, late.step));
    return done && { ...late, ...done };
  }
  return {
    check: (context, _, prepared) => Promise.all(prepared.map(({ step }) => check(context, step))),
    findLate: (context, _, watched) => Promise.all(watched.map((each) => findLate(context, each))),
    perform: (context, _, checked) => Promise.all(checked.map((each) => perform(context, each))),
    settle: (context, _, steps) => Promise.all(steps.map((step) => settle(context, step))),
    invert: type.invert,
  };
}

/** The folder that the step needs and that is offline, if there is one. */
async function offlineFolderOf(
  { files }: WorkContext,
  { before, after }: FileStep,
): Promise<string | undefined> {
  for (const path of new Set([before.path, after.path])) {
    const folder = await files.offlineFolderOf(path);
    if (folder) return folder;
  }
  return undefined;
}

/**
 * Whether an interrupted step's files can be checked. A folder may seem offline only because the
 * step has moved its video.
 */
export async function isReachable(context: WorkContext, step: FileStep): Promise<boolean> {
  const folder = await offlineFolderOf(context, step);
  if (!folder) return true;
  for (const path of [step.after.path, detourOf(step.before.path)])
    if (step.type === 'move' && isWithin(folder, path) && (await exists(path))) return true;
  return false;
}

export async function ifOffline<S extends FileStep>(
  context: WorkContext,
  step: S,
): Promise<Checked<S> | undefined> {
  const folder = await offlineFolderOf(context, step);
  return folder ? skip(step, 'offline', offlineMessage(folder)) : undefined;
}

/** A file that is gone blocks an undo, since it may come back. For other work it is an edit. */
export function missing<S extends FileStep>(step: S, message: string): Checked<S> {
  if (step.reverses === undefined) return skip(step, 'edited-since', message);
  const otherwise = step.type === 'write' ? ', or force the undo' : '';
  return skip(
    step,
    'missing',
    `${message} Mount its disk or put it back, and undo again${otherwise}.`,
  );
}

/** Removes the folders that the step has emptied. */
export async function tidy({ store }: WorkContext, step: FileStep, folder: string): Promise<void> {
  for (let [from, upTo] = [folder, step.tidiesUpTo]; upTo;) {
    await removeEmptyFolders(from, upTo);
    if (step.reverses === undefined || !(await isEmptyFolder(upTo))) return;
    // An older step may have made that folder, and been undone while this one's file was in it.
    [from, upTo] = [upTo, store.journal.foundFolderAbove(upTo)];
  }
}

/**
 * The message of a refusal or a disk error. Any other error leaves the outcome unknown, and is
 * thrown.
 */
function failureMessageOf(error: unknown): string {
  const message = isRemoteError(error, 'refused') ? error.message : diskFaultOf(error);
  if (message === undefined) throw error;
  return message;
}

/** Any bytes, in the form in which the journal keeps pictures. */
export const asKept = (bytes: Uint8Array): Image => ({
  type: 'application/octet-stream',
  bytes: Buffer.from(bytes),
});

/** The properties that a step's inverse takes over from it. */
export function inverseBasis({
  kind,
  name,
  entityId,
  witness,
  foundFolder,
}: FileStep): Pick<FileStep, 'kind' | 'name' | 'entityId' | 'witness' | 'tidiesUpTo'> {
  return { kind, name, entityId, witness, tidiesUpTo: foundFolder };
}
