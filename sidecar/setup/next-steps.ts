// The commands that start Steward, now and at boot.
import { printable } from '../core/commands/terminal.ts';
import type { SetupResult } from './setup.ts';

export interface Installed {
  platform: NodeJS.Platform;
  node: string;
  /** The script that `steward` runs. */
  main: string;
  /** The folder to start in, which has steward.yml. */
  folder: string;
  /** The settings file, where `STEWARD_CONFIG` names it. */
  namedFile?: string;
  /** It was started through `npx`, so `steward` is not on the PATH. */
  usesNpx: boolean;
}

export function startCommands({
  platform,
  node,
  main,
  folder,
  namedFile,
  usesNpx,
}: Installed): Pick<SetupResult, 'start' | 'atBoot'> {
  const serve = `${usesNpx ? 'npx ' : ''}steward serve`;
  if (platform === 'win32') {
    const variable = namedFile ? `set \\"STEWARD_CONFIG=${namedFile}\\" && ` : '';
    const action = `cmd /c cd /d \\"${folder}\\" && ${variable}\\"${node}\\" \\"${main}\\" serve`;
    return {
      start: serve,
      atBoot: {
        how: 'To start it whenever you sign in, run this in a Command Prompt as an administrator:',
        command: `schtasks /create /tn Steward /sc onlogon /tr "${action}"`,
      },
    };
  }
  const variable = namedFile ? `STEWARD_CONFIG=${quoted(namedFile)} ` : '';
  const line = `@reboot cd ${quoted(folder)} && ${variable}${quoted(node)} ${quoted(main)} serve >/dev/null 2>&1`;
  return {
    start: variable + serve,
    // In a crontab, "%" ends the command.
    atBoot: {
      how: 'To start it at boot, run "crontab -e" and add this line:',
      command: line.replaceAll('%', '\\%'),
    },
  };
}

const quoted = (text: string): string =>
  /^[\w./@+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export function nextStepsInWords(result: SetupResult): string {
  const { file, changed, stashUrl, connection, start, atBoot } = result;
  const open = `Then reload Stash at ${stashUrl}, and choose Steward in its menu.`;
  const starting = ['Start Steward in this folder, and leave it running:', `  ${start}`];
  const next = {
    reached: [...starting, open],
    unreached: [
      ...starting,
      "Steward's tab will be missing in Stash until Stash can reach Steward.",
    ],
    serving: changed
      ? [
          'Steward is running with its old settings. Stop it, and start it again in this folder:',
          `  ${start}`,
          open,
        ]
      : ['Steward is running already. "steward doctor" tests its connections.'],
  };
  const saved = changed ? `Wrote ${file}.` : `${file} needed no change.`;
  return printable(
    ['', saved, '', ...next[connection], '', atBoot.how, `  ${atBoot.command}`].join('\n'),
  );
}
