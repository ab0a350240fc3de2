// Work takes turns at the lock, and each turn begins by settling what an earlier one left open.
import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy, zip } from '../../model/collections.ts';
import type { Monitor } from '../../model/run.ts';
import type { Step } from '../../model/step.ts';
import type { Desk } from '../desk.ts';
import { typeOf } from '../steps/registry.ts';
import { complete } from './completion.ts';

/** A write whose sender has died may still be on its way through Stash. In milliseconds. */
const TIME_TO_LAND = 1000;

/** Under the lock, and with every earlier write settled. */
export function locked<Result>(desk: Desk, work: () => Result | Promise<Result>): Promise<Result> {
  return desk.store.locks.writing(async () => {
    await settleUnfinished(desk);
    return desk.takeTurn(work);
  });
}

/** Takes the lock a page at a time, so that nobody waits long. When told to stop, it ends its page. */
export async function inTurns<Item>(
  desk: Desk,
  label: string,
  pages: readonly Item[][],
  { signal, progress }: Monitor,
  work: (page: Item[], next: Item[]) => Promise<unknown>,
): Promise<void> {
  const total = pages.reduce((sum, page) => sum + page.length, 0);
  let done = 0;
  for (const [index, page] of pages.entries()) {
    if (signal?.aborted) return;
    progress?.({ label, done, total });
    await locked(desk, () => work(page, pages[index + 1] ?? []));
    done += page.length;
  }
}

/** Finishes the journal of writes whose outcome was never recorded, by reading Stash. */
async function settleUnfinished(desk: Desk): Promise<void> {
  const unfinished = desk.store.journal.unfinished();
  // An intent's age says little: its request may have queued behind others.
  if (unfinished.length > 0) await sleep(TIME_TO_LAND);
  for (const entries of groupBy(unfinished, ({ step }) => `${step.type} ${step.kind}`).values()) {
    const steps = entries.map(({ step }) => step);
    const [first] = steps as [Step];
    const results = await typeOf(first).settle(desk, first.kind, steps);
    desk.store.transaction(() => {
      for (const [{ id }, done] of zip(entries, results)) {
        if (done) complete(desk, id, done);
        else desk.store.journal.fail(id, 'It was interrupted before it reached Stash.');
      }
    });
    desk.directory.forget(first.kind);
  }
}
