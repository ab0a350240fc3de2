// Times the Plex provider's matches in a small library and in a large one.
//   npm run bench -- plex [SMALL] [LARGE]
// It needs STASH_URL and STASH_API_KEY of a real Stash that is empty, and is to be thrown away:
// scenes go straight into its database, and stay there.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'graphql';
import { pino } from 'pino';
import { Steward } from '../../sidecar/app/steward.ts';
import { createApp } from '../../sidecar/http/server.ts';
import { KINDS } from '../../sidecar/model/fields.ts';
import { listen, stopListening } from '../../sidecar/serve/listen.ts';
import { readScenes } from '../../sidecar/servers/stash/scene-details.ts';
import { connectAgent } from '../../test/plex/plex-agent.ts';
import { liveSetting } from '../../test/support/live.ts';

/** Few enough that no scene is matched twice: the first match also stores its key. */
const ROUNDS = 100;
const sizes = [Number(process.argv[2] ?? 1000), Number(process.argv[3] ?? 100_000)];

const data = mkdtempSync(join(tmpdir(), 'steward-bench-'));
const access = { url: liveSetting('STASH_URL'), api_key: liveSetting('STASH_API_KEY') };
const values = { data, stash: access, request_timeout: 600, plex: { enabled: true } };
const steward = await Steward.open({
  layers: [{ name: 'bench', values }],
  log: pino({ level: 'silent' }),
});
const { stash } = steward;
if ((await Promise.all(KINDS.map((kind) => stash.count(kind)))).some(Boolean)) {
  throw new Error('This benchmark fills a Stash with rubbish, so give it an empty one.');
}
const pluginPackage = { version: '', index: '', zip: Buffer.alloc(0) };
const { server, port } = await listen(
  createApp(() => [{ steward, pluginPackage }]),
  '127.0.0.1',
  0,
);
const agent = await connectAgent(`http://127.0.0.1:${port}/plex/${steward.plex.secret.value}`);

/** Each video has a folder of its own, and every tenth has the same name. */
const pathOf = (n: number) => `Studio ${n % 50}/Set ${n}/${n % 10 ? `Tour ${n}` : 'video'}.mp4`;

let count = 0;
async function grow(to: number) {
  const numbers = `WITH RECURSIVE all_of(n) AS (SELECT ${count + 1} UNION ALL SELECT n + 1 FROM all_of WHERE n < ${to})`;
  const time = `'2024-01-01T00:00:00Z'`;
  for (const [table, columns] of [
    [
      'folders (id, path, mod_time, created_at, updated_at)',
      `n, '/media/Studio ' || (n % 50) || '/Set ' || n, ${time}, ${time}, ${time}`,
    ],
    [
      'files (id, basename, parent_folder_id, size, mod_time, created_at, updated_at)',
      `n, iif(n % 10, 'Tour ' || n, 'video') || '.mp4', n, 1000, ${time}, ${time}, ${time}`,
    ],
    [
      'video_files (file_id, duration, video_codec, format, audio_codec, width, height, frame_rate, bit_rate)',
      `n, 600, 'h264', 'mp4', 'aac', 1920, 1080, 25, 1000`,
    ],
    ['files_fingerprints (file_id, type, fingerprint)', `n, 'oshash', printf('%016x', n)`],
    ['scenes (id, title, created_at, updated_at)', `n, 'Scene ' || n, ${time}, ${time}`],
    ['scenes_files (scene_id, file_id, "primary")', 'n, n, 1'],
  ]) {
    const sql = `${numbers} INSERT INTO ${table} SELECT ${columns} FROM all_of`;
    await stash.graphql.request(
      parse('mutation Seed($sql: String!) { execSQL(sql: $sql) { rows_affected } }'),
      { sql },
    );
  }
  count = to;
}

async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function expectMatch(file: string, n?: number) {
  const title = (await agent.match(file))?.title;
  if (title !== (n && `Scene ${n}`)) throw new Error(`${file} was matched to ${title}.`);
}

const matchOf = (n: number) => timed(() => expectMatch(`/data/${pathOf(n)}`, n));

/** `n` is a multiple of ten. */
const CASES: Record<string, (n: number) => Promise<number>> = {
  'Stash alone: one scene by id': (n) => timed(() => readScenes(stash, [String(n - 3)])),
  'Match by full path': (n) => timed(() => expectMatch(`/media/${pathOf(n - 1)}`, n - 1)),
  'Match by ending': (n) => matchOf(n - 2),
  'Match by name alone': (n) => timed(() => expectMatch(`Tour ${n - 4}.mp4`, n - 4)),
  'Match of a name that a tenth share': matchOf,
  'Match of a scene just added': async () => grow(count + 1).then(() => matchOf(count)),
  Miss: (n) => timed(() => expectMatch(`/data/Unknown ${n}.mp4`)),
  'Miss in a folder that never had a match': (n) =>
    timed(() => expectMatch(`/else/Unknown ${n}.mp4`)),
};

const medians: Record<string, number[]> = {};
for (const size of sizes) {
  await grow(size);
  steward.store.memory('source:plex').set({ coverage: undefined });
  const listing = await timed(() => steward.plex.catchUp(new AbortController().signal));
  (medians['Warming up, once'] ??= []).push(listing);
  const times = Object.keys(CASES).map((): number[] => []);
  // The cases take turns, so that a busy moment of the machine falls on them all.
  for (let round = 0; round < ROUNDS; round += 1) {
    const n = 10 * (1 + ((round * 7919) % Math.floor(size / 10)));
    for (const [index, measure] of Object.values(CASES).entries())
      times[index].push(await measure(n));
  }
  for (const [index, name] of Object.keys(CASES).entries()) {
    (medians[name] ??= []).push(times[index].sort((a, b) => a - b)[ROUNDS / 2]);
  }
}

const rounded = (value: number) => Number(value.toFixed(2));
console.table(
  Object.fromEntries(
    Object.entries(medians).map(([name, [small, large]]) => [
      name,
      {
        [`ms at ${sizes[0]}`]: rounded(small),
        [`ms at ${sizes[1]}`]: rounded(large),
        ratio: rounded(large / small),
      },
    ]),
  ),
);
await stopListening(server);
await steward.close();
rmSync(data, { recursive: true });
