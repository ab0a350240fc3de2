// The events to notify about when a run ends.
import { plural, uniqueBy } from '../../model/collections.ts';
import type { Outcome } from '../../model/history.ts';
import { MOST_TITLES, type DigestEvent, type NotificationEvent } from '../../model/notification.ts';
import { problemInWords, type Run } from '../../model/run.ts';
import type { RunNotifications } from '../../runs/run-type.ts';

interface RunSummary extends RunNotifications {
  run: Run;
  /** What it wrote. */
  outcomes: readonly Outcome[];
  /** The proposals that are new in this run, without those that it only found again. */
  fresh: { total: number; items: string[] };
  /** The titles behind each count, by the count's name. */
  titles: Partial<Record<string, string[]>>;
  /** The server whose failure ended it. */
  outage?: string;
}

const ON_ENTRIES = ['set', 'create', 'remove', 'merge'];

export function eventsOf(summary: RunSummary): DigestEvent[] {
  const { run, outcomes, fresh, titles, outage, onFailure = 'run_failed' } = summary;
  const { counts, problems = [] } = run.result ?? {};
  const organized = counts?.organized ?? 0;
  const unmatched = summary.tellsOfUnmatched?.(run.trigger) ? (counts?.unmatched ?? 0) : 0;
  const edited = uniqueBy(
    outcomes.filter(({ action, written }) => ON_ENTRIES.includes(action) && written.length > 0),
    ({ kind, entityId, name }) => `${kind} ${entityId ?? name}`,
  );
  const down = [...new Set([{ outage }, ...problems].flatMap((each) => each.outage ?? []))];
  const errors = problems.filter(({ severity }) => severity === 'error').map(problemInWords);
  const failures = run.state === 'failed' ? [...new Set([run.error ?? [], errors].flat())] : [];

  const all: [NotificationEvent, count: number, text: string, titles: string[]][] = [
    [
      onFailure,
      failures.length,
      `Failed, with ${plural(failures.length, 'error')}. See run ${run.id} under Activity.`,
      failures,
    ],
    ['endpoint_down', down.length, `Down, or refusing Steward: ${down.join(', ')}.`, []],
    [
      'changes_waiting',
      fresh.total,
      `${plural(fresh.total, 'new proposal is', 'new proposals are')} waiting for review.`,
      fresh.items,
    ],
    [
      'changes_applied',
      edited.length,
      `${plural(edited.length, 'entry was', 'entries were')} changed.`,
      edited.map(({ name }) => name),
    ],
    [
      'files_organized',
      organized,
      `${plural(organized, 'file was', 'files were')} organised.`,
      titles.organized ?? [],
    ],
    [
      'files_unmatched',
      unmatched,
      `${plural(unmatched, 'file has', 'files have')} no match.`,
      titles.unmatched ?? [],
    ],
  ];
  return all
    .filter(([, count]) => count > 0)
    .map(([event, count, text, names]) => ({
      event,
      count,
      text,
      titles: names.slice(0, MOST_TITLES),
    }));
}
