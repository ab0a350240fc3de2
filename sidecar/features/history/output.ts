// Advice on the writes that an undo could not take back.
import { newestFirst } from '../../model/collections.ts';
import type { WriteReport } from '../../model/history.ts';

/** `flags` are those that narrowed the undo down. */
export function nextAfterUndo(
  { undo, outcomes }: WriteReport,
  flags: string,
  wasForced: boolean,
): string[] {
  if (!undo) return [];
  const { batchIds, blockedBy } = undo;
  const command = (ids: string[], ...more: string[]): string =>
    ['  steward undo', ...newestFirst(ids), flags, ...more].filter(Boolean).join(' ');
  const reasons = outcomes.flatMap(({ skipped }) => skipped.map(({ reason }) => reason));
  const isInTheWay = blockedBy.some((id) => !batchIds.includes(id));
  const all = [...blockedBy, ...batchIds];
  const isBlockedOtherwise = outcomes.some(
    (each) => each.undo === 'blocked' && each.skipped[0]?.reason !== 'newer-batch',
  );
  return [
    ...(isInTheWay
      ? [
          `To undo ${new Set(all).size === 2 ? 'both' : 'all these'} batches, the newest first:`,
          command(all),
        ]
      : []),
    ...(isBlockedOtherwise ? ['Fix the cause, then undo again:', command(batchIds)] : []),
    ...(reasons.includes('edited-since') && !wasForced
      ? ['To put the old values back over the later edits:', command(batchIds, '--force')]
      : []),
    ...(reasons.includes('in-use')
      ? ['To remove what is in use, once nothing uses it:', command(batchIds)]
      : []),
  ];
}
