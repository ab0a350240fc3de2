import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { runProgram } from '../../sidecar/cli/program.ts';
import { listen, stopListening } from '../../sidecar/serve/listen.ts';
import { startCommands } from '../../sidecar/setup/next-steps.ts';
import { serversForTest } from '../support/servers.ts';
import { command, folderForTest } from '../support/steward.ts';

async function freePort() {
  const { server, port } = await listen(() => undefined, '127.0.0.1', 0);
  await stopListening(server);
  return String(port);
}

async function newUser(options = {}) {
  const servers = await serversForTest(options);
  const { url, apiKey } = servers.stash;
  const [folder, port] = [folderForTest(), await freePort()];
  const file = join(folder, 'steward.yml');
  const env = { STEWARD_DATA: join(folderForTest(), 'data') };
  return {
    ...{ ...servers, folder, port, file, env },
    text: () => readFileSync(file, 'utf8'),
    flags: ['--stash-url', url, '--api-key', apiKey, '--port', port],
    run: (...args: string[]) => command(args, env, folder),
    /** Runs `steward setup`, and types these lines. */
    async type(lines: string[]) {
      let said = '';
      const output = { write: (text: string) => (said += text) };
      const stdin = Readable.from(lines.map((line) => `${line}\n`));
      const code = await runProgram(['setup'], {
        env,
        folder,
        stdin,
        stdout: output,
        stderr: output,
      });
      return { code, said };
    },
  };
}

it('asks again after each wrong answer, and writes a file that commands can use', async () => {
  const { stash, folder, port, type, run, text } = await newUser();
  const page = `${stash.url.replace('http://', '')}/scenes/12?sortby=date`;

  const { code, said } = await type([
    ...['not an address', `127.0.0.1:${await freePort()}`, page],
    ...['wrong-key', ` ${stash.apiKey} `, 'perhaps', 'no', 'ninety', port],
  ]);

  expect(code).toBe(0);
  expect(said.match(/✗.*/g)).toEqual([
    expect.stringContaining('not an address that Steward can use'),
    expect.stringContaining('Check that Stash is running'),
    expect.stringContaining('refused the API key'),
    expect.stringContaining('Answer yes or no'),
    expect.stringContaining('A port is a number'),
  ]);
  expect(said).toContain(`Stash reaches Steward at http://127.0.0.1:${port}`);
  expect(said).toMatch(/^ {2}steward serve$/m);
  expect(text()).toMatch(/^# Steward's settings/);
  expect(text()).toContain(`url: ${stash.url}\n`);
  expect(said + text()).not.toContain(stash.apiKey);
  if (process.platform !== 'win32')
    expect(statSync(join(folder, 'stash-api-key.txt')).mode & 0o777).toBe(0o600);
  expect((await run('sync')).code).toBe(0);
  expect(stash.mutations).toEqual([]);
});

it("offers today's values, and changes nothing if they are taken", async () => {
  const { stash, port, flags, run, type, text } = await newUser();
  await run('setup', ...flags);
  const before = text();

  const { code, said } = await type(['', '', '', '']);

  expect([code, text()]).toEqual([0, before]);
  for (const part of [`[${stash.url}]`, `[${port}]`, 'keeps the present one', 'needed no change'])
    expect(said).toContain(part);
  expect(said).not.toContain(stash.apiKey);
});

it.each([
  [
    'a block',
    'stash:\n    url: http://old.invalid   # the NAS\n    api_key: old\n',
    'stash:\n    url: URL   # the NAS\n    api_key: KEY\n',
  ],
  [
    'one line',
    'Stash: { url: "http://old.invalid", api_key: old }\n',
    'Stash: { url: "URL", api_key: KEY }\n',
  ],
  [
    'an empty section',
    'stash:\n  # url: later\n',
    'stash: {url: URL, api_key_file: stash-api-key.txt}\n  # url: later\n',
  ],
])('keeps the rest of a file from Notepad, whose Stash is %s', async (_, before, after) => {
  const { stash, file, port, env, flags, run, text } = await newUser();
  const saved = (part: string) =>
    `\ufeff# Mine\ndata: ${env.STEWARD_DATA}\nport: ${port}\n${part}\nexclude:\n    tags: [007]  # spies\n`.replaceAll(
      '\n',
      '\r\n',
    );
  writeFileSync(file, saved(before));

  expect((await run('setup', ...flags)).code).toBe(0);

  const unquoted = text().replace(/'([^']*)'/g, '$1');
  expect(unquoted).toBe(saved(after.replace('URL', stash.url).replace('KEY', stash.apiKey)));
  if (process.platform !== 'win32' && after.includes('KEY'))
    expect(statSync(file).mode & 0o777).toBe(0o600);
  expect((await run('sync')).code).toBe(0);
});

