import { readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { digestOf } from '../../sidecar/changes/library/pictures.ts';
import { moveStep } from '../../sidecar/changes/steps/files/move.ts';
import { permissionsStep } from '../../sidecar/changes/steps/files/permissions.ts';
import { writeStep } from '../../sidecar/changes/steps/files/write.ts';
import type { FileStep } from '../../sidecar/model/step.ts';
import { folderForTest, stewardForTest } from '../support/steward.ts';
import { filesIn, put, snapshot } from './support.ts';

async function withoutStash(files: Record<string, string>) {
  const { steward, stash } = await stewardForTest();
  await stash.stop();
  const folder = folderForTest();
  put(folder, files);
  const at = (name: string) => join(folder, name);
  return {
    ...{ steward, folder, at, start: snapshot(folder) },
    move: (from: string, to: string, mode?) => moveStep(from, at(from), at(to), mode),
    async write(...steps: FileStep[]) {
      const writer = await steward.changes.begin('Test');
      await writer.writeFiles(steps);
      return writer.report();
    },
    undo: (batchId?) => steward.changes.undo({ batchId }),
  };
}

const FILM = { 'a.mp4': 'video', 'a.de.srt': 'Hallo', 'a-poster.jpg': 'art', 'a2.srt': 'other' };

describe('steps on files, with no Stash', () => {
  it.each(['move', 'link', 'copy'])(
    '%s a video with its companions, undo, and redo',
    async (mode) => {
      const { folder, start, move, write, undo } = await withoutStash(FILM);

      await write(move('a.mp4', 'new/deep/b.mp4', mode));

      const placed = ['new/deep/b-poster.jpg', 'new/deep/b.de.srt', 'new/deep/b.mp4'];
      const left = mode === 'move' ? ['a2.srt'] : Object.keys(FILM).sort();
      expect(filesIn(folder)).toEqual([...left, ...placed]);
      const moved = snapshot(folder);
      const { batchId } = await undo();
      expect(snapshot(folder)).toEqual(start);
      await undo(batchId);
      expect(snapshot(folder)).toEqual(moved);
    },
  );

  it('moves nothing when a companion would overwrite a file', async () => {
    const { folder, start, move, write } = await withoutStash({ ...FILM, 'b.de.srt': 'mine' });

    const report = await write(move('a.mp4', 'b.mp4'));

    expect(report.outcomes[0].skipped[0].message).toContain('b.de.srt exists already');
    expect(snapshot(folder)).toEqual(start);
  });

  it('gives two videos of one stem a subtitle each, and undoes that exactly', async () => {
    const files = { 'a.mp4': '1', 'a.mkv': '2', 'a.srt': 'words', 'c.nfo': 'was here' };
    const { folder, start, move, write, undo } = await withoutStash(files);

    await write(move('a.mp4', 'b.mp4'), move('a.mkv', 'c.mkv'));

    expect(filesIn(folder)).toEqual(['b.mp4', 'b.srt', 'c.mkv', 'c.nfo', 'c.srt']);
    await undo();
    expect(snapshot(folder)).toEqual(start);
  });

  it('changes letter case alone, and takes a later companion back too', async () => {
    const { folder, move, write, undo } = await withoutStash({ 'a.mp4': '1', 'a.srt': '2' });
    await write(move('a.mp4', 'A.mp4'));
    expect(filesIn(folder)).toEqual(['A.mp4', 'A.srt']);
    put(folder, { 'A.nfo': 'since' });

    await undo();

    expect(filesIn(folder)).toEqual(['a.mp4', 'a.nfo', 'a.srt']);
  });

  it('keeps a copy whose original is gone', async () => {
    const { folder, at, move, write, undo } = await withoutStash({ 'a.mp4': '1' });
    await write(move('a.mp4', 'b.mp4', 'copy'));
    rmSync(at('a.mp4'));

    expect(await undo()).toMatchObject({ written: 0, skipped: 1 });
    expect(filesIn(folder)).toEqual(['b.mp4']);
  });

  it('leaves an undo open while its old name is taken', async () => {
    const { folder, at, start, move, write, undo } = await withoutStash(FILM);
    await write(move('a.mp4', 'b.mp4'));
    put(folder, { 'a.mp4': 'another' });

    expect(await undo()).toMatchObject({ written: 0, failed: 1 });
    rmSync(at('a.mp4'));
    await undo();

    expect(snapshot(folder)).toEqual(start);
  });

  it('writes only over what it expects, and restores only what it wrote', async () => {
    const files = { 'old.nfo': 'old', 'theirs.nfo': 'theirs' };
    const { folder, at, start, write, undo } = await withoutStash(files);
    const text = Buffer.from('new');

    const report = await write(
      writeStep('', at('old.nfo'), text, digestOf('old')),
      writeStep('', at('theirs.nfo'), text),
      writeStep('', at('actors/new.jpg'), text),
      writeStep('', at('edited.nfo'), text),
    );
    put(folder, { 'edited.nfo': 'edited' });

    expect(report).toMatchObject({ written: 3, skipped: 1 });
    expect(readFileSync(at('old.nfo'), 'utf8')).toBe('new');
    await undo();
    expect(snapshot(folder)).toEqual({ ...start, 'edited.nfo': digestOf('edited') });
  });

  it('sets permissions, and sets them back', async () => {
    const { at, write, undo } = await withoutStash({ 'a.mp4': '1' });
    const { mode } = statSync(at('a.mp4'));

    await write(permissionsStep('a', { path: at('a.mp4'), mode: '0640' }));

    expect(statSync(at('a.mp4')).mode & 0o777).toBe(0o640);
    await undo();
    expect(statSync(at('a.mp4')).mode).toBe(mode);
  });
});
