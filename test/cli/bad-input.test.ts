import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { faults } from '../support/servers.ts';
import { command, stewardForTest } from '../support/steward.ts';

const KEY = 'a-wrong-key-that-is-secret';

// prettier-ignore
describe.each([
  ['a Stash that is not running', ({ stash }) => stash.stop().then(() => ({})), /Cannot reach Stash.*STASH_URL/, ['sync', 'doctor']],
  ['an address that is not Stash', ({ stash }) => stash.inject(faults.htmlPage(200)) && {}, /not answer as a GraphQL server.*STASH_URL/, ['sync', 'serve']],
  ['a wrong key', () => ({ STASH_API_KEY: KEY }), /refused the API key.*STASH_API_KEY/, ['sync', 'serve', 'doctor', 'undo']],
  ['a key with a line break', () => ({ STASH_API_KEY: `${KEY}\nx` }), /STASH_API_KEY/, ['sync']],
  ['a key in the address', ({ stash }) => ({ STASH_URL: stash.url.replace('//', `//user:${KEY}@`) }), /STASH_URL/, ['sync', 'doctor']],
  ['an old Stash', ({ stash }) => stash.inject(faults.stashVersion('v0.29.3')) && {}, /v0.29.3.*v0.30.*Upgrade/, ['sync', 'serve']],
  ['no endpoint', ({ stash }) => stash.seed.setEndpoints([]).then(() => ({})), /No Stash-Box is set up.*Metadata Providers/, ['sync']],
  ['a port in use', ({ box }) => ({ STEWARD_PORT: new URL(box.url).port }), /is in use.*STEWARD_PORT/, ['serve']],
  ['a data folder that cannot be made', ({ folder }) => (writeFileSync(join(folder, 'file'), ''), { STEWARD_DATA: join(folder, 'file', 'data') }), /data folder.*STEWARD_DATA/, ['review', 'serve']],
])('%s', (_, arrange, message, commands) => {
  it.each(commands)('gets one plain message from %s', async (name) => {
    const world = await stewardForTest();
    const env = { ...world.env, STEWARD_PORT: '0', ...(await arrange(world)) };
    const { code, stdout, stderr } = await command([name, '--log-level', 'error'], env, world.folder);
    expect(code).toBeGreaterThan(0);
    expect(stdout + stderr).toMatch(message);
    expect(stdout + stderr).not.toMatch(new RegExp(`\\n\\s+at |${KEY}|${world.stash.apiKey}`));
  });
});

it.each([
  [['frobnicate'], 'unknown command'],
  [['sync', '--quickly'], 'unknown option'],
  [['apply'], 'ids or --safe'],
  [['dismiss', '1', '--all'], 'ids or --all'],
  [['review', '--source', 'upstraem'], 'There are: upstream'],
  [['undo', '7'], 'no batch 7'],
  [['mapping', 'export', '--path', ''], '--path needs a folder'],
  [['organize', '--path', ''], '--path needs a folder'],
  [['config', 'set', 'sync.pictures', 'maybe'], 'expected true or false'],
])('exits 2 for %j, with one JSON value', async (args, text) => {
  const { code, json, stderr } = await (await stewardForTest()).command(...args, '--json');
  expect([code, json().error.message, stderr]).toEqual([
    2,
    expect.stringContaining(text),
    expect.stringContaining(text),
  ]);
});

it("shows a library's text as text, and differences without colour", async () => {
  const { box, command } = await stewardForTest();
  const id = await box.seed.create('scene', { title: 'Kite\x1b[2J Day', details: 'A calm day.' });
  await box.tagger.copy('scene', id);
  await box.seed.edit('scene', id, { details: 'A windy day.' });
  await command('sync');
  const { stdout } = await command('review');
  expect(stdout).toContain('details: A [-calm-]{+windy+} day.');
  expect(stdout).not.toContain('\x1b');
});

it('warns once when it has to guess the encoding of steward.yml', async () => {
  const { command, folder } = await stewardForTest();
  writeFileSync(join(folder, 'steward.yml'), 'exclude: {tags: [Café]}', 'latin1');
  const { code, stdout, stderr } = await command('config', 'show');
  expect([code, stderr.match(/steward\.yml: The file is not UTF-8/g).length]).toEqual([0, 1]);
  expect(stdout).toContain('exclude.tags: ["Café"]');
});