it('leaves a file alone whose bytes an edit would lose', async () => {
  const { file, flags, run } = await newUser();
  const bytes = Buffer.concat([Buffer.from('\ufeff# Café '), Buffer.of(0xff, 0x0a)]);
  writeFileSync(file, bytes);

  expect((await run('setup', ...flags)).code).toBe(2);
  expect(readFileSync(file)).toEqual(bytes);
});

it('sets up one of several instances', async () => {
  const { stash, file, flags, run, text } = await newUser();
  const other = '  attic:\n    stash: { url: http://attic.invalid }\n';
  writeFileSync(file, `instances:\n${other}  Home:\n    stash:\n      url: http://old.invalid\n`);

  expect((await run('setup', ...flags)).stderr).toContain('--instance');
  expect((await run('setup', '--instance', 'home', ...flags)).code).toBe(0);

  expect(text()).toContain(
    `${other}  Home:\n    stash:\n      url: ${stash.url}\n      api_key_file: stash-api-key-Home.txt`,
  );
  expect((await run('sync', '--instance', 'home')).code).toBe(0);
});

it('writes what variables say, into the file that STEWARD_CONFIG names', async () => {
  const { stash, folder, port, env } = await newUser();
  const config = { ...env, STEWARD_CONFIG: 'mine.yml' };
  const variables = {
    ...config,
    STASH_URL: stash.url,
    STASH_API_KEY: stash.apiKey,
    STEWARD_PORT: '1',
  };

  const { json } = await command(['setup', '--port', port, '--json'], variables, folder);

  expect(json()).toMatchObject({ file: join(folder, 'mine.yml'), changed: true });
  expect(json().warnings).toContainEqual(expect.stringContaining('STEWARD_PORT has another value'));
  const atBoot = { STEWARD_CONFIG: 'mine.yml' };
  expect((await command(['config', 'show', '--json'], atBoot, folder)).json()).toContainEqual(
    expect.objectContaining({ key: 'data', value: env.STEWARD_DATA }),
  );
  expect((await command(['sync'], config, folder)).code).toBe(0);
});

