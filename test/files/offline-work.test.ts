// A disk is unmounted. Work that needs it waits and says why once; other work goes on.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { exportAfterApplies } from '../../sidecar/features/nfo/after-apply.ts';
import { runChecks } from '../../sidecar/serve/doctor.ts';
import { serveForTest } from '../support/steward.ts';
import { encodeMp4 } from '../support/videos.ts';
import { filesIn, libraryOf, put, snapshot, unmount } from './support.ts';

/** A library with a second disk mounted inside it. */
async function twoDisks(settings = {}) {
  const videos = { 'Disk/a.mp4': 'Kite Day', 'Disk/B/b.mp4': 'Harbour Walk', 'c.mp4': 'Dawn' };
  const test = await libraryOf(videos, settings);
  const disk = join(test.library, 'Disk');
  const told = (severity = 'error') => [
    { severity, message: expect.stringContaining(`${disk} is offline`) },
  ];
  return { ...test, disk, told };
}

describe('organising', () => {
  it('moves the videos of other disks, and the rest once the disk is back', async () => {
    const { disk, library, organize, told } = await twoDisks();
    const mount = unmount(disk);
    const { result, files } = await organize();
    expect(result.problems).toEqual(told());
    expect(files.map(({ offlineFolder }) => offlineFolder)).toEqual([disk, disk, undefined]);
    expect(filesIn(library)).toEqual(['Lantern Films/2021-10-11 Dawn.mp4']);
    mount();
    expect((await organize()).result.counts).toMatchObject({ organized: 2 });
  });

  it('moves nothing onto a bare mount point', async () => {
    const { disk, command } = await twoDisks();
    unmount(disk);
    const { code, stdout } = await command(
      'organize',
      '--template',
      'Disk/New/{title}.{ext}',
      '--apply',
    );
    expect(code).toBe(1);
    expect(stdout.match(/is offline/g)).toHaveLength(1);
    expect(stdout).toContain(`3 videos wait: ${disk} is offline`);
    expect(snapshot(disk)).toEqual({});
  });

  it('notices a disk that goes between the plan and the moves', async () => {
    const { disk, steward, told } = await twoDisks();
    let mount;
    const { run } = await steward.runs.run(
      'organize',
      { template: 'Disk/New/{title}.{ext}', apply: true },
      { progress: ({ label }) => void (label === 'Organising' && (mount ??= unmount(disk))) },
    );
    expect(run.result.problems).toEqual(told());
    expect(snapshot(disk)).toEqual({});
  });
});

it.each(['nfo-export', 'mp4-tag'])(
  '%s goes on with the other disk',
  { tags: ['ffmpeg'] },
  async (kind) => {
    const { disk, library, stash, run, told } = await twoDisks();
    for (const name of filesIn(library)) {
      rmSync(join(library, name));
      encodeMp4(join(library, name), '-metadata', `comment=${name}`);
    }
    await stash.seed.scan();
    const mount = unmount(disk);
    const { result } = await run(kind, { apply: true });
    expect(result.problems).toEqual(told());
    expect(result).toMatchObject({ counts: { videos: 1, offline: 2 }, applied: { written: 1 } });
    expect(snapshot(disk)).toEqual({});
    mount();
    expect((await run(kind, { apply: true })).result.applied.written).toBe(2);
  },
);

