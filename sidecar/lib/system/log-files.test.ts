import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderForTest } from '../../../test/support/folder.ts';
import { LogFiles } from './log-files.ts';

const line = (msg, more = {}) =>
  `${JSON.stringify({ level: 'info', time: '2027-01-01T00:00:00.000Z', msg, ...more })}\n`;

async function found(files, query, paging = { offset: 0, limit: 99 }) {
  return (await files.search(query, paging)).items.map(({ message }) => message);
}

it('rotates, and drops the oldest lines beyond its limit, with two processes writing', async () => {
  const folder = join(folderForTest(), 'logs');
  const both = [0, 1].map(() => new LogFiles(folder, { fileBytes: 300, totalBytes: 1000 }));
  for (let number = 0; number < 100; number += 1) both[number % 2].append(line(String(number)));

  const kept = (await found(both[0], {})).map(Number);
  expect(readdirSync(folder).length).toBeLessThanOrEqual(4);
  expect(kept.length).toBeGreaterThan(9);
  expect(kept).toEqual(kept.map((_, index) => 99 - index));
});

it('finds words as text, by level and by run, past a line that was cut short', async () => {
  const files = new LogFiles(folderForTest());
  files.append(line('Read "C:\\Videos\\Été (1).mp4".', { run: '7', kind: 'sync' }));
  appendFileSync(join(files.folder, readdirSync(files.folder)[0]), '{"level":"in\n');
  files.append(line('Cannot reach Stash.', { level: 'error' }));
  files.append(line('Stash answers again.'));

  expect(await found(files, { text: 'été "c:\\videos (1)' })).toHaveLength(1);
  expect(await found(files, { text: 'stash' }, { offset: 1, limit: 1 })).toEqual([
    'Cannot reach Stash.',
  ]);
  expect(await found(files, { level: 'warn' })).toEqual(['Cannot reach Stash.']);
  expect(await found(files, { run: '7' })).toHaveLength(1);
  expect(await found(files, { text: 'msg' })).toEqual([]);
});

it('deletes old logs and no other file, and survives a folder that it cannot write', () => {
  const files = new LogFiles(folderForTest());
  for (const name of ['steward-2020-01-01-0001.log', 'steward-2020-01-02-0001.log', 'mine.log'])
    writeFileSync(join(files.folder, name), '');
  files.prune('2020-01-02T10:00:00.000Z');
  expect(readdirSync(files.folder)).toEqual(['mine.log', 'steward-2020-01-02-0001.log']);
  expect(() => new LogFiles(join(files.folder, 'mine.log')).append(line('Lost'))).not.toThrow();
});
