// A test cannot mount a second disk, so here every move is declared to cross file systems.
import { rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import * as reading from '../../sidecar/lib/disk/reading.ts';
import { faults } from '../support/servers.ts';
import { filesIn, libraryOf, put, snapshot } from './support.ts';

beforeEach(() => void vi.spyOn(reading, 'crossesFileSystems').mockResolvedValue(true));

const template = 'far/away/{title}';

describe('a move to another file system', () => {
  it('copies, has Stash attach the copy, and only then removes the original', async () => {
    const { library, stash, organize, undo, held } = await libraryOf({});
    const { id } = await stash.seed.video({
      path: 'a.mp4',
      phash: 'abcdef0123456789',
      fields: { title: 'Walk' },
    });
    const start = snapshot(library);
    const states = new Set();
    const watch = async (_, proceed) => {
      const answer = await proceed();
      const [{ path, phash }] = (await stash.seed.read('scene', id)).files;
      states.add(`plays ${basename(path)} (${phash}); on disk: ${filesIn(library).join(', ')}`);
      return answer;
    };
    const stopWatching = stash.inject(watch, { on: ({ isMutation }) => isMutation });

    await organize({ template });

    stopWatching();
    expect([...states]).toEqual([
      'plays a.mp4 (abcdef0123456789); on disk: a.mp4, far/away/Walk.mp4',
      'plays Walk.mp4 (abcdef0123456789); on disk: a.mp4, far/away/Walk.mp4',
      'plays Walk.mp4 (abcdef0123456789); on disk: far/away/Walk.mp4',
    ]);
    expect(filesIn(library)).toEqual(['far/away/Walk.mp4']);
    expect((await stash.seed.read('scene', id)).files).toMatchObject([
      { phash: 'abcdef0123456789' },
    ]);
    await undo();
    expect(snapshot(library)).toEqual(start);
    expect(await held()).toEqual({ [id]: ['a.mp4'] });
  });

  it('keeps the original, and no copy, when the scan does not take', async () => {
    const { library, stash, organize } = await libraryOf({ 'a.mp4': 'Walk' });
    put(library, { 'a.srt': '1' });
    const start = snapshot(library);
    stash.inject(faults.refusal('no'), { on: 'ScanPaths' });

    expect((await organize({ template })).state).toBe('failed');
    expect(snapshot(library)).toEqual(start);
  });

  it('has Stash forget an original that it deleted just before it died', async () => {
    const { library, stash, steward, scenes, organize, held } = await libraryOf({
      'a.mp4': 'Walk',
    });
    await faults.interrupt(
      stash,
      () => void rmSync(join(library, 'a.mp4')),
      { on: 'DeleteFile' },
      () => organize({ template }),
    );

    await steward.changes.openContext();

    expect(await held()).toEqual({ [scenes[0].id]: ['far/away/Walk.mp4'] });
  });

  it.each(['ScanPaths', 'SetPrimaryFile', 'DeleteFile'])(
    'is settled when cut off at %s',
    async (on) => {
      const { library, stash, steward, scenes, organize, held } = await libraryOf({
        'a.mp4': 'Walk',
      });
      put(library, { 'a.srt': '1' });
      await faults.interrupt(stash, faults.cutAfter(), { on }, () => organize({ template }));

      await steward.changes.openContext();

      expect(filesIn(library)).toEqual(['far/away/Walk.mp4', 'far/away/Walk.srt']);
      expect(await held()).toEqual({ [scenes[0].id]: ['far/away/Walk.mp4'] });
      expect(steward.history.batches().items).toMatchObject([{ steps: 1, unfinished: 0 }]);
    },
  );
});