it.each([
  ['a wrong key', ['--api-key', 'wrong'], /refused the API key.*Settings > Security/],
  ['a password in the address', ['--stash-url', 'http://me:hunter2@nas'], /without a login/],
  [
    'HTTPS where Stash has none',
    ({ url }) => ['--stash-url', url.replace('http', 'https')],
    /does not speak HTTPS/,
  ],
  ['half a path', ['--path', '/data'], /needs two folders/],
  ['a folder that Stash lacks', ['--path', '/elsewhere=.'], /not in Stash's library/],
])('writes nothing after %s in a flag', async (_, wrong, message) => {
  const { stash, folder, flags, run } = await newUser();

  const { code, stderr } = await run(
    'setup',
    ...flags,
    ...(Array.isArray(wrong) ? wrong : wrong(stash)),
  );

  expect(code).not.toBe(0);
  expect(stderr).toMatch(message);
  expect(stderr).not.toContain('hunter2');
  expect(readdirSync(folder)).toEqual([]);
});

it('writes nothing when the answers run out before a right one', async () => {
  const { stash, file, type } = await newUser();

  const { code, said } = await type([stash.url, 'wrong']);

  expect([code, existsSync(file)]).toEqual([1, false]);
  expect(said).toContain('needs an API key');
});

describe('it notices', () => {
  it('a port that another program has', async () => {
    const { flags, run } = await newUser();
    const { server, port } = await listen((_, response) => response.end('Hello'), '127.0.0.1', 0);
    onTestFinished(() => stopListening(server));

    expect((await run('setup', ...flags, '--port', String(port))).stderr).toContain(
      'Another program uses port',
    );
  });

  it('that Stash cannot reach Steward, and that no Stash-Box is set', async () => {
    const { flags, run } = await newUser({ boxes: 0 });

    const { code, json } = await run(
      'setup',
      ...flags,
      '--steward-url',
      `127.0.0.1:${await freePort()}`,
      '--json',
    );

    expect(code).toBe(0);
    expect(json().warnings).toEqual(
      expect.arrayContaining([
        expect.stringContaining('Stash cannot reach Steward'),
        expect.stringContaining('Metadata Providers'),
      ]),
    );
  });

  it('that Steward is running already', async () => {
    const { flags, run, text } = await newUser();
    const health = JSON.stringify({ status: 'ok', version: '0.1.0' });
    const { server, port } = await listen((_, response) => response.end(health), '127.0.0.1', 0);
    onTestFinished(() => stopListening(server));
    const setUp = () => run('setup', ...flags, '--port', String(port));

    expect((await setUp()).stdout).toContain('running with its old settings');
    expect((await setUp()).stdout).toContain('running already');
    expect(text()).toContain(`port: ${port}\n`);
  });

  it.skipIf(process.platform === 'win32')('a key that other users can read', async () => {
    const { stash, file, flags, run } = await newUser();
    writeFileSync(file, `stash:\n  api_key: ${stash.apiKey}\n`);
    chmodSync(file, 0o644);

    expect((await run('setup', ...flags)).stderr).toContain(
      'other users of this computer can read it',
    );
  });

  it('that ffmpeg is missing', async () => {
    const { folder, flags, run } = await newUser();
    vi.stubEnv('PATH', folder);
    onTestFinished(() => void vi.unstubAllEnvs());

    expect((await run('setup', ...flags)).stderr).toContain('ffmpeg is missing');
  });

  it.each([
    ['', ''],
    ['paths: []\n', ''],
    ['paths:\n  - stash: /other\n    local: /mnt/other # old\n', '# old'],
    ['paths:\n  - stash: LIBRARY\n    local: /mnt/gone # mine\n', '# mine'],
  ])('that the library lies under another path, with %j', async (before, kept) => {
    const { stash, folder, file, port, type, run, text } = await newUser();
    await stash.seed.video('Walks/kites.mp4');
    const here = join(folder, "Mira's videos #1");
    mkdirSync(here);
    renameSync(join(stash.library, 'Walks'), join(here, 'Walks'));
    if (before) writeFileSync(file, before.replace('LIBRARY', stash.library));

    const { said } = await type([stash.url, stash.apiKey, '', port, folder, `"${here}"`]);

    expect(said).toMatch(/✗ .* does not hold the videos that Stash lists, such as .*kites\.mp4/);
    expect(text()).toContain(kept);
    const [{ value }] = (await run('config', 'show', '--json'))
      .json()
      .filter(({ key }) => key === 'paths');
    expect(value).toContainEqual({ stash: stash.library, local: here });
    expect(value).toHaveLength(kept === '# old' ? 2 : 1);
  });
});

it('quotes the folders in the command for the boot', () => {
  const unix = {
    platform: 'linux',
    node: '/usr/bin/node',
    main: '/opt/s/main.js',
    folder: "/home/Mira's 100%",
    usesNpx: true,
  };
  const windows = {
    ...unix,
    platform: 'win32',
    node: 'C:\\Program Files\\node.exe',
    main: 'C:\\s\\main.js',
    folder: 'D:\\My Steward',
  };

  expect(startCommands(unix)).toMatchObject({
    start: 'npx steward serve',
    atBoot: {
      command: String.raw`@reboot cd '/home/Mira'\''s 100\%' && /usr/bin/node /opt/s/main.js serve >/dev/null 2>&1`,
    },
  });
  expect(startCommands(windows).atBoot.command).toContain(
    String.raw`/tr "cmd /c cd /d \"D:\My Steward\" && \"C:\Program Files\node.exe\" \"C:\s\main.js\" serve"`,
  );
});
