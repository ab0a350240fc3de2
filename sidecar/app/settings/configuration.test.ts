import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderForTest } from '../../../test/support/folder.ts';
import { Inputs } from '../../config/inputs.ts';
import { Configuration } from './configuration.ts';
import { pickInstance, readInstances } from './instances.ts';

/** `files` is steward.yml, or several files by name. */
function configured(files, env = {}, instance = undefined) {
  const folder = folderForTest();
  const named =
    typeof files === 'string' || Buffer.isBuffer(files) ? { 'steward.yml': files } : files;
  for (const [name, text] of Object.entries(named ?? {})) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const saved = {};
  const memory = (scope) => ({
    get: (key) => saved[scope]?.[key],
    set: (entries) => (saved[scope] = entries),
  });
  const { layers } = pickInstance(readInstances(new Inputs(env, folder)), instance);
  const configuration = new Configuration(layers, { memory, transaction: (work) => work() });
  const from = (key) =>
    configuration
      .describe()
      .find((row) => row.key === key)
      .from.replace(`${folder}/`, '');
  return Object.assign(configuration, { folder, scopes: saved, from });
}

it('lets the environment win over the file, and the file over the UI', () => {
  const configuration = configured('port: 1\nhost: "::"\npolicies: {scene: {title: ignore}}', {
    STEWARD_PORT: '2',
    STEWARD_HOST: '',
  });
  configuration.change({ policies: { scene: { code: 'apply' } } });
  expect(configuration.settings).toMatchObject({
    port: 2,
    host: '::',
    policies: { scene: { title: 'ignore', code: 'apply' } },
  });
  expect(
    ['port', 'host', 'policies.scene.code', 'request_timeout'].map(configuration.from),
  ).toEqual(['STEWARD_PORT', 'steward.yml', 'saved', 'default']);
  expect(() => configuration.change({ policies: { scene: { title: 'apply' } } })).toThrow(
    /set by .*steward\.yml/,
  );
  expect(() => configuration.change({ stash: { url: 'http://example.com' } })).toThrow(
    'in the environment or steward.yml',
  );
});

it('keeps a name with dots in it whole', () => {
  const configuration = configured(undefined);
  configuration.change({ identify: { abbreviations: { 'l.f': 'Lantern Films' } } });
  expect(configuration.settings.identify.abbreviations).toEqual({ 'l.f': 'Lantern Films' });
});

it('starts although a saved value no longer fits', () => {
  const configuration = configured(undefined);
  configuration.scopes.settings = {
    values: { sync: { pictures: true, gone: 1 }, exclude: { genders: ['MALE', 'X'] } },
  };
  expect(configuration.settings).toMatchObject({
    sync: { pictures: true },
    exclude: { genders: ['MALE'] },
  });
});

