import { check, type DoctorCheck } from '../../core/checks.ts';
import type { Services } from '../../core/services.ts';
import { plural } from '../../model/collections.ts';
import { plexServerOf } from './push.ts';
import type { Settings } from './settings.ts';

export const checks: DoctorCheck<Services<Settings>>[] = [
  {
    run: async ({ settings }) =>
      settings.plex.url ? [await check('Steward to Plex', () => reachPlex(settings))] : [],
  },
];

async function reachPlex(settings: Settings): Promise<string> {
  const { length } = await plexServerOf(settings).filmLibraries();
  return plural(length, 'film library', 'film libraries');
}
