import { pino, type Logger } from 'pino';
import type { LogFiles } from './log-files.ts';

interface Line {
  time: string;
  level: string;
  msg: string;
  instance?: string;
  kind?: string;
  trigger?: string;
  err?: { stack?: string };
}

/** JSON lines, to the files and to standard error, where a person at a terminal gets plain ones. */
export function createLogger(level: string, files: LogFiles, instance?: string): Logger {
  const options = {
    level,
    base: instance ? { instance } : null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label: string) => ({ level: label }) },
  };
  function write(json: string): void {
    files.append(json);
    const line = JSON.parse(json) as Line;
    // A command prints its run's progress and problems itself.
    if (line.trigger === 'command' && level !== 'debug') return;
    process.stderr.write(process.stderr.isTTY ? plain(line) : json);
  }
  return pino(options, { write });
}

function plain({ time, level, msg, instance, kind, err }: Line): string {
  const about = [instance, kind].filter(Boolean).join(' ');
  const parts = [
    new Date(time).toLocaleTimeString('en-GB'),
    level !== 'info' && level.toUpperCase(),
    about && `[${about}]`,
    msg,
  ];
  return `${parts.filter(Boolean).join(' ')}\n${err?.stack ? `${err.stack}\n` : ''}`;
}
