// Moves or copies a file with its companion files. Those go first, so the step is done exactly when
// the file itself has arrived.
import { dirname } from 'node:path';
import { isCaption } from '../../../lib/disk/companions.ts';
import { isVideoName } from '../../../lib/disk/paths.ts';
import { areTwins, exists, nearestFolder, statOf } from '../../../lib/disk/reading.ts';
import { discardDraft, makeFolders, removeEmptyFolders } from '../../../lib/disk/writing.ts';
import { PATHS_ADVICE } from '../../../lib/system/library-paths.ts';
import { identityCheckOf, type Entity } from '../../../model/entity.ts';
import type { MoveStep } from '../../../model/step.ts';
import { fileInScene } from '../../../servers/stash/files.ts';
import type { WorkContext } from '../../work-context.ts';
import { absenceOf } from '../shared.ts';
import { skip, type Checked } from '../step-type.ts';
import { fileType, ifOffline, inverseBasis, missing, tidy } from './file-type.ts';
import { companionsNow, finishTransfer, inTheWay, isAt, isTaken } from './transfers.ts';
import { transferOf, reversed } from './transfers.ts';
import { switchToNewFile, moveThroughStash, settleThroughStash } from './videos.ts';

export type Mode = 'move' | 'link' | 'copy';

const INVERSES = { move: 'move', copy: 'discard', discard: 'copy' } as const;

/** A video that Stash knows is moved through Stash, whether or not the step names its scene. */
export const moveStep = (
  name: string,
  from: string,
  to: string,
  mode: Mode = 'move',
): MoveStep => ({
  type: mode === 'move' ? 'move' : 'copy',
  ...{ kind: 'scene', name, before: { path: from }, after: { path: to } },
  ...(mode === 'link' && { links: true }),
});

export const moveType = fileType<MoveStep>({
  async check(context, given) {
    const checked = await withScene(context, given);
    const { step } = checked;
    const refusal = checked.writes ? await whyNot(context, checked) : checked;
    if (refusal) return refusal;
    const ready = {
      ...step,
      size: (await statOf(step.before.path))?.size,
      companions: await companionsNow(context.files, step),
      foundFolder: await nearestFolder(dirname(step.after.path)),
    };
    return { ...checked, step: ready };
  },

  async perform(context, { step, current }) {
    const transfer = transferOf(step);
    const sceneFile = fileInScene(current, context.files.toStash(transfer.from));
    // Steward may have no access to folders that Stash creates, so it tries first. If it fails,
    // Stash can.
    if (sceneFile) await makeFolders(dirname(transfer.to)).catch(() => undefined);
    for (const companion of step.companions ?? []) await finishTransfer(companion, step.links);
    if (sceneFile && step.type === 'move') await moveThroughStash(context, sceneFile, transfer);
    else if (!(
      sceneFile &&
      step.type === 'discard' &&
      (await switchToNewFile(context, sceneFile.scene.id, transfer))
    ))
      await finishTransfer(transfer, step.links);
    return afterTransfer(context, step);
  },

  async settle(context, step) {
    const transfer = transferOf(step);
    const arrived = await hasArrived(context, step);
    if (!arrived && !step.entityId)
      await finishTransfer(reversed(transfer), step.links).catch(() => null);
    for (const companion of step.companions ?? []) {
      // A companion file that cannot be moved is still intact, and must not hold up the others.
      await finishTransfer(arrived ? companion : reversed(companion), step.links).catch(() => null);
    }
    if (arrived) return afterTransfer(context, step);
    if (step.foundFolder) await removeEmptyFolders(dirname(transfer.to), step.foundFolder);
    return undefined;
  },

  async findLate(context, { step, since }) {
    const last = since.findLast((each) => each.type === 'move' && each.fileId === step.fileId);
    const from = last?.type === 'move' ? last.after.path : step.before.path;
    if (!step.entityId || from === step.after.path) return undefined;
    const scene = (await context.library.read('scene', [step.entityId])).get(step.entityId);
    const holds = (path: string): boolean =>
      fileInScene(scene, context.files.toStash(path)) !== undefined;
    if (!holds(step.after.path) || holds(from)) return undefined;
    // The request does not say where from, so Stash took the video from where any later move had
    // left it.
    const late = { ...step, before: { path: from }, companions: last ? [] : step.companions };
    const companions = await companionsNow(context.files, late).catch(() => late.companions);
    return { step: { ...late, companions }, overwrites: last !== undefined };
  },

  invert: (step) => ({
    ...inverseBasis(step),
    type: INVERSES[step.type],
    ...{ before: step.after, after: step.before, links: step.links, size: step.size },
    fileId: step.fileId,
    companions: step.companions?.map(reversed),
  }),
});

