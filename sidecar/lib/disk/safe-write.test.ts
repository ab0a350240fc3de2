import fs from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderForTest } from '../../../test/support/folder.ts';
import { writeSafely } from './safe-write.ts';
import { writeUserFile } from './user-files.ts';

async function oldFile() {
  const folder = folderForTest();
  const path = join(folder, 'a.txt');
  await fs.writeFile(path, 'old');
  return { folder, path, draft: join(folder, 'draft') };
}

const fill = (draft) => fs.writeFile(draft, 'new', { flag: 'wx' });

it('replaces a file, though a crash has left its draft', async () => {
  const { folder, path, draft } = await oldFile();
  await fs.writeFile(draft, 'ne');

  await writeSafely(path, { draft, fill });

  expect([await fs.readdir(folder), await fs.readFile(path, 'utf8')]).toEqual([['a.txt'], 'new']);
});

it('keeps the old file, and no draft, if the last check fails', async () => {
  const { folder, path, draft } = await oldFile();
  const beforeRename = () => Promise.reject(new Error('changed'));

  await expect(writeSafely(path, { draft, fill, beforeRename })).rejects.toThrow('changed');

  expect([await fs.readdir(folder), await fs.readFile(path, 'utf8')]).toEqual([['a.txt'], 'old']);
});

it('names the file in an error, and not its draft', async () => {
  const path = join(folderForTest(), 'missing', 'a.txt');

  await expect(writeSafely(path, { draft: `${path}.part`, fill })).rejects.toMatchObject({ path });
});

it("lets only whole content reach a user's file when writes overlap", async () => {
  const { folder, path } = await oldFile();
  const texts = ['a', 'b', 'c'].map((letter) => letter.repeat(100_000));

  await Promise.all(texts.map((text) => writeUserFile(path, Buffer.from(text))));

  expect(texts).toContain(await fs.readFile(path, 'utf8'));
  expect(await fs.readdir(folder)).toEqual(['a.txt']);
});
