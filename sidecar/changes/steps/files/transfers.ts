// Moves and copies that Steward does on the disk itself: companion files, and videos without a
// scene.
import fs from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { companionPath, companionsOf } from '../../../lib/disk/companions.ts';
import { DiskError } from '../../../lib/disk/errors.ts';
import { isVideoName } from '../../../lib/disk/paths.ts';
import { areTwins, exists, isSameFile, statOf } from '../../../lib/disk/reading.ts';
import { copyFile, detourOf, differsInCaseAlone, discardDraft } from '../../../lib/disk/writing.ts';
import { linkFile, moveFile } from '../../../lib/disk/writing.ts';
import { uniqueBy } from '../../../model/collections.ts';
import type { MoveStep, FileTransfer } from '../../../model/step.ts';
import type { LibraryFiles } from '../../library/files.ts';

export const transferOf = ({ type, before, after }: MoveStep): FileTransfer => ({
  from: before.path,
  to: after.path,
  stays: type === 'copy',
  isThere: type === 'discard',
});

export const reversed = ({ from, to, stays, isThere }: FileTransfer): FileTransfer => ({
  from: to,
  to: from,
  stays: isThere,
  isThere: stays,
});

export const inTheWay = (path: string): DiskError =>
  new DiskError(`${path} exists already, and nothing is overwritten. Move it away, and try again.`);

/** Whether another file has the path. A disk that ignores case finds the file itself there. */
export async function isTaken({ from, to }: FileTransfer): Promise<boolean> {
  return differsInCaseAlone(from, to)
    ? (await isSpeltSo(to)) && !(await isSameFile(from, to))
    : exists(to);
}

export const isAt = (path: string, { from, to }: FileTransfer): Promise<boolean> =>
  differsInCaseAlone(from, to) ? isSpeltSo(path) : exists(path);

const isSpeltSo = async (path: string): Promise<boolean> =>
  (await exists(path)) && (await fs.readdir(dirname(path))).includes(basename(path));

/** The step's companions as the disk has them now: those that it names, and any that came since. */
export async function companionsNow(files: LibraryFiles, step: MoveStep): Promise<FileTransfer[]> {
  const { folders } = files;
  const { from, to, stays: isCopy } = transferOf(step);
  if (!isVideoName(from)) return [];
  const named = step.companions ?? [];
  // Companion files that were added beside a copy exist nowhere else, so removing the copy leaves
  // them.
  const found = step.type === 'discard' ? [] : await companionsOf(folders, from);
  const wanted = found.map(({ path, ending, isShared }) => ({
    from: path,
    to: companionPath(to, ending),
    stays: isShared || isCopy,
  }));
  const transfers: FileTransfer[] = [];
  for (const each of uniqueBy(
    uniqueBy([...named, ...wanted], (p) => p.from),
    (p) => p.to,
  )) {
    // A trailer that is a scene of its own in Stash is not moved along.
    const isScene =
      !named.includes(each) && isVideoName(each.from) && (await files.findFileInScene(each.from));
    const transfer = isScene || each.from === each.to ? undefined : await checkedOnDisk(each, step);
    if (transfer) transfers.push(transfer);
  }
  // Files that are at the destination already are noted, so that an undo does not move them back.
  const alreadyThere = (await companionsOf(folders, to))
    .filter(({ path }) => !transfers.some((each) => each.to === path))
    .map(({ path, ending }) => ({ from: companionPath(from, ending), to: path }));
  return [...transfers, ...alreadyThere.map((each) => ({ ...each, stays: true, isThere: true }))];
}

async function checkedOnDisk(
  transfer: FileTransfer,
  step: MoveStep,
): Promise<FileTransfer | undefined> {
  const { from, to, stays, isThere } = transfer;
  if (stays && isThere) return transfer;
  if (!(await statOf(from))?.isFile()) return undefined;
  if (!(await isTaken(transfer))) return { from, to, stays };
  if (await areTwins(from, to)) return { from, to, stays, isThere: true };
  // One of two copies has been edited, so both are kept.
  if (isThere && step.reverses !== undefined) return undefined;
  throw inTheWay(to);
}

/** Finishes a transfer, however much of it was done before. */
export async function finishTransfer(transfer: FileTransfer, links = false): Promise<void> {
  const { from, to, stays, isThere } = transfer;
  if (stays && isThere) return;
  await discardDraft(from);
  await discardDraft(to);
  if (differsInCaseAlone(from, to) && !stays && !isThere) {
    const found = [detourOf(from), detourOf(to), from];
    for (const path of found) if (await isAt(path, transfer)) return moveFile(path, to);
    return;
  }
  if (!(await exists(from))) return;
  if (!(await exists(to))) return (!stays ? moveFile : links ? linkFile : copyFile)(from, to);
  if (!(await areTwins(from, to))) throw inTheWay(to);
  if (!stays) await fs.unlink(from);
}
