// What was last seen is stored, so a change while Steward is off counts too.
import type { Background } from '../../core/background.ts';
import type { Services } from '../../core/services.ts';
import { stampOf, steadyStamps } from '../../lib/system/stamps.ts';
import { digestOfJson } from '../../lib/text/digest.ts';
import { ANYWHERE } from './allowed-paths.ts';
import { filesUnder } from './folders.ts';
import { MappingSchedule } from './runs.ts';
import type { Settings } from './settings.ts';
import { isMappingName } from './text-files.ts';

const FILE_POLL = 1000;

const isOn = ({ schedules }: Settings): boolean =>
  MappingSchedule.parse(schedules.mapping).on_change;

const importChangedMappings: Background<Services<Settings>> = {
  name: 'Watching the mapping files',
  dependsOn: ({ settings }) => isOn(settings) && settings.mapping.files,
  async run({ settings, store, runs, pollInterval }, signal) {
    const memory = store.memory('events');
    if (!isOn(settings)) {
      memory.set({ mappings: undefined });
      return;
    }
    const readStamp = (): Promise<string> => stampOfAll(settings.mapping.files);
    if (!memory.get('mappings')) memory.set({ mappings: await readStamp() });
    for await (const stamp of steadyStamps(readStamp, pollInterval(FILE_POLL), signal)) {
      if (stamp === memory.get('mappings')) continue;
      runs.enqueue('mapping', {}, 'event');
      memory.set({ mappings: stamp });
    }
  },
};

export const background = [importChangedMappings];

/** A value that changes when any of these files changes, or any mapping file in these folders. */
async function stampOfAll(paths: readonly string[]): Promise<string> {
  const stamps: string[][] = [];
  for (const path of paths) {
    const below = await filesUnder(path, ANYWHERE.allows, () => undefined).catch(() => undefined);
    stamps.push(...(below?.filter(isMappingName) ?? [path]).map((file) => [file, stampOf(file)]));
  }
  return digestOfJson(stamps);
}
