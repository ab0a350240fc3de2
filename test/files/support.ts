import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import type { Placement } from '../../sidecar/features/organize/views.ts';
import { folderForTest } from '../support/folder.ts';
import { stewardForTest } from '../support/steward.ts';

/** Writes each file below the folder. */
export function put(folder: string, files: Record<string, string | Buffer>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Leaves a bare mount point. What it gives mounts the disk again, over whatever is there by then. */
export function unmount(folder: string) {
  const disk = join(folderForTest(), 'disk');
  renameSync(folder, disk);
  mkdirSync(folder);
  return () => {
    rmSync(folder, { recursive: true, force: true });
    renameSync(disk, folder);
  };
}

/** Everything below a folder: each file's digest, and each folder. */
export const snapshot = (folder: string) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .sort()
      .map((name) => [
        name,
        statSync(join(folder, name), { throwIfNoEntry: false })?.isFile()
          ? createHash('sha256')
              .update(readFileSync(join(folder, name)))
              .digest('hex')
          : 'folder',
      ]),
  );

export const filesIn = (folder: string) =>
  Object.entries(snapshot(folder)).flatMap(([name, what]) => (what === 'folder' ? [] : name));

export const TEMPLATE = '{studio}/{date} {title}.{ext}';

/** A library of titled videos, by path. Each is of one studio and date, unless it says otherwise. */
export async function libraryOf(videos: Record<string, string | object>, settings = {}) {
  const context = await stewardForTest({ settings });
  const { stash, steward } = context;
  const studio = await stash.seed.create('studio', { name: 'Lantern Films' });
  const scenes = await stash.seed.videos(
    Object.entries(videos).map(([path, own]) => ({
      path,
      fields: { studio, date: '2021-10-11', ...(typeof own === 'string' ? { title: own } : own) },
    })),
  );
  return {
    ...context,
    scenes,
    library: stash.library,
    async organize(options = {}) {
      const { run, details } = await steward.runs.run('organize', {
        template: TEMPLATE,
        apply: true,
        ...options,
      });
      return { ...run, files: details as Placement[], batchId: run.result?.applied?.batchId };
    },
    undo: (batchId?) => steward.changes.undo({ batchId }),
    /** Each scene's files as Stash has them, below the library. */
    async held() {
      await stash.seed.jobsDone();
      const all = await stash.seed.all('scene');
      return Object.fromEntries(
        all.map(({ id, files }) => [id, files.map(({ path }) => relative(stash.library, path))]),
      );
    },
  };
}
