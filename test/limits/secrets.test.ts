import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, it, onTestFinished, vi } from 'vitest';
import { secretsIn } from '../../sidecar/app/settings/secrets.ts';
import { Steward } from '../../sidecar/app/steward.ts';
import { jsonReply, Listener } from '../../sidecar/demo/listener.ts';
import { MATCH_PATH, MOVIE } from '../../sidecar/features/plex/contract.ts';
import { API } from '../../sidecar/http/api.ts';
import { png } from '../nfo/library.ts';
import { smtpReceiver } from '../notify/receivers.ts';
import { serversForTest } from '../support/servers.ts';
import { command, folderForTest, serveForTest } from '../support/steward.ts';
import { encodeMp4 } from '../support/videos.ts';

/** As a careless server complains: with all that it was sent. */
const echoOf = ({ url, headers }) =>
  `${headers.apikey ?? headers['x-plex-token'] ?? headers.authorization} ${url}`;

const filesBelow = (folder: string) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));

/** How many settings the schema marks as secret. */
const secretsOf = (schema: object) => JSON.stringify(schema).split('"writeOnly":true').length - 1;

it(
  'lets no secret into a log, a backup, a reply or a published file',
  { tags: ['ffmpeg'], timeout: 180_000 },
  async () => {
    const { stash, box } = await serversForTest();
    const echo = await new Listener(async (request) =>
      jsonReply(400, { error: echoOf(request) }),
    ).start();
    onTestFinished(() => echo.stop());
    const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    onTestFinished(() => stderr.mockRestore());
    const folder = folderForTest();
    const data = join(folder, 'data');
    const values = {
      stash: { url: stash.url, api_key: stash.apiKey },
      data,
      port: 0,
      log_level: 'debug',
    };
    writeFileSync(join(folder, 'steward.yml'), JSON.stringify(values));
    const steward = await Steward.open({ layers: [{ name: 'the test', values }], backOff: 1 });
    onTestFinished(() => steward.close());
    const service = await serveForTest(steward);
    const seen = new Map<string, string>();
    const note = (place: string, text: unknown) =>
      seen.set(
        place,
        (seen.get(place) ?? '') +
          (Buffer.isBuffer(text) ? text.toString('latin1') : JSON.stringify(text)),
      );

    const { url } = echo;
    const notifications = {
      discord: { own: { url: `${url}/api/webhooks/1/marzipan-discord`, titles: true } },
      slack: { own: { url: `${url}/services/marzipan-slack` } },
      telegram: { own: { server: url, token: '1:marzipan-telegram', chat_id: '1' } },
      ntfy: { own: { server: url, topic: 'marzipan-topic', token: 'marzipan-ntfy' } },
      email: { own: { ...(await smtpReceiver()).channel, password: 'marzipan-email' } },
      webhook: { own: { url: `${url}/hook?key=marzipan-query`, token: 'marzipan-webhook' } },
    };
    const saved = await service.call('PATCH', '/settings', {
      values: {
        notifications,
        endpoints: [{ endpoint: `${url}/graphql`, api_key: 'marzipan-endpoint' }],
        plex: { enabled: true, url, token: 'marzipan-plex' },
      },
    });
    note('saving', saved);
    // A new kind of secret needs its line above.
    expect(secretsIn(steward.settings)).toHaveLength(secretsOf(saved.body.schema));

    encodeMp4(join(stash.library, 'kites.mp4'));
    await stash.seed.scan();
    const [scene] = await stash.seed.all('scene');
    const remote = await box.seed.create('scene', { title: 'Kite Day' });
    await box.tagger.copy('scene', remote, { onto: scene });
    const ada = await stash.seed.create('performer', { name: 'Ada Lark', image: png(1) });
    await stash.seed.update('scene', scene.id, { cover: png(2), performers: [ada] });
    await stash.seed.video('LanternFilms.21.10.11.Harbour.Walk.mp4');
    const work = async (...kinds: string[]) => {
      for (const kind of kinds)
        await steward.runs
          .run(kind, kind === 'plex' ? {} : { apply: true }, {}, 'api')
          .catch((error) => note(kind, error.message));
    };
    await work('sync');
    await box.seed.edit('scene', remote, { title: 'Kite Festival' });
    await work('sync', 'identify', 'nfo-export', 'mp4-tag', 'plex');

    await box.seed.edit('scene', remote, { title: 'Kite Fair' });
    await steward.runs.run('sync', {});
    const refusal = (request) =>
      jsonReply(200, { errors: [{ message: echoOf(request), path: [] }], data: {} });
    const mend = stash.inject(refusal, { on: ({ isMutation }) => isMutation });
    await work('sync');
    mend();
    for (const fault of [refusal, (request) => jsonReply(502, echoOf(request))]) {
      box.inject(fault);
      await work('sync', 'identify');
      note('doctor', await command(['doctor'], {}, folder));
      box.mend();
    }
    for (const name of Object.keys(notifications)) {
      const { body } = await service.call('POST', '/notifications/test', {
        channel: `${name}.own`,
      });
      expect(body.state).toBe('failed');
      note('a test message', body);
    }
    await steward.runs.run('backup', {});

    note('config', await command(['config', 'show'], {}, folder));
    const runs = steward.runs.list(undefined, { offset: 0, limit: 100 }).items;
    const lists = Object.keys(API).flatMap((key) => /^GET ([^:]+)$/.exec(key)?.[1] ?? []);
    for (const path of [...lists, ...runs.map(({ id }) => `/runs/${id}/log`)])
      note(path, await service.call('GET', path));
    note('preview', await service.call('POST', '/publish/preview', { sceneId: scene.id }));
    note('the index', await (await fetch(`${service.url}/plugin/index.yml`)).text());
    await steward.plex
      .catchUp(new AbortController().signal)
      .catch((error) => note('plex', error.message));
    const match = await fetch(`${service.url}/plex/${steward.plex.secret.value}${MATCH_PATH}`, {
      method: 'POST',
      body: JSON.stringify({ type: MOVIE, filename: join(stash.library, 'kites.mp4') }),
    });
    note('the provider', await match.text());
    const zips = [
      readFileSync(steward.backups.backupFolder.list()[0].path),
      Buffer.from(await (await fetch(`${service.url}/plugin/steward.zip`)).arrayBuffer()),
    ];
    for (const [name, bytes] of zips.flatMap((zip) => Object.entries(unzipSync(zip))))
      note(name, Buffer.from(bytes));
    for (const path of [...filesBelow(stash.library), ...filesBelow(join(data, 'logs'))])
      note(path, readFileSync(path));
    note('standard error', stderr.mock.calls);

    const placesOf = (secret: string) =>
      [...seen].filter(([, text]) => text.includes(secret)).map(([place]) => place);
    expect(['marzipan', stash.apiKey, box.apiKey, steward.token].flatMap(placesOf)).toEqual([]);
    // The provider's address is its password: the user has to see it, and so has Plex.
    expect(
      placesOf(steward.plex.secret.value).filter(
        (place) => !['/plex', 'the provider'].includes(place),
      ),
    ).toEqual([]);
    // The work was done, and the keys did come back.
    expect(placesOf('Kite F')).toEqual(
      expect.arrayContaining([
        'steward.sqlite',
        'the provider',
        join(stash.library, 'kites.nfo'),
        join(stash.library, 'kites.mp4'),
      ]),
    );
    expect(placesOf('[key]')).toEqual(
      expect.arrayContaining(['doctor', '/runs', 'standard error']),
    );
  },
);
