// Moves of a scene's video, which go through Stash so that the scene keeps its file.
import { DiskError } from '../../../lib/disk/errors.ts';
import { areTwins, crossesFileSystems, exists } from '../../../lib/disk/reading.ts';
import { removeFile } from '../../../lib/disk/safe-write.ts';
import { copyFile, detourOf, differsInCaseAlone } from '../../../lib/disk/writing.ts';
import { moveFile } from '../../../lib/disk/writing.ts';
import type { FileTransfer } from '../../../model/step.ts';
import {
  fileInScene,
  moveVideo,
  deleteDuplicateFile,
  type FileInScene,
} from '../../../servers/stash/files.ts';
import { endsWithin } from '../../../servers/stash/jobs.ts';
import type { WorkContext } from '../../work-context.ts';
import { isAt } from './transfers.ts';

/** Other writes wait meanwhile, so these are short. In milliseconds. */
const TIMEOUTS = { forQuiet: 10_000, forScan: 120_000 };

async function readSceneFile(
  context: WorkContext,
  id: string,
  path: string,
): Promise<FileInScene | undefined> {
  return fileInScene(
    (await context.library.read('scene', [id])).get(id),
    context.files.toStash(path),
  );
}

export async function moveThroughStash(
  context: WorkContext,
  { scene, file }: FileInScene,
  transfer: FileTransfer,
): Promise<void> {
  const { from, to } = transfer;
  if (await crossesFileSystems(from, to)) return moveAcross(context, scene.id, transfer);
  for (const path of differsInCaseAlone(from, to) ? [detourOf(from), to] : [to])
    await moveVideo(context.stash, file.id, context.files.toStash(path));
}

/** The original is deleted only once its copy is verified, and belongs to the same scene. */
async function moveAcross(
  context: WorkContext,
  sceneId: string,
  transfer: FileTransfer,
): Promise<void> {
  if (!(await endsWithin(context.stash.graphql, TIMEOUTS.forQuiet))) {
    throw new DiskError(
      'A move to another file system needs a scan, and Stash is busy. Try again when its tasks have ended.',
    );
  }
  await copyFile(transfer.from, transfer.to);
  await context.files.scan([transfer.to], { timeout: TIMEOUTS.forScan, cancelOnTimeout: true });
  if (await switchToNewFile(context, sceneId, transfer)) return;
  throw new DiskError(
    `Stash did not add ${transfer.to} to the scene, so the video stays where it was. Check that Stash's library does not exclude that path.`,
  );
}

/**
 * If the scene has both files, has Stash delete the old one. Gives whether the scene has the new
 * one.
 */
export async function switchToNewFile(
  context: WorkContext,
  sceneId: string,
  transfer: FileTransfer,
): Promise<boolean> {
  const replacement = await readSceneFile(context, sceneId, transfer.to);
  const original = fileInScene(replacement?.scene, context.files.toStash(transfer.from));
  if (original && replacement) await deleteDuplicateFile(context.stash, original, replacement.file);
  return replacement !== undefined;
}

/**
 * Finishes an interrupted move or takes it back, and gives whether Stash has made it. Stash changes
 * the disk before its database, so it may itself have been stopped between the two.
 */
export async function settleThroughStash(
  context: WorkContext,
  sceneId: string,
  transfer: FileTransfer,
): Promise<boolean> {
  const { from, to } = transfer;
  const temporary = detourOf(from);
  const sceneFileAt = (path: string): Promise<FileInScene | undefined> =>
    readSceneFile(context, sceneId, path);
  if (await exists(temporary)) {
    const halfway = await sceneFileAt(temporary);
    if (halfway) await moveVideo(context.stash, halfway.file.id, context.files.toStash(from));
    else await moveFile(temporary, from);
  } else if (await areTwins(from, to)) {
    // Between two mounts of one disk the copy is Stash's own, and it may yet delete the original.
    const isOwnCopy = (await exists(from)) && (await crossesFileSystems(from, to));
    await endsWithin(context.stash.graphql, TIMEOUTS.forQuiet);
    if (isOwnCopy && !(await switchToNewFile(context, sceneId, transfer))) await removeFile(to);
  } else if ((await isAt(to, transfer)) && !(await isAt(from, transfer))) {
    // A scan knows a file that has moved by its hash.
    if (!(await switchToNewFile(context, sceneId, transfer)))
      await context.files.scan([to], { timeout: TIMEOUTS.forQuiet });
  }
  return (await sceneFileAt(to)) !== undefined && (await sceneFileAt(from)) === undefined;
}
