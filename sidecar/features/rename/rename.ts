// namer's commands. They may be given any path, so they are not offered as runs or routes.
import { basename } from 'node:path';
import { OfflineReports, refuseOffline } from '../../changes/library/offline.ts';
import { isStashConfigured } from '../../changes/library/without-stash.ts';
import type { Services } from '../../core/services.ts';
import { measure } from '../../lib/media/measure.ts';
import { codeOf, InputError, StewardError } from '../../model/errors.ts';
import type { Monitor } from '../../model/run.ts';
import { fileFaultOf } from '../../shared/filing/faults.ts';
import { FileIdentifier } from '../../shared/filing/file-identifier.ts';
import { IncomingReader, type IncomingItem } from '../../shared/filing/incoming.ts';
import { outputDependenciesOf } from '../../shared/record/output.ts';
import { Renamer, type Renamed, type Suggestion } from './renamer.ts';
import type { Settings } from './settings.ts';

export interface RenameRequest {
  path: string;
  /** `many`: each video and each folder within the folder. */
  as: 'file' | 'folder' | 'many';
  fromNfo?: boolean;
  dryRun?: boolean;
}

export interface RenameReport {
  /** Null if nothing was changed. */
  batchId: string | null;
  dryRun: boolean;
  files: Renamed[];
}

export async function rename(
  steward: Services<Settings>,
  request: RenameRequest,
  monitor: Required<Monitor>,
): Promise<RenameReport> {
  const { settings, endpoints, changes } = steward;
  const { path, fromNfo, dryRun = false } = request;
  const items = await itemsOf(request, steward);
  const boxes = fromNfo ? [] : await endpoints.forFiles();
  const batch = dryRun ? undefined : await changes.begin(`Rename ${basename(path)}`);
  // Stash recognises a moved file by its hash and a tagged file by its path, but not one that is
  // both moved and tagged.
  const mayTag = !batch || batch.files.hasStash || !isStashConfigured(settings);
  if (settings.filing.mp4_tags && !mayTag) {
    const message =
      'No mp4 tags are written while Stash does not answer: it would take a tagged file for a new scene.';
    monitor.report({ severity: 'error', message });
  }
  const identify = { ...settings.identify, prefer_folder: true };
  const identifier = new FileIdentifier(boxes, { ...settings, identify }, monitor.signal);
  const renamer = new Renamer(identifier, outputDependenciesOf(steward), monitor, {
    fromNfo,
    batch,
    mayTag,
  });

  const lookup = batch?.files ?? steward.disks;
  const offline = new OfflineReports(monitor.report);
  const files: Renamed[] = [];
  try {
    for (const item of items) {
      monitor.signal.throwIfAborted();
      monitor.progress({
        label: basename(item.path),
        done: files.length,
        total: items.length,
      });
      const from = item.video?.path ?? item.path;
      const folder = await lookup.offlineFolderOf(from);
      if (folder) offline.add(folder);
      files.push(folder ? waiting(from) : await renamer.rename(item));
    }
  } catch (error) {
    // The files that were renamed so far must still be reported.
    if (files.length === 0 || !(monitor.signal.aborted || error instanceof StewardError))
      throw error;
    monitor.report({
      severity: 'error',
      message: error instanceof StewardError ? error.message : 'Stopped.',
    });
  }
  await batch?.files.rescanCaptions();
  return { batchId: batch?.report().batchId ?? null, dryRun, files };
}

const waiting = (from: string): Renamed => ({
  from,
  to: null,
  status: 'skipped',
  reason: 'Its folder is offline.',
  candidates: [],
});

export async function suggest(
  steward: Services<Settings>,
  path: string,
  monitor: Required<Monitor>,
): Promise<Suggestion> {
  const identifier = new FileIdentifier(
    await steward.endpoints.forFiles(),
    steward.settings,
    monitor.signal,
  );
  return new Renamer(identifier, outputDependenciesOf(steward), monitor).suggest(path);
}

async function itemsOf(
  { path, as }: RenameRequest,
  { settings, disks }: Services<Settings>,
): Promise<IncomingItem[]> {
  const reader = new IncomingReader(settings.filing.extensions);
  const named = await reader.at(path);
  if (!named?.video) await refuseOffline(disks, path);
  if (!named) throw new InputError(`There is no ${as === 'file' ? 'file' : 'folder'} ${path}.`);
  if (!named.problem && named.isFolder === (as === 'file'))
    throw new InputError(`${path} is a ${named.isFolder ? 'folder: use -d' : 'file: use -f'}.`);
  if (as === 'many' && named.problem?.reason !== 'link')
    return (await reader.within(path)).filter(mayHoldVideo);
  if (named.problem ?? named.video) return [named];
  throw new InputError(
    `${path} ${named.isFolder ? 'holds no' : 'is not a'} video: see \`filing.extensions\`.`,
  );
}

const mayHoldVideo = ({ problem, video, isFolder }: IncomingItem): boolean =>
  Boolean(problem ?? video ?? isFolder);

export async function hashVideo(
  path: string,
  signal: AbortSignal,
): Promise<{ duration?: number; oshash?: string; phash: string | null }> {
  try {
    const { duration, oshash, phash = null } = await measure(path, true, signal);
    return { duration, oshash, phash };
  } catch (error) {
    const fault = codeOf(error) === 'ENOENT' ? 'There is no such file.' : fileFaultOf(error);
    throw fault ? new InputError(`${path}: ${fault}`) : error;
  }
}
