import type { Background } from '../../core/background.ts';
import type { Shell } from '../../core/commands/shell.ts';
import type { Services } from '../../core/services.ts';
import { plural } from '../../model/collections.ts';
import { exportAfterApplies, exportAfterCommand } from './after-apply.ts';
import type { Settings } from './settings.ts';

export const background: Background<Services<Settings>>[] = [
  {
    name: 'The NFO export after each apply',
    dependsOn: ({ settings }) => settings.nfo.export.after_apply,
    run: exportAfterApplies,
  },
];

export async function afterCommand(
  steward: Services<Settings>,
  shell: Shell,
  since: number,
): Promise<void> {
  const run = await exportAfterCommand(steward, since, shell.monitor);
  const written = run?.result?.applied?.written;
  if (written) shell.say(`Exported ${plural(written, 'file')} for media servers.`);
  if (run && run.state !== 'done') shell.fail();
}
