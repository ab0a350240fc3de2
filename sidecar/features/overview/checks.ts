import { offlineMessage } from '../../changes/library/offline.ts';
import { check, type DoctorCheck } from '../../core/checks.ts';
import type { Services } from '../../core/services.ts';

export const checks: DoctorCheck[] = [
  {
    run: async (steward) => [await check('Library folders', () => seeLibrary(steward), 'warning')],
  },
];

async function seeLibrary({ disks }: Services): Promise<string> {
  const offline = await disks.refresh().offlineFolders();
  await disks.remember();
  if (offline.length > 0) throw new Error(offlineMessage(...offline));
  return 'none is offline';
}
