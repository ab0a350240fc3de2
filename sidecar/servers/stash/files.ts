// Stash's video files. Paths are as Stash sees them.
import { isRemoteError } from '../../lib/http/errors.ts';
import type { Entity, VideoFile } from '../../model/entity.ts';
import * as gql from './generated.ts';
import { endsWithin, queueJobs, readJob } from './jobs.ts';
import type { Stash } from './stash.ts';

/** A file, with the scene that has it. */
export interface FileInScene {
  scene: Entity;
  file: VideoFile;
}

export function fileInScene(scene: Entity | undefined, path: string): FileInScene | undefined {
  const file = scene?.files.find((each) => each.path === path);
  return scene && file && { scene, file };
}

export async function findFileInScene(
  stash: Stash,
  path: string,
): Promise<FileInScene | undefined> {
  // Stash compares paths loosely.
  for await (const scenes of stash.entities('scene', { path: { value: path, modifier: 'EQUALS' } }))
    for (const scene of scenes) if (fileInScene(scene, path)) return fileInScene(scene, path);
  return undefined;
}

/** Stash does not move companion files, and does not verify a move across file systems. */
export async function moveVideo(stash: Stash, id: string, to: string): Promise<void> {
  const variables = {
    id,
    folder: folderOf(to),
    name: to.slice(folderOf(to).length).replace(/^[\\/]/, ''),
  };
  await stash.graphql.request(gql.MoveFileDocument, variables);
}

/**
 * Deletes one file of a scene, from the disk too. `replacement` has the same bytes, and gets its
 * phash and its place as the primary file.
 */
export async function deleteDuplicateFile(
  stash: Stash,
  { scene, file }: FileInScene,
  replacement: VideoFile,
): Promise<void> {
  if (file.phash && !replacement.phash)
    await stash.graphql.request(gql.SetPhashDocument, { id: replacement.id, phash: file.phash });
  if (scene.files[0]?.id === file.id)
    await stash.graphql.request(gql.SetPrimaryFileDocument, {
      scene: scene.id,
      file: replacement.id,
    });
  await stash.graphql.request(gql.DeleteFileDocument, { id: file.id });
}

interface ScanOptions {
  /** How long to wait for the scan, in milliseconds. By default there is no limit. */
  timeout?: number;
  signal?: AbortSignal;
  /** Whether Stash should make covers and phashes for the new files. */
  generates?: boolean;
  /** Whether to cancel the job if the wait runs out. */
  cancelOnTimeout?: boolean;
}

const SCAN_ATTEMPTS = 2;

/** Has Stash scan these files. False if the scan did not end in time. */
export async function scanFiles(
  stash: Stash,
  files: readonly string[],
  libraryFolders: readonly string[],
  { generates = false, cancelOnTimeout, timeout = Infinity, signal }: ScanOptions = {},
): Promise<boolean> {
  const known = new Map(libraryFolders.map((folder) => [folderOf(folder), true]));
  const paths = new Set<string>();
  for (const file of files) paths.add(await pathToScan(stash, file, known));
  const scan = (part: string[]) => ({ paths: part, generates });
  for (let attempt = 1; ; attempt += 1) {
    const jobs = await queueJobs(stash.graphql, gql.ScanPathsDocument, [...paths], scan);
    const id = jobs.at(-1);
    if (id === undefined) return true;
    const hasEnded = await endsWithin(stash.graphql, timeout, id, signal);
    if (!hasEnded && cancelOnTimeout)
      for (const job of jobs) await stash.graphql.request(gql.StopJobDocument, { id: job });
    // A Stash that restarts forgets its queue, which looks just like a scan that has ended.
    if (!hasEnded || attempt === SCAN_ATTEMPTS || (await readJob(stash.graphql, id)))
      return hasEnded;
  }
}

/**
 * Stash skips a file whose folder it does not know. This gives the path itself, or the closest
 * folder above it whose parent Stash knows.
 */
async function pathToScan(
  stash: Stash,
  path: string,
  known: Map<string, boolean>,
): Promise<string> {
  const folder = folderOf(path);
  if (folder === path) return path;
  if (!known.has(folder)) known.set(folder, await knowsFolder(stash, folder));
  return known.get(folder) ? path : pathToScan(stash, folder, known);
}

async function knowsFolder(stash: Stash, path: string): Promise<boolean> {
  try {
    await stash.graphql.request(gql.FindFolderDocument, { path });
    return true;
  } catch (error) {
    if (isRemoteError(error, 'refused')) return false;
    throw error;
  }
}

/** By the rules of Stash's system, which may not be this one. A root keeps its separator. */
function folderOf(path: string): string {
  const isPosix = path.startsWith('/');
  const folder = path.slice(0, path.lastIndexOf(isPosix ? '/' : '\\') + 1);
  return /^(\/|[a-z]:\\)$/i.test(folder) ? folder : folder.slice(0, -1);
}
