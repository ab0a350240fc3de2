// Every release's data folder and backup must open in this one. Never remake or edit a fixture of a
// release that has shipped: if this fails, a migration is missing.
import { cpSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { pino } from 'pino';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Steward } from '../../sidecar/app/steward.ts';
import { Listener } from '../../sidecar/demo/listener.ts';
import { StashSeeder } from '../../sidecar/demo/seeding/stash.ts';
import { stashBoxStandIn } from '../../sidecar/demo/stash-box/server.ts';
import { stashStandIn } from '../../sidecar/demo/stash/server.ts';
import { toDataUrl } from '../../sidecar/lib/http/download.ts';
import { VERSION } from '../../sidecar/lib/system/package.ts';
import { Stash } from '../../sidecar/servers/stash/stash.ts';
import { dataFileOf } from '../../sidecar/store/store.ts';
import { withDatabase } from '../support/database.ts';
import { folderForTest } from '../support/folder.ts';
import { KINDS, listingOf, stateOf, undoAll } from './library.ts';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const apiKey = 'kite-string';

async function listen(handler) {
  const listener = await new Listener(handler).start();
  onTestFinished(() => listener.stop());
  return listener.url;
}

/** Empty servers, of which Stash can be given a library with its ids and times of creation. */
async function servers(folder: string) {
  let time = new Date();
  const url = await listen(stashStandIn({ apiKey, folder, now: () => time }));
  const box = await listen(stashBoxStandIn({ apiKey }));
  const seed = new StashSeeder(new Stash(url, apiKey), folder);
  await seed.setEndpoints([
    { name: 'Demo Box', endpoint: `${box}/graphql`, apiKey, perMinute: 60_000 },
  ]);

  async function fill({ entities, files }, contents) {
    const put = (path: string) => {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), contents[files[path]]);
    };
    for (const kind of KINDS) {
      let next = 1;
      const own = entities.filter((each) => each.kind === kind).sort((a, b) => a.id - b.id);
      for (const { id, createdAt, video } of own) {
        time = new Date(createdAt);
        for (; next < Number(id); next += 1)
          await seed.stash.destroy(kind, (await seed.create(kind, { name: 'Gone' })).id);
        if (video) put(video);
        await (video ? seed.scan() : seed.create(kind, { name: `To be named ${id}` }));
        next += 1;
      }
    }
    time = new Date();
    for (const { kind, id, fields, picture } of entities) {
      const pictures = Object.entries(picture).map(([name, digest]) => [
        name,
        { url: toDataUrl({ type: 'image/png', bytes: Buffer.from(contents[digest]) }) },
      ]);
      await seed.update(kind, id, { ...fields, ...Object.fromEntries(pictures) });
    }
    Object.keys(files).forEach(put);
  }
  return { url, box, seed, fill };
}

/** The data names folders and a port that are gone. Only their spelling changes, in every table. */
function relocate(data: string, moves: [from: string, to: string][]) {
  withDatabase(dataFileOf(data), (db) => {
    const columns = db.all<{ owner: string; name: string }>(
      `SELECT t.name AS owner, c.name FROM data.sqlite_schema t, pragma_table_info(t.name) c
        WHERE t.type = 'table' AND c.type = 'TEXT'`,
    );
    for (const { owner, name } of columns)
      for (const move of moves)
        db.run(`UPDATE "${owner}" SET "${name}" = replace("${name}", ?, ?)`, ...move);
  });
}

/** The order of the settings follows that of the features, and is no promise. */
const withSettingsByKey = (listing) => ({
  ...listing,
  settings: listing.settings.toSorted((a, b) => a.key.localeCompare(b.key)),
});

it('has the fixtures of this release', () => {
  expect(readdirSync(FIXTURES)).toContain(VERSION);
});

describe.each(readdirSync(FIXTURES))('from %s', (release) => {
  const at = (name: string) => join(FIXTURES, release, name);

  it.each(['data folder', 'backup'])(
    'the %s opens whole, and is undone',
    { tags: ['ffmpeg'] },
    async (form) => {
      const [data, library] = [folderForTest(), realpathSync(folderForTest())];
      const { url, box, seed, fill } = await servers(library);
      async function open() {
        const layers = [{ name: 'the test', values: { stash: { url, api_key: apiKey }, data } }];
        return Steward.open({ layers, log: pino({ level: 'silent' }) });
      }
      const text = readFileSync(at('expected.json'), 'utf8');
      const { places, listing, upload } = JSON.parse(text);

      if (form === 'data folder') cpSync(at('data'), data, { recursive: true });
      const first = await open();
      if (form === 'backup') await first.backups.restore(at('backup.zip'), 'command');
      const [listed, isSound] = [listingOf(first), first.store.isSound()];
      await first.close();

      expect(isSound).toBe(true);
      expect(withSettingsByKey(listed)).toMatchObject(withSettingsByKey(listing));
      expect(readFileSync(join(data, upload.path), 'utf8')).toBe(upload.text);

      const moves = [
        [places.library, library],
        [places.data, data],
        [places.box, box],
      ];
      relocate(data, moves);
      const expected = JSON.parse(
        moves.reduce((all, [from, to]) => all.replaceAll(from, to), text),
      );
      await fill(expected.library, unzipSync(readFileSync(at('contents.zip'))));
      const steward = await open();
      onTestFinished(() => steward.close());

      expect(await undoAll(steward)).toEqual(expected.reports);
      const { entities, files } = await stateOf(seed, listing.history);
      expect(entities).toMatchObject(expected.undone.entities);
      expect(files).toEqual(expected.undone.files);
    },
  );
});
