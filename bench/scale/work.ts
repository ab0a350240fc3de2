// The work that is measured. Each part starts from the library as it was built, and checks its result.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StashBoxSeeder } from '../../sidecar/demo/seeding/stash-box.ts';
import { writeYaml } from '../../sidecar/lib/text/yaml-write.ts';
import { StashBox } from '../../sidecar/servers/stash-box/stash-box.ts';
import { Front } from '../../test/support/front.ts';
import { forwardTo } from '../../test/support/live.ts';
import { measureCommand, type Environment } from '../kit/product.ts';
import { Service } from '../kit/service.ts';
import { bareScript, fullRead, requestPerEntity, stashIdentify } from './baselines.ts';
import { nameOf, range, sceneAt } from './fiction.ts';
import { DESCRIBED, RATES, type Library } from './library.ts';
import { WORK, type Measurement } from './report.ts';

type Part = (library: Library) => AsyncGenerator<Measurement>;

const EDITS = 5;
const IDLE_SECONDS = 30;
/** Above this, a bare script's writes are not repeated: the targets do not ask for them. */
const MOST_BARE = 10_000;

const run = (env: Environment, kind: string, options = {}) =>
  Service.during(env, (service) => service.run(kind, options));

async function* atDefaultRate(library: Library) {
  const { size, box } = library.site;
  if (size === 10_000) {
    await library.setEndpoint(RATES.default);
    const baseline = await requestPerEntity(library);
    yield { work: WORK.limitedSync, baseline, ...(await run(library.newSteward('rate'), 'sync')) };
  }
  if (size !== 1000) return;
  const front = await new Front(forwardTo(new URL(box.endpoint).origin)).start();
  const endpoint = front.url + new URL(box.endpoint).pathname;
  await library.blank();
  await library.setEndpoint(RATES.default, endpoint);
  const baseline = await stashIdentify(library, endpoint, () => front.requests.length);
  await front.stop();
  await library.blank();
  await library.setEndpoint(RATES.default);
  const identified = await run(library.newSteward('rate'), 'identify', { apply: true });
  assert.equal(await library.count(DESCRIBED), size);
  yield { work: WORK.limitedIdentify, baseline, ...identified };
}

/** It proposes details for every scene, and those are applied and undone. */
async function* sync(library: Library) {
  const { size } = library.site;
  const env = library.newSteward('sync');
  const first = await run(env, 'sync', { fill: true });
  assert.equal(first.result.proposals, size);
  yield { work: 'First sync, filling', ...first };

  const bare = (inputAt: (n: number) => object) =>
    size <= MOST_BARE ? bareScript(library, inputAt) : undefined;
  const writing = await bare((n) => ({ details: sceneAt(n).details }));
  const clearing = await bare(() => ({ details: null }));
  const applied = await run(env, 'apply', { filter: {} });
  assert.equal(await library.count(DESCRIBED), size);
  yield { work: WORK.apply, baseline: writing, ...applied };

  yield await laterSync(library, env);

  const undone = await run(env, 'undo', { batchId: applied.result.applied.batchId });
  assert.equal(await library.count(DESCRIBED), 0);
  yield { work: WORK.undo, baseline: clearing, ...undone };
  yield { work: 'Backup of the history', ...(await run(env, 'backup')) };
}

async function laterSync(library: Library, env: Environment) {
  const { endpoint, apiKey } = library.site.box;
  const client = new StashBox({ endpoint, apiKey, name: 'Bench', perMinute: RATES.unlimited });
  const seeder = new StashBoxSeeder(client.graphql);
  for (const id of library.upstreamIds.slice(0, EDITS))
    await seeder.edit('scene', id, { code: String(Date.now()) });
  await library.setEndpoint(RATES.default);
  const later = await run(env, 'sync');
  assert.equal(later.result.proposals, EDITS);
  return { work: WORK.laterSync, baseline: await fullRead(library), ...later };
}

