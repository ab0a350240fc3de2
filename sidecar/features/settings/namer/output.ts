import type { Colors } from 'picocolors/types.js';
import { lines, printable } from '../../../core/commands/terminal.ts';
import { groupBy } from '../../../model/collections.ts';
import type { Translation } from './translate.ts';

export function translationInWords(
  { bold, dim }: Colors,
  { imported, refused, withoutEquivalent }: Translation,
  isDryRun: boolean,
): string {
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
