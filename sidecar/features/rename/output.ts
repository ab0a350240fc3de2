import { dirname, relative } from 'node:path';
import type { Colors } from 'picocolors/types.js';
import type { RenameReport } from './rename.ts';
import type { Translation } from '../settings/namer/translate.ts';
import type { Renamed, Suggestion } from './renamer.ts';
import type { WatchList } from '../watch/views.ts';
import { groupBy, plural } from '../../model/collections.ts';
import type { CandidateView } from '../identify/views.ts';
import { printable } from '../../core/commands/terminal.ts';
import { IdentifyView } from '../identify/output.ts';

/** The watch folder and namer's commands in words, for people. */
export class FilingView {
  constructor(private readonly colors: Colors) {}

  candidates(candidates: CandidateView[]): string {
    return new IdentifyView(this.colors).candidates(candidates);
  }

  judgement({ name, reason, candidates }: Suggestion): string {
    return lines(
      printable(name ? reason : `No certain match. ${reason}`),
      this.candidates(candidates),
    );
  }

  renamed({ files, batchId, dryRun }: RenameReport, isVerbose = false): string {
    const counts = [...groupBy(files, ({ status }) => status)].map(
      ([status, each]) =>
        `${String(each.length)} ${dryRun && status === 'renamed' ? 'to rename' : status}`,
    );
    return lines(
      ...files.map((file) =>
        lines(this.file(file), isVerbose ? this.candidates(file.candidates) : ''),
      ),
      files.length > 0
        ? `${plural(files.length, 'video')}: ${counts.join(', ')}.`
        : 'There is no video.',
      dryRun ? 'Nothing was changed.' : '',
      batchId ? `"steward undo ${batchId}" takes it back.` : '',
    );
  }

  watched({ folders, items }: WatchList): string {
    if (!folders) return 'No folder is watched. Set `watch.folder` and `watch.destination`.';
    const { bold, dim } = this.colors;
    const blocks = items.map(({ path, status, message, candidates }) =>
      lines(
        `${bold(printable(path))} ${dim(status)}`,
        `  ${printable(message)}`,
        this.candidates(candidates),
      ),
    );
    return lines(...blocks) || printable(`Nothing waits in ${folders.watch}.`);
  }

  translation({ imported, refused, withoutEquivalent }: Translation, isDryRun: boolean): string {
    const { bold, dim } = this.colors;
    const part = (title: string, rows: string[]): string =>
      rows.length > 0 ? lines(bold(title), ...rows.map((row) => `  ${row}`)) : '';
    return lines(
      part(
        isDryRun ? 'To import' : 'Imported',
        imported.map(
          ({ key, setting, value }) =>
            `${setting}: ${printable(JSON.stringify(value))} ${dim(`(${key})`)}`,
        ),
      ),
      part(
        'Without an equivalent',
        [...groupBy(withoutEquivalent, ({ advice }) => advice)].map(
          ([advice, each]) => `${each.map(({ key }) => key).join(', ')}\n    ${dim(advice)}`,
        ),
      ),
      part(
        'Not imported',
        refused.map(({ key, line, reason }) =>
          printable(`${key}${line ? `, line ${String(line)}` : ''}: ${reason}`),
        ),
      ),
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

const lines = (...parts: string[]): string => parts.filter(Boolean).join('\n');
