import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readYaml } from '../../sidecar/lib/text/yaml.ts';
import { command, folderForTest } from '../support/steward.ts';
import { writeFile } from './support.ts';

/** No Stash is needed. */
function folderWith(...names) {
  const folder = folderForTest();
  const write = (name, content = '') => writeFile(join(folder, name), content);
  for (const name of names) write(name);
  const steward = (...args) => command(args, { STEWARD_DATA: join(folder, '.data') }, folder);
  const read = (name = 'mapping.yaml') => {
    const { value } = readYaml(readFileSync(join(folder, name), 'utf8'), name);
    return JSON.parse(JSON.stringify(value).replaceAll(`${folder}/`, ''));
  };
  return {
    folder,
    write,
    read,
    steward,
    generate: (...args) => steward('mapping', 'generate', ...args),
  };
}

const named = (...names) => names.map((name) => ({ name, url: '' }));
const json = (value) => strToU8(JSON.stringify(value));

describe('generating from a folder', () => {
  it('lists videos only, in sub-folders too, and reads their names', async () => {
    const { folder, generate, read } = folderWith(
      '[Maple] Zoë Vale, 美月 - Kites (25.10.2021).MKV',
      'trips/1984 (03.04.2021).mp4',
      ...['cover.jpg', 'a.srt', '._a.mp4', '.trash/old.mp4'],
    );
    symlinkSync(folder, join(folder, 'trips/loop'));

    const { code, stderr } = await generate('.', '--parse-filenames');

    expect([code, stderr]).toEqual([0, expect.stringContaining('2021-04-03 or 2021-03-04')]);
    expect(read()).toEqual({
      '[Maple] Zoë Vale, 美月 - Kites (25.10.2021).MKV': {
        ...{ performers: named('Zoë Vale', '美月'), studio: 'Maple' },
        ...{ date: '2021-10-25', title: 'Kites', url: '' },
      },
      'trips/1984 (03.04.2021).mp4': { performers: named(''), date: '', title: '1984', url: '' },
    });
  });

  it("takes a date order, and a pattern in Python's spelling", async () => {
    const { generate, read } = folderWith('03.04.21 Kites.mp4');

    await generate('.', '--pattern', '^(?P<date>\\S+) (?P<title>.*?)$', '--date-order', 'dmy');

    expect(read()['03.04.21 Kites.mp4']).toMatchObject({ date: '2021-04-03', title: 'Kites' });
  });

  it('adds to a file and keeps its bytes, however its keys are spelt', async () => {
    const { folder, generate, write } = folderWith('a.mp4', 'sub/b.mp4', 'c.mp4');
    const before = '\uFEFF# Mine\r\na.mp4: {title: "A"} # so\r\nC:\\V\\sub\\b.mp4:\r\n- Ivy\r\n';
    const file = write('mapping.yaml', Buffer.from(before, 'utf16le'));

    await generate('.', '--performer-only');
    await generate('.');

    expect(readFileSync(file, 'utf16le')).toBe(
      `${before}${folder}/c.mp4:\r\n- name: ''\r\n  url: ''\r\n`,
    );
  });

  it('tells namesakes in two folders apart', async () => {
    const { generate, read } = folderWith('one/a.mp4', 'two/a.mp4');

    for (const input of ['one', 'two']) await generate(input, '-o', 'mapping.yaml');

    expect(Object.keys(read())).toEqual(['one/a.mp4', 'two/a.mp4']);
  });

  it('stops a pattern that backtracks without end, and writes nothing', async () => {
    const { folder, generate } = folderWith(`${'a'.repeat(50)}!.mp4`);

    const { code, stderr } = await generate('.', '--pattern', '^(?P<title>(a+)+)$');

    expect([code, stderr]).toEqual([2, expect.stringContaining('was stopped')]);
    expect(readdirSync(folder)).not.toContain('mapping.yaml');
  });
});

describe('generating from an export', () => {
  const scenes = {
    'scenes/a.1.json': json({ files: ['C:\\V\\Ivy - A.mp4'] }),
    'scenes/2.json': json({ title: 'No file' }),
  };
  const index = `\uFEFF${JSON.stringify({ scenes: [{ path: 'C:\\V\\Ivy - A.mp4' }] })}`;

  it.each([
    ['-d', 'x/e.zip', { 'x/e.zip': zipSync({ ...scenes, 'tags/t.json': json({}) }) }],
    [
      '--input_zip',
      'x/e.zip',
      { 'x/e.zip': zipSync({ 'mappings.json': strToU8(index), 'scenes/1.json': json({}) }) },
    ],
    ['--input_json', 'x/mappings.json', { 'x/mappings.json': index }],
    ['--input_dir', 'x/e', { 'x/e/scenes/a.json': scenes['scenes/a.1.json'] }],
  ])('takes %s %s, and writes beside it', async (flag, input, files) => {
    const { steward, write, read } = folderWith();
    for (const [name, content] of Object.entries(files)) write(name, content);

    await steward('mapper', flag, input, '--parse_filenames', '--performer_only', 'True');

    expect(read('x/mapping.yaml')).toEqual({ 'C:\\V\\Ivy - A.mp4': named('Ivy') });
  });

  function claiming(size) {
    const zip = Buffer.from(zipSync({ 'scenes/a.json': randomBytes(100_000) }));
    zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  }

  it.each([
    ['is cut short', zipSync(scenes).slice(0, 100), /not a complete zip/],
    ['has no scenes', zipSync({ 'a.txt': json(1) }), /has no scenes/],
    [
      'has broken JSON',
      zipSync({ 'scenes/a.json': strToU8('{') }),
      /scenes\/a\.json in .* not JSON/,
    ],
    ['has a huge entry', claiming(1e8), /over 64 MB/],
    ['hides one', claiming(10), /too many bytes/],
  ])('refuses a zip that %s', async (_, zip, message) => {
    const { generate, write } = folderWith();

    const result = await generate(write('e.zip', zip));

    expect(result).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
  });
});
