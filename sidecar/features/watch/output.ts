import type { Colors } from 'picocolors/types.js';
import { lines, printable } from '../../core/commands/terminal.ts';
import { candidatesInWords } from '../../shared/matching/output.ts';
import type { WatchList } from './views.ts';

export function watchedInWords(colors: Colors, { folders, items }: WatchList): string {
  if (!folders) return 'No folder is watched. Set `watch.folder` and `watch.destination`.';
  const { bold, dim } = colors;
  const blocks = items.map(({ path, status, message, candidates }) =>
    lines(
      `${bold(printable(path))} ${dim(status)}`,
      `  ${printable(message)}`,
      candidatesInWords(colors, candidates),
    ),
  );
  return lines(...blocks) || printable(`Nothing waits in ${folders.watch}.`);
}