describe('the export after an apply', () => {
  async function appliedWhileAway() {
    const test = await twoDisks({ nfo: { export: { after_apply: true } } });
    const mount = unmount(test.disk);
    put(test.folder, { 'titles.yml': `${test.disk}/a.mp4: { title: Kites }` });
    await test.run('mapping', { files: [join(test.folder, 'titles.yml')], apply: true });
    const exportChanged = () => test.run('nfo-export', { changed: true, apply: true });
    expect((await exportChanged()).result.problems).toEqual(test.told('warning'));
    return { ...test, mount, exportChanged };
  }

  it('keeps the scene for the first export after the disk is back', async () => {
    const { disk, mount, exportChanged } = await appliedWhileAway();
    expect((await exportChanged()).result.problems).toEqual([]);
    mount();
    await exportChanged();
    expect(filesIn(disk)).toEqual(['B/b.mp4', 'a.mp4', 'a.nfo']);
    expect((await exportChanged()).result.counts).toEqual({ videos: 0 });
  });

  it('is started by serve when the disk is back', async () => {
    const { steward, disk, mount } = await appliedWhileAway();
    mount();
    const stopping = new AbortController();
    const { signal } = stopping;
    const work = [exportAfterApplies(steward, signal), steward.runs.work(signal)];
    onTestFinished(async () => void (stopping.abort(), await Promise.all(work)));
    await vi.waitUntil(() => existsSync(join(disk, 'a.nfo')), 20_000);
    expect(filesIn(disk)).toContain('a.nfo');
  });
});

describe('proposals from files on the disk stay', () => {
  const nfo = '<movie><title>From a file</title></movie>';
  it.each([
    ['NFO files', 'nfo-import', 'error', {}, { 'a.nfo': nfo, 'B/b.nfo': nfo }],
    [
      'files beside videos',
      'mapping',
      'warning',
      { beside_videos: true },
      { 'a.yml': 'title: Kites' },
    ],
  ])('%s', async (_, kind, severity, mapping, files) => {
    const { disk, run, proposals, told } = await twoDisks({ mapping });
    put(disk, files);
    await run(kind);
    const before = proposals();
    expect(before).toHaveLength(Object.keys(files).length);
    const mount = unmount(disk);
    expect((await run(kind)).result.problems).toEqual(told(severity));
    expect(proposals()).toEqual(before);
    mount();
    for (const name of Object.keys(files)) rmSync(join(disk, name));
    await run(kind);
    expect(proposals()).toEqual([]);
  });

  it.each(['', 'all.yml'])('mapping files named as "Disk/%s"', async (name) => {
    const { disk, run, proposals, told } = await twoDisks();
    put(disk, { 'all.yml': 'a.mp4: { title: Kites }' });
    const options = { files: [join(disk, name)] };
    await run('mapping', options);
    unmount(disk);
    expect((await run('mapping', options)).result.problems).toEqual(told());
    expect(proposals()).toHaveLength(1);
  });
});

it.each([
  'rename -f DISK/a.mp4',
  'rename -d DISK -m',
  'mapping generate DISK',
  'mapping export --output DISK/all.yml',
])('"%s" says that the folder is offline, and creates nothing', async (line) => {
  const { disk, command } = await twoDisks();
  unmount(disk);
  const { code, stderr } = await command(
    ...line.split(' ').map((word) => word.replace('DISK', disk)),
  );
  expect(stderr).toContain(`${disk} is offline`);
  expect(code).toBe(1);
  expect(snapshot(disk)).toEqual({});
});

describe('doctor and the pages', () => {
  const libraryCheck = async (steward) =>
    (await runChecks(steward)).find(({ name }) => name === 'Library folders');

  it('show a disk for as long as it is away', async () => {
    const { steward, disk, told } = await twoDisks();
    const { call } = await serveForTest(steward);
    const shown = async () => (await call('GET', '/offline-folders')).body.folders;
    expect(await shown()).toEqual([]);
    const mount = unmount(disk);
    expect(await shown()).toEqual([disk]);
    expect(await libraryCheck(steward)).toMatchObject({
      status: 'warning',
      message: told()[0].message,
    });
    mount();
    expect(await shown()).toEqual([]);
    expect((await libraryCheck(steward)).status).toBe('ok');
  });

  it('show a library whose mount point is gone only if Steward has seen it', async () => {
    const { steward, library } = await twoDisks();
    const unplug = () => {
      const mount = unmount(library);
      rmSync(library, { recursive: true });
      return mount;
    };
    const mount = unplug();
    expect(await steward.disks.offlineFolders()).toEqual([]);
    mount();
    await steward.disks.offlineFolders();
    unplug();
    expect(await steward.disks.offlineFolders()).toEqual([library]);
  });
});