/** Adds the scene that the file belongs to, if the step must go through Stash. */
async function withScene(context: WorkContext, step: MoveStep): Promise<Checked<MoveStep>> {
  const { entityId, witness, before, after } = step;
  const on = (current?: Entity, from = before.path): Checked<MoveStep> => {
    const fileId = fileInScene(current, context.files.toStash(from))?.file.id;
    const known = current && { entityId: current.id, witness: identityCheckOf(current), fileId };
    return {
      step: { ...step, ...known, before: { path: from } },
      writes: true,
      skipped: [],
      current,
    };
  };
  if (!entityId || !witness) {
    const staysInLibrary = isVideoName(before.path) && (await context.files.rootOf(after.path));
    return on(
      staysInLibrary ? (await context.files.findFileInScene(before.path))?.scene : undefined,
    );
  }
  const scene = (await context.library.read('scene', [entityId])).get(entityId);
  const absence = absenceOf(context, { ...step, witness }, scene);
  if (absence) return absence;
  if (step.type !== 'move' || fileInScene(scene, context.files.toStash(before.path)))
    return on(scene);

  const path = step.reverses === undefined ? undefined : presentPathOf(context, step, scene);
  if (!path) return skip(step, 'edited-since', `The scene's file is no longer ${before.path}.`);
  if (path === after.path) return { step, writes: false, skipped: [] };
  if (step.forced) return (await ifOffline(context, on(scene, path).step)) ?? on(scene, path);
  const message = `The file was moved since. It is now ${path}, and was ${after.path}.`;
  const skipped = [{ reason: 'edited-since' as const, message, current: path, old: after.path }];
  return { step, writes: false, skipped };
}

/** A copy to another disk has another id, so a scene's only file counts too. */
function presentPathOf(
  context: WorkContext,
  { fileId }: MoveStep,
  scene?: Entity,
): string | undefined {
  const { files = [] } = scene ?? {};
  const file = files.find(({ id }) => id === fileId) ?? (files.length === 1 ? files[0] : undefined);
  return file && context.files.toLocal(file.path);
}

async function whyNot(
  context: WorkContext,
  { step, current }: Checked<MoveStep>,
): Promise<Checked<MoveStep> | undefined> {
  const transfer = transferOf(step);
  const { from, to } = transfer;
  const stat = await statOf(from);
  if (!stat && fileInScene(current, context.files.toStash(from)))
    return skip(step, 'failed', `Steward cannot see ${from}. ${PATHS_ADVICE}`);
  if (!stat && step.reverses !== undefined && (await isBack(step)))
    return { step, writes: false, skipped: [] };
  if (!stat) return missing(step, `${from} is not there any more.`);
  if (!stat.isFile())
    return skip(step, 'invalid', `${from} is a symbolic link or a folder, so it is left as it is.`);
  if (step.type === 'discard') {
    const stays = `${from} stays: ${to} is gone or differs, so it may be the only copy.`;
    return (await areTwins(from, to)) ? undefined : skip(step, 'edited-since', stays);
  }
  const isAnother =
    !current &&
    !step.forced &&
    step.reverses !== undefined &&
    stat.size !== step.size &&
    !context.store.journal.hasRewritten(from, step.reverses);
  if (isAnother)
    return skip(step, 'edited-since', `${from} has changed since, so it is left as it is.`);
  if (await isTaken(transfer)) throw inTheWay(to);
  return undefined;
}

/** Whether someone has done by hand what the undo is to do. */
async function isBack({ type, before, after, size }: MoveStep): Promise<boolean> {
  // If a copy's whole folder is gone, its disk may only be offline.
  if (type === 'discard' && !(await exists(dirname(before.path)))) return false;
  return size !== undefined && (await statOf(after.path))?.size === size;
}

async function hasArrived(context: WorkContext, step: MoveStep): Promise<boolean> {
  const transfer = transferOf(step);
  await discardDraft(transfer.to);
  if (step.type === 'copy') return areTwins(transfer.from, transfer.to);
  if (step.type === 'discard') return !(await exists(transfer.from));
  const { from, to } = transfer;
  if (step.entityId && (await settleThroughStash(context, step.entityId, transfer))) return true;
  if (!(await isAt(to, transfer))) return false;
  if (!(await isAt(from, transfer))) return true;
  // Another file may have taken the old name since, as in a folder of downloads.
  return !step.entityId && (await statOf(to))?.size === step.size && !(await areTwins(from, to));
}

async function afterTransfer(context: WorkContext, step: MoveStep): Promise<MoveStep> {
  const { files } = context;
  const transfers = [transferOf(step), ...(step.companions ?? [])].filter(
    ({ stays, isThere }) => !(stays && isThere),
  );
  for (const { from, to, stays = false } of transfers) {
    files.folders.note(from, stays);
    files.folders.note(to, true);
  }
  const captions = transfers.map(({ to }) => to).filter(isCaption);
  if (step.entityId && step.type === 'move') files.noteCaptions(step.after.path, captions);
  // Subtitles may have left a folder below the video's.
  for (const folder of new Set(transfers.map(({ from }) => dirname(from))))
    await tidy(context, step, folder);
  return step;
}
