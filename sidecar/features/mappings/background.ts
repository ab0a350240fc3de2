// Runs that follow an event. What was last seen is stored, so an event while Steward is off counts too.
import { createHash } from 'node:crypto';
import { RemoteError } from '../../lib/http/errors.ts';
import { isMappingName } from './text-files.ts';
import { filesUnder } from './folders.ts';
import { ANYWHERE } from './allowed-paths.ts';
import { PluginJobsDocument } from '../../servers/stash/generated.ts';
import { pause } from '../../lib/system/pause.ts';
import { stampOf, steadyStamps } from '../../lib/system/stamps.ts';
import type { Background } from '../../serve/supervise.ts';

const SCAN_POLL = 2000;
const FILE_POLL = 1000;

export const identifyAfterScans: Background = {
  name: 'Identifying after scans',
  needsStash: true,
  dependsOn: ({ schedules }) => schedules.identify.after_scan,
  async run({ settings, stash, store, runs }, signal) {
    const memory = store.memory('events');
    if (!settings.schedules.identify.after_scan) {
      memory.set({ scenes: undefined });
      return;
    }
    let hasScanned = false;
    async function look(): Promise<void> {
      // A short scan comes and goes between two looks at the queue, but its scenes stay.
      const scenes = await stash.count('scene');
      const { jobQueue } = await stash.graphql.request(PluginJobsDocument, {});
      const isScanning = (jobQueue ?? []).some(({ description }) =>
        description.startsWith('Scanning'),
      );
      const before = memory.get('scenes');
      if (!isScanning && (hasScanned || scenes > Number(before)))
        runs.enqueue('identify', { untried: true }, 'event');
      if (!isScanning && scenes !== before) memory.set({ scenes });
      hasScanned = isScanning;
    }
    while (!signal.aborted) {
      await look().catch((error: unknown) => {
        // The task buttons have said already that Stash is away.
        if (!(error instanceof RemoteError)) throw error;
      });
      await pause(SCAN_POLL, signal);
    }
  },
};

export const importChangedMappings: Background = {
  name: 'Watching the mapping files',
  dependsOn: ({ schedules, mapping }) => schedules.mapping.on_change && mapping.files,
  async run({ settings, store, runs }, signal) {
    const memory = store.memory('events');
    if (!settings.schedules.mapping.on_change) {
      memory.set({ mappings: undefined });
      return;
    }
    const look = (): Promise<string> => stampOfAll(settings.mapping.files);
    if (!memory.get('mappings')) memory.set({ mappings: await look() });
    for await (const stamp of steadyStamps(look, FILE_POLL, signal)) {
      if (stamp === memory.get('mappings')) continue;
      runs.enqueue('mapping', {}, 'event');
      memory.set({ mappings: stamp });
    }
  },
};

export const proposeDeclarations: Background = {
  name: 'Proposing the declared tags and studios',
  dependsOn: ({ tags, studios }) => [tags, studios],
  run({ settings: { tags, studios }, store, runs }) {
    const memory = store.memory('events');
    const declared = digestOf([tags, studios]);
    if (declared !== (memory.get('declared') ?? digestOf([[], []]))) {
      runs.enqueue('declare', {}, 'event');
      memory.set({ declared });
    }
    return Promise.resolve();
  },
};

const digestOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex');

/** Of files, and of the mapping files in folders. */
async function stampOfAll(paths: readonly string[]): Promise<string> {
  const stamps: string[][] = [];
  for (const path of paths) {
    const below = await filesUnder(path, ANYWHERE.allows, () => undefined).catch(() => undefined);
    stamps.push(...(below?.filter(isMappingName) ?? [path]).map((file) => [file, stampOf(file)]));
  }
  return digestOf(stamps);
}
