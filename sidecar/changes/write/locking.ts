// A turn is one holding of the write lock. Each turn begins by settling interrupted writes, which
// means finding out whether they went through.
import type { Monitor } from '../../model/run.ts';
import type { WorkContext } from '../work-context.ts';
import { settleUnknown } from './unknown.ts';

/** Under the lock, and with every interrupted write settled. */
export function locked<Result>(
  context: WorkContext,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  return context.store.locks.writing(async () => {
    await settleUnknown(context, []);
    return context.library.whileCurrent(work);
  });
}

export interface Work<Item> {
  label: string;
  /** The items of a group are never split between turns. */
  groups: readonly Item[][];
  mayShareTurn(first: Item, next: Item): boolean;
  doTurn(items: Item[]): Promise<unknown>;
}

/**
 * Takes the lock for a few items at a time, so that nobody waits long. A stop lets the turn finish.
 */
export async function writeInTurns<Item>(
  writer: { context: WorkContext; turnSize: number },
  work: Work<Item>,
  { signal, progress }: Monitor = {},
): Promise<void> {
  const { label, groups } = work;
  const total = groups.reduce((sum, group) => sum + group.length, 0);
  for (let [start, done] = [0, 0]; start < groups.length && !signal?.aborted;) {
    const next = groups.slice(start, start + writer.turnSize);
    const [[first]] = next as [[Item]];
    const end = next.findIndex(
      (group, index) => index > 0 && group.some((item) => !work.mayShareTurn(first, item)),
    );
    const taken = end < 0 ? next : next.slice(0, end);
    const items = taken.flat();
    progress?.({ label, done, total });
    await locked(writer.context, () => work.doTurn(items));
    start += taken.length;
    done += items.length;
  }
}
