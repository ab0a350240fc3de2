import { offlineMessage } from '../../changes/library/offline.ts';
import { printable } from '../../core/commands/terminal.ts';
import type { View } from '../../core/commands/view.ts';
import { groupBy, plural } from '../../model/collections.ts';
import type { Run } from '../../model/run.ts';
import type { Placement } from './views.ts';

export function placementsInWords(view: View, all: readonly Placement[], run: Run): string {
  const byFolder = groupBy(all, ({ offlineFolder }) => offlineFolder ?? '');
  const files = byFolder.get('') ?? [];
  byFolder.delete('');
  const { dim, green, yellow, red } = view.colors;
  const shown = (path: string): string => printable(path).replaceAll('\n', ' ');
  const lines = files.flatMap(({ status, from, to = '', companions = [], reason = '' }) => {
    if (status === 'in-place') return [];
    const others = companions.length > 0 ? dim(`  with ${shown(companions.join(' '))}`) : '';
    const fate = reason
      ? `${(status === 'failed' ? red : yellow)(status)}: ${shown(reason)}`
      : `${green('→')} ${shown(to)}${others}`;
    return [shown(from), `  ${fate}`];
  });
  const waiting = [...byFolder].map(
    ([folder, { length }]) =>
      `${yellow(plural(length, 'video waits', 'videos wait'))}: ${shown(offlineMessage(folder))}`,
  );
  const count = (status: Placement['status']): number =>
    files.filter((each) => each.status === status).length;
  const batchId = run.result?.applied?.batchId;
  const totals = [
    run.state === 'cancelled' && 'Stopped.',
    batchId &&
      `Organised ${plural(count('done'), 'video')}. "steward undo ${batchId}" takes that back.`,
    count('planned') > 0 && `${plural(count('planned'), 'video')} to organise.`,
    !batchId &&
      count('planned') === 0 &&
      (count('failed') + waiting.length > 0 ? 'Nothing was moved.' : 'Nothing to move.'),
    ...(['in-place', 'skipped', 'failed'] as const).map(
      (status) =>
        count(status) > 0 && `${count(status).toLocaleString('en')} ${status.replace('-', ' ')}.`,
    ),
    count('planned') > 0 && !run.options.apply && 'Nothing has changed yet: add --apply.',
  ];
  return [...lines, ...waiting, totals.filter(Boolean).join(' ')].join('\n');
}
