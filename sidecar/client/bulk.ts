import { isRemoteError, type RemoteError } from '../lib/http/errors.ts';
import type { RequestSize } from '../lib/http/request-size.ts';
import { writeSome } from '../lib/http/writing.ts';
import { chunks, zip } from '../model/collections.ts';
import type { Stored } from '../servers/stash/table.ts';

export interface BulkOptions {
  /** Called after each request. */
  onProgress?: (progress: { done: number; total: number }) => void;
  /** Stops before the next request. The items that are left are `skipped`. */
  signal?: AbortSignal;
}

/**
 * What became of one item. `failed` and `skipped` were not written; an `unknown` one may have been,
 * since Stash's answer was lost.
 */
export type Outcome<Item, Value> =
  | { status: 'done'; item: Item; value: Value; error?: undefined }
  | { status: 'failed' | 'unknown'; item: Item; error: RemoteError }
  | { status: 'skipped'; item: Item; error?: undefined };

export type Send<Item, Value> = (batch: readonly Item[]) => Promise<Stored<Value>[]>;

/** An outcome for every item, in order. Trouble with Stash itself ends the work, but is not thrown. */
export async function inBulk<Item, Value>(
  items: readonly Item[],
  size: RequestSize,
  send: Send<Item, Value>,
  { onProgress, signal }: BulkOptions = {},
  bytesOf?: (item: Item) => number,
): Promise<Outcome<Item, Value>[]> {
  const outcomes: Outcome<Item, Value>[] = [];
  const pending = items.length > 0 ? [items] : [];
  for (let next; !signal?.aborted && (next = pending.shift());) {
    const sent = await writeSome(size, next, send, bytesOf);
    const { items: batch, error } = sent;
    if (batch.length < next.length) pending.unshift(next.slice(batch.length));
    if (!error) {
      outcomes.push(...zip(batch, sent.result).map(([item, stored]) => outcomeOf(item, stored)));
    } else if (!isInvalid(error)) {
      const status = isRemoteError(error, 'key-refused', 'rate-limited') ? 'failed' : 'unknown';
      for (const item of batch) outcomes.push({ status, item, error });
      break;
    } else if (batch.length > 1) {
      pending.unshift(...chunks(batch, Math.ceil(batch.length / 2)));
      continue;
    } else {
      for (const item of batch) outcomes.push({ status: 'failed', item, error });
    }
    onProgress?.({ done: outcomes.length, total: items.length });
  }
  const skipped = items
    .slice(outcomes.length)
    .map((item) => ({ status: 'skipped', item }) as const);
  return [...outcomes, ...skipped];
}

const outcomeOf = <Item, Value>(item: Item, stored: Stored<Value>): Outcome<Item, Value> =>
  stored.error
    ? { status: 'failed', item, error: stored.error }
    : { status: 'done', item, value: stored.row };

/**
 * One item that is invalid or too large makes Stash refuse the whole request, before it runs any.
 */
const isInvalid = ({ code, details }: RemoteError): boolean =>
  code === 'refused' && (details.status ?? 0) >= 400;

/** The same write for one item, whose failure is thrown. */
export async function alone<Item, Value>(item: Item, send: Send<Item, Value>): Promise<Value> {
  const [stored] = (await send([item])) as [Stored<Value>];
  if (stored.error) throw stored.error;
  return stored.row;
}
