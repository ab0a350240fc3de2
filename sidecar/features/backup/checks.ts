import { check, type DoctorCheck } from '../../core/checks.ts';
import type { BackupServices } from './services.ts';

export const checks: DoctorCheck<BackupServices>[] = [
  {
    run: async ({ backups }) => [
      await check('Folder for backups', () => backups.disk.check(), 'warning'),
    ],
  },
];
