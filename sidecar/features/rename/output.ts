import { dirname, relative } from 'node:path';
import type { Colors } from 'picocolors/types.js';
import { lines, printable } from '../../core/commands/terminal.ts';
import { groupBy, plural } from '../../model/collections.ts';
import { candidatesInWords } from '../../shared/matching/output.ts';
import type { RenameReport } from './rename.ts';
import type { Renamed, Suggestion } from './renamer.ts';

/** What `rename` and `suggest` print. */
export class RenameView {
  constructor(private readonly colors: Colors) {}

  suggestion({ name, reason, candidates }: Suggestion): string {
    return lines(
      printable(name ? reason : `No certain match. ${reason}`),
      candidatesInWords(this.colors, candidates),
    );
  }

  renamed({ files, batchId, dryRun }: RenameReport, isVerbose = false): string {
    const counts = [...groupBy(files, ({ status }) => status)].map(
      ([status, each]) =>
        `${String(each.length)} ${dryRun && status === 'renamed' ? 'to rename' : status}`,
    );
    return lines(
      ...files.map((file) =>
        lines(this.file(file), isVerbose ? candidatesInWords(this.colors, file.candidates) : ''),
      ),
      files.length > 0
        ? `${plural(files.length, 'video')}: ${counts.join(', ')}.`
        : 'There is no video.',
      dryRun ? 'Nothing was changed.' : '',
      batchId ? `"steward undo ${batchId}" takes it back.` : '',
    );
  }

  private file({ from, to, status, reason }: Renamed): string {
    const { green, red, yellow } = this.colors;
    const outcome =
      status === 'renamed' && to
        ? `${green('→')} ${printable(relative(dirname(from), to))}`
        : status === 'unchanged'
          ? 'It has its name already.'
          : `${(status === 'failed' ? red : yellow)(status)}: ${printable(reason)}`;
    return `${printable(from)}\n  ${outcome}`;
  }
}