describe('the file', () => {
  it.each(['', '# nothing yet\n', '---\n', 'sync:\npolicies: ~\nincludes:\ninstances:\n'])(
    'may say nothing: %j',
    (file) => {
      expect(configured(file).settings).toEqual(configured(undefined).settings);
    },
  );

  it('is read as people write it', () => {
    const text =
      '\ufeffSync: {Pictures: Yes}\r\nexclude: {tags: 0815, genders: [male]}\r\ndata: kept\r\nupdate_days: [Monday, FRIDAY]\r\nupdate_times: 4:30\r\n';
    const { settings, folder } = configured(Buffer.from(text, 'utf16le'));
    expect(settings).toMatchObject({
      sync: { pictures: true },
      exclude: { tags: ['0815'], genders: ['MALE'] },
      data: join(folder, 'kept'),
      update_days: ['monday', 'friday'],
      update_times: ['4:30'],
    });
  });

  it.each([
    ['port: 1\nsnyc: {}', /line 2: snyc: no such setting. Did you mean "sync"/],
    ['port: 1\napi_key: x', /line 2: api_key: no such setting. Did you mean "stash.api_key"/],
    ['port: 1\nSync:\n  Pictures: maybe', /line 3: sync.pictures: expected true or false/],
    [
      'policies:\n  scene:\n    titel: apply',
      /line 3: policies.scene.titel: a scene has no such field/,
    ],
    ['schedules: {sync: {cron: daily}}', /cron expression/],
    ['schedules: {sync: {cron: "0 3 * * *", interval: 1h}}', /either this or/],
    ['update_times:\n  - 03:00\n  - 25:00', /line 3: update_times.1: expected a time/],
    ['update_days: [mondy]', /line 1: update_days.0: .*"monday"/],
    ['- port', /line 1: expected settings/],
    ['stash: {api_key:hunter2 x: y}', /stash.api_key:…: expected a colon and a space/],
    [
      'port: 1\nincludes: [gone.yml]',
      /line 2: includes.0: cannot read .*gone.yml \(there is no such file/,
    ],
    ['includes: ./steward.yml', /line 1: includes.0: .* in a cycle/],
    ['stash:\n  api_key: ${KEY}', /line 2: stash.api_key: set the variable KEY/],
    ['stash:\n  api_key_file: gone', /line 2: stash.api_key_file: cannot read/],
    ['instances:\n  a:\n    port: 1', /line 3: instances.a.port: .*top level/],
    ['instances:\n  a: {sync: {pictures: on}}', /line 2: instances.a: it needs `stash.url`/],
    ['instances:\n  a:\n', /line 2: instances.a: it needs `stash.url`/],
    ...['backups.folder', 'watch.folder', 'watch.work', 'watch.failed'].map((key) => {
      const folder = `${key.replace('.', ': {')}: one}`;
      return [
        `instances:\n  a: {stash: {url: "http://a"}, ${folder}}\n  b: {stash: {url: "http://b"}, ${folder}}`,
        `line 3: instances.b: it has the same ${key} as "a"`,
      ];
    }),
    ['instances:\n  ../a: {stash: {url: "http://a"}}', /line 2: .*expected a name/],
    [
      'stash: {url: "http://a"}\ninstances:\n  a: {}\n  b: {}',
      /line 4: instances.b: .*same stash.url as "a"/,
    ],
  ])('names the line and the fix for %j', (file, message) => {
    expect(() => configured(file)).toThrow(message);
  });

  it('is refused for a wrong value that a later one overrides', () => {
    expect(() => configured('port: many', { STEWARD_PORT: '1' })).toThrow(
      /line 1: port: expected a number/,
    );
  });

  it('is valid wherever the manual shows one', () => {
    const examples = readdirSync('docs', { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.md'))
      .flatMap((name) => [
        ...readFileSync(join('docs', name), 'utf8').matchAll(/```yaml\n(# steward\.yml\n.*?)```/gs),
      ]);
    expect(examples.length).toBeGreaterThan(3);
    for (const [, text] of examples) {
      const files = { 'steward.yml': text, 'common.yml': '', 'secrets.yml': '', 'keys/home': 'x' };
      const [, instance] = /^instances:\n +(\w+)/m.exec(text) ?? [];
      expect(() => configured(files, { ARCHIVE_KEY: 'x' }, instance), text).not.toThrow();
    }
  });
});

describe('includes', () => {
  const files = {
    'steward.yml': 'includes: [parts/a.yml, b.yml]\nport: 1\nschedules: {sync: {interval: 1h}}',
    'parts/a.yml': 'includes: deep/c.yml\nport: 2\nhost: a\nexclude: {tags: [A], genders: MALE}',
    'parts/deep/c.yml':
      'mapping: {files: maps}\nschedules: {sync: {cron: "0 1 * * *", enabled: no}}',
    'b.yml': 'includes: parts/deep/c.yml\nhost: b\nexclude: {tags: [B]}',
  };

  it('nest; later values win, maps merge, lists are replaced, and paths are relative', () => {
    const { settings, folder, from } = configured(files);
    expect(settings).toMatchObject({
      port: 1,
      host: 'b',
      exclude: { tags: ['B'], genders: ['MALE'] },
      mapping: { files: [join(folder, 'parts/deep/maps')] },
    });
    expect(settings.schedules.sync).toEqual({ enabled: false, interval: '1h' });
    expect(from('exclude.genders')).toBe('parts/a.yml');
  });

  it('name the included file in a fault, and every file of a cycle', () => {
    expect(() => configured({ ...files, 'b.yml': '\nprot: 1' })).toThrow(
      /b\.yml, line 2: prot: .*"port"/,
    );
    expect(() => configured({ ...files, 'parts/deep/c.yml': 'includes: ../a.yml' })).toThrow(
      /c\.yml, line 1: .*a\.yml > .*c\.yml > .*a\.yml/,
    );
  });
});

describe('instances', () => {
  const file = `
stash: { api_key: shared }
exclude: { tags: [Trailer] }
mapping: { files: [maps], beside_videos: no }
paths: [{ stash: /data, local: /mnt }]
instances:
  home: { stash: { url: 'http://home' } }
  Archive: { stash: { url: 'http://archive', api_key: own }, exclude: { genders: MALE }, data: old, mapping: { files: old-maps } }`;
  const env = {
    STASH_URL: 'not even valid',
    STASH_API_KEY: 'ignored',
    STEWARD_DATA: '/srv/steward',
  };

  it('inherit the top level, but for folders', () => {
    expect(configured(file, env, 'home').settings).toMatchObject({
      stash: { url: 'http://home', api_key: 'shared' },
      data: '/srv/steward/instances/home',
      mapping: { files: [], beside_videos: false },
      paths: [],
    });
    const { settings, folder } = configured(file, env, 'archive');
    expect(settings).toMatchObject({
      stash: { api_key: 'own' },
      exclude: { tags: ['Trailer'], genders: ['MALE'] },
      data: join(folder, 'old'),
      mapping: { files: [join(folder, 'old-maps')] },
    });
  });

  it('may be a bare name', () => {
    expect(configured('stash: {url: "http://a"}\ninstances:\n  home:\n', env).settings.data).toBe(
      '/srv/steward/instances/home',
    );
  });

  it('are picked by name', () => {
    expect(() => configured(file, env)).toThrow('--instance. There are: home, Archive.');
    expect(() => configured(file, env, 'hoem')).toThrow('Did you mean "home"?');
    expect(() => configured('', {}, 'home')).toThrow('has no "instances"');
  });
});

describe('secrets', () => {
  it.each([
    [{}, { STASH_API_KEY: 'hunter2' }],
    [{ key: 'hunter2\n' }, { STASH_API_KEY_FILE: 'key' }],
    [
      {
        'steward.yml': 'includes: a/b.yml',
        'a/b.yml': 'stash: {api_key_file: key}',
        'a/key': '\ufeffhunter2\r\n',
      },
      {},
    ],
    [{ 'steward.yml': 'stash:\n  api_key: ${KEY}', key: 'hunter2' }, { KEY_FILE: 'key' }],
  ])('come from %j and %j, and are never shown', (files, env) => {
    const configuration = configured(files, env);
    expect(configuration.settings.stash.api_key).toBe('hunter2');
    expect(configuration.view().secrets).toEqual(['stash.api_key']);
    expect(JSON.stringify([configuration.view(), configuration.describe()])).not.toContain(
      'hunter2',
    );
  });

  const endpoints = ['a', 'b', 'c'].map((name) => ({
    endpoint: `https://${name}.example/graphql`,
    api_key: `hunter-${name}`,
  }));

  it('in a list stay hidden, and stay with their items as the list changes', () => {
    const configuration = configured(undefined);
    configuration.change({ endpoints }, 'api');
    const saved = configuration.scopes;
    expect(
      JSON.stringify([configuration.view(), configuration.describe(), saved.settings]),
    ).not.toContain('hunter');

    const [a, , c] = configuration.view().values.endpoints;
    configuration.change({ endpoints: [{ ...c, sync: false }, a] }, 'api');
    expect(configuration.settings.endpoints).toMatchObject([endpoints[2], endpoints[0]]);
    expect(JSON.stringify(saved)).not.toContain('hunter-b');
    expect(() => configuration.change({ endpoints: [c] }, 'api')).toThrow('changed meanwhile');

    saved.secrets = {};
    expect(configuration.view().secrets).toEqual([]);
  });

  it('do not follow a new address unless they are entered again', () => {
    const configuration = configured(undefined, { STASH_API_KEY: 'hunter2' });
    configuration.change({ endpoints }, 'api');
    const {
      stash,
      endpoints: [a],
    } = configuration.view().values;
    const endpoint = 'https://elsewhere.example/graphql';
    for (const api_key of [a.api_key, stash.api_key])
      expect(() => configuration.change({ endpoints: [{ endpoint, api_key }] }, 'api')).toThrow(
        'another address',
      );
    configuration.change({ endpoints: [{ endpoint, api_key: 'hunter-a' }] }, 'api');
    expect(configuration.settings.endpoints).toMatchObject([{ endpoint, api_key: 'hunter-a' }]);
  });
});

it.each([
  [{ STASH_URL: 'localhost:9999' }, /^STASH_URL: expected an address that starts with http/],
  [{ STEWARD_PORT: 'many' }, /^STEWARD_PORT: expected a number/],
  [{ STEWARD_CONFIG: 'missing.yml' }, /missing.yml \(there is no such file\)/],
  [{ STASH_API_KEY_FILE: '.' }, /^STASH_API_KEY_FILE: .*it is a folder/],
  [{ STASH_API_KEY: 'a', STASH_API_KEY_FILE: 'b' }, /not both/],
])('refuses %o', (env, message) => {
  expect(() => configured(undefined, env)).toThrow(message);
});
