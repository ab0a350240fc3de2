import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { faultOfImport } from '../../scripts/import-rules.js';
import { FEATURES } from './features.ts';
import { loadParts } from './parts.ts';

const SIDECAR = join(import.meta.dirname, '..');
const FOLDERS = readdirSync(join(SIDECAR, 'features'));
const PARTS = 'background checks commands router routes runs services settings source'.split(' ');

it.each(FOLDERS)('lists the feature %s, with every part that its folder has', async (name) => {
  const { [name]: feature } = await import(`../features/${name}/index.ts`);
  const files = readdirSync(join(SIDECAR, 'features', name));

  expect(FEATURES).toContain(feature);
  expect(Object.keys(feature).sort()).toEqual(PARTS.filter((part) => files.includes(`${part}.ts`)));
});

it('has no run, source or route twice', async () => {
  const names = [
    ...(await loadParts('runs')).flatMap(({ runs }) => runs.map(({ kind }) => `run ${kind}`)),
    ...(await loadParts('source')).map(({ source }) => `source ${source.name}`),
    ...(await loadParts('routes')).flatMap(({ routes }) => Object.keys(routes)),
  ];

  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

it('lets features name the same section of the settings only if it is the same schema', async () => {
  const sections = (await loadParts('settings')).flatMap(({ settings }) =>
    Object.entries(settings),
  );
  const last = new Map(sections);

  expect(sections.filter(([key, schema]) => last.get(key) !== schema)).toEqual([]);
});

it.each([
  ['features/plex/push.ts', './server.ts', undefined],
  ['features/plex/push.ts', '../../shared/record/record.ts', undefined],
  ['app/features.ts', '../features/plex/index.ts', undefined],
  ['features/plex/push.ts', '../nfo/index.ts', 'A feature does not import another'],
  ['features/plex/push.ts', '../../app/steward.ts', 'features may not use app'],
  ['changes/changes.ts', '../core/source.ts', 'changes may not use core'],
  ['http/server.ts', '../features/plex/index.ts', 'Only app/features.ts names a feature'],
])('judges an import in %s of %s', (file, specifier, fault) => {
  expect(faultOfImport(join(SIDECAR, file), specifier)).toEqual(
    fault && expect.stringContaining(fault),
  );
});
