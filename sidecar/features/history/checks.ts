import { check, type DoctorCheck } from '../../core/checks.ts';
import type { Services } from '../../core/services.ts';
import { historyInWords } from './retention.ts';
import type { Settings } from './settings.ts';

export const checks: DoctorCheck<Services<Settings>>[] = [
  {
    withoutStash: true,
    run: async (steward) => [await check('History', () => historyInWords(steward))],
  },
];