async function* withProposals(env: Environment) {
  yield { work: 'Backup of the proposals', ...(await run(env, 'backup')) };
  const paths = ['proposals/summary', 'proposals/groups', 'batches'];
  const opened = await Service.during(env, (service) =>
    service.measure(() => Promise.all(paths.map((path) => service.call(`/api/v1/${path}`)))),
  );
  yield { work: 'Counts for Review and History', ...opened };
  yield { work: 'steward review', ...(await measureCommand(['review', '--json'], env)) };
  const idle = await Service.during(env, (service) =>
    sleep(IDLE_SECONDS * 1000).then(() => service.usage()),
  );
  yield { work: WORK.idle, ...idle, seconds: IDLE_SECONDS, peak: idle.resident };
}

/** Under another address the Stash-Box is a new endpoint, to which no scene is linked. */
async function* identify(library: Library) {
  const { size, box, kept } = library.site;
  const front = await new Front(forwardTo(new URL(box.endpoint).origin)).start();
  await library.setEndpoint(RATES.unlimited, front.url + new URL(box.endpoint).pathname);
  const config = join(kept, 'identify.yml');
  writeFileSync(config, 'identify:\n  include_linked: true\n');
  const env = { ...library.newSteward('identify'), STEWARD_CONFIG: config };
  const identified = await run(env, 'identify').finally(() => front.stop());
  assert.equal(identified.result.counts.certain, size);
  assert.equal(identified.result.proposals, size);
  yield { work: 'Identify', ...identified };
  yield* withProposals(env);
}

async function* plans(library: Library) {
  const { size } = library.site;
  const env = library.newSteward('plans');
  const organized = await run(env, 'organize', { template: '{studio}/{date} {title}.{ext}' });
  assert.equal(organized.result.counts.planned, size);
  yield { work: 'Organise, the plan', ...organized };
  const exported = await run(env, 'nfo-export');
  assert.equal(exported.result.counts.videos, size);
  yield { work: 'NFO export, the plan', ...exported };
}

/** Each entry changes seven fields: it keeps its scene's relations, and takes the next one's too. */
async function* mapping(library: Library) {
  const { size, folder } = library.site;
  const wantedAt = (n: number) => {
    const [own, next] = [sceneAt(n), sceneAt((n + 21) % size)];
    return {
      ...{ ...next, details: own.details, urls: [`https://example.com/walks/${n}`] },
      performers: [...new Set([...own.performers, ...next.performers])],
      tags: [...new Set([...own.tags, ...next.tags])],
    };
  };
  const entries = range(0, size).map((n) => {
    const { title, date, details, urls, studio, performers, tags } = wantedAt(n);
    const entry = {
      ...{ title, date, details, urls, studio: nameOf('studio', studio) },
      performers: performers.map((at) => nameOf('performer', at)),
      tags: tags.map((at) => nameOf('tag', at)),
    };
    return [join(folder, sceneAt(n).path), entry];
  });
  const file = join(folder, 'mapping.yaml');
  writeFileSync(file, writeYaml(Object.fromEntries(entries.splice(0))));

  const inputAt = (n: number) => {
    const wanted = wantedAt(n);
    return { ...library.inputOf(wanted), details: wanted.details, urls: wanted.urls };
  };
  const baseline = size <= MOST_BARE ? await bareScript(library, inputAt) : undefined;
  const ways = {
    [WORK.mapping]: (env: Environment) => run(env, 'mapping', { files: [file], apply: true }),
    [WORK.mappingCommand]: (env: Environment) =>
      measureCommand(['mapping', 'import', file, '--apply'], env),
  };
  for (const [work, carryOut] of Object.entries(ways)) {
    await library.reset();
    const imported = await carryOut(library.newSteward('mapping'));
    for await (const page of library.scenes('title tags { id }')) {
      for (const { n, title, tags } of page)
        assert.deepEqual([title, tags.length], [wantedAt(n).title, wantedAt(n).tags.length]);
    }
    yield { work, baseline, ...imported };
  }
}

export const PARTS: Record<string, Part> = { rate: atDefaultRate, sync, identify, plans, mapping };
