import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import { folderForTest } from '../../../test/support/folder.ts';
import { companionsInOwnFolder, companionsOf } from './companions.ts';
import { Folders } from './folders.ts';

function folderWith(names: string[]) {
  const folder = folderForTest();
  for (const name of names) writeFileSync(join(folder, name), '');
  return folder;
}

it("finds a video's own companions, and never another's", async () => {
  const own = [
    'a.srt',
    'a.pt-BR.forced.SRT',
    'a.twist.funscript',
    'a.nfo',
    'a.yaml',
    'a.yml',
    'a.jpg',
    'a-poster.jpg',
    'a-fanart2.png',
    'a-trailer.mp4',
  ];
  const others = [
    'a2.srt',
    'a 2.srt',
    'a.2.srt',
    'a-b.srt',
    'a-walk.jpg',
    'A.vtt',
    'a.zip',
    'a.old.yaml',
    'a.two.mp4',
    'a.two.srt',
    'a.two.de.srt',
  ];
  const folder = folderWith(['a.mp4', ...own, ...others]);

  const found = await companionsOf(new Folders(), join(folder, 'a.mp4'));

  expect(found.map(({ path }) => basename(path)).sort()).toEqual(own.sort());
});

it('gives a lone video the subtitles in Subs, but not those behind a link', async () => {
  const folder = folderWith(['a.mp4']);
  mkdirSync(join(folder, 'Subs'));
  for (const name of ['2_eng.srt', '3_eng.srt', 'a.de.srt', 'French.ass', 'notes.txt'])
    writeFileSync(join(folder, 'Subs', name), '');
  symlinkSync(folderWith(['Dutch.srt']), join(folder, 'Subtitles'));

  const found = await companionsInOwnFolder(new Folders(), join(folder, 'a.mp4'));

  expect(found.map(({ ending }) => ending)).toEqual([
    '.eng.srt',
    '.eng-3.srt',
    '.de.srt',
    '.French.ass',
  ]);
});

it('keeps the listing of a large folder true as files come and go', async () => {
  const folder = folderWith(Array.from({ length: 3000 }, (_, index) => `${index}.mp4`));
  const folders = new Folders();
  await folders.namesStartingWith(folder, '');
  writeFileSync(join(folder, '2999.SRT'), '');
  rmSync(join(folder, '2999.mp4'));

  folders.note(join(folder, '2999.SRT'), true);
  folders.note(join(folder, '2999.mp4'), false);

  expect(await folders.namesStartingWith(folder, '2999.')).toEqual(['2999.SRT']);
});
