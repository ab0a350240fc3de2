// The text of the toast that follows an apply or an undo.
import { plural } from '../../../sidecar/model/collections.ts';
import { undoOutcomeOf, type WriteReport } from '../../../sidecar/model/history.ts';

/** A run's report has no outcomes. */
export type Report = Omit<WriteReport, 'outcomes'> &
  Partial<WriteReport> & { wasCancelled?: boolean };

export const MERGE_IS_FINAL = 'A merge cannot be undone.';

const CANCELLED = 'It was cancelled before the end.';

export const isComplete = ({ skipped, failed, wasCancelled }: Report): boolean =>
  skipped + failed === 0 && !wasCancelled;

export function describeApply(report: Report): string {
  const { irreversible: merges, skipped, unknown = 0, outcomes = [] } = report;
  const written = report.written - merges;
  const failed = report.failed - unknown;
  const firstSkip = outcomes
    .flatMap((outcome) => outcome.skipped)
    .find(({ reason }) => reason !== 'unknown');
  return sentences(
    report.written + unknown === 0 && 'Nothing was written to Stash.',
    written > 0 && `Changed ${subjectOf(report, written)}.`,
    merges > 0 && `Merged ${plural(merges, 'duplicate')}. ${MERGE_IS_FINAL}`,
    skipped > 0 && `${skipped} skipped.`,
    failed > 0 && `${failed} failed.`,
    firstSkip?.message,
    unknown > 0 &&
      `Stash did not answer, so ${plural(unknown, 'write')} may or may not be saved. See Activity > History.`,
    report.wasCancelled && CANCELLED,
  );
}

export function describeUndo(report: Report): string {
  const { restored = 0, blocked = 0, kept = 0, impossible = 0 } = report.undo ?? {};
  if (restored === 0 && isComplete(report)) return 'There was nothing left to undo.';
  const skips = (report.outcomes ?? []).flatMap((outcome) => outcome.skipped);
  const mostSerious =
    skips.find((skip) => undoOutcomeOf(skip) === 'blocked') ??
    skips.find((skip) => undoOutcomeOf(skip) === 'kept') ??
    skips[0];
  const isPartly = restored === 0 && report.written > 0;
  return sentences(
    restored > 0
      ? `Restored ${subjectOf(report, restored)}.`
      : isPartly
        ? 'Restored only in part.'
        : 'Nothing was restored.',
    blocked > 0 && `${blocked} cannot be undone yet.`,
    kept > 0 && `${kept} kept as in Stash.`,
    impossible > 0 && `${impossible} impossible to undo.`,
    mostSerious?.message,
    report.wasCancelled && CANCELLED,
    !isComplete(report) && (blocked + kept > 0 || !mostSerious) && 'See Activity > History.',
  );
}

/** Gives the entry's name if only one entry was edited, and a count otherwise. */
function subjectOf({ outcomes = [] }: Report, count: number): string {
  const edited = outcomes.filter(
    ({ action, written, undo = 'restored' }) =>
      action === 'set' && written.length > 0 && undo === 'restored',
  );
  const named = edited.at(-1);
  const isOne = edited.every(
    ({ kind, entityId }) => kind === named?.kind && entityId === named.entityId,
  );
  if (!named || !isOne) return plural(count, 'entry', 'entries');
  const related = count - edited.length;
  return `“${named.name}”${related > 0 ? ` and ${plural(related, 'related entry', 'related entries')}` : ''}`;
}

const sentences = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(' ');
