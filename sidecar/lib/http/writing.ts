import { isTemporary, isTooLarge, RemoteError } from './errors.ts';
import type { RequestSize } from './request-size.ts';

/** The items of one request, with its answer or its failure. */
export type Sent<Item, Result> = { items: Item[] } & (
  { result: Result; error?: undefined } | { error: RemoteError }
);

export const jsonBytes = (value: unknown): number => Buffer.byteLength(JSON.stringify(value));

/**
 * Writes as many items from the start as fit into one request. Only a request that was turned away
 * for its size is sent again, with fewer, since any other may have been carried out.
 */
export async function writeSome<Item, Result>(
  size: RequestSize,
  all: readonly Item[],
  write: (items: Item[]) => Promise<Result>,
  bytesOf: (item: Item) => number = jsonBytes,
): Promise<Sent<Item, Result>> {
  for (;;) {
    const items = size.fitting(all, bytesOf);
    const load = {
      items: items.length,
      bytes: items.reduce((sum, item) => sum + bytesOf(item), 0),
    };
    const start = performance.now();
    try {
      const result = await write(items);
      size.noteAnswer(load, performance.now() - start);
      return { items, result };
    } catch (error) {
      if (items.length > 1 && isTooLarge(error)) {
        size.noteTooLarge(load);
        continue;
      }
      if (isTemporary(error)) size.noteFailure(load);
      if (error instanceof RemoteError) return { items, error };
      throw error;
    }
  }
}

/** Writes them all, a request at a time, and throws the first failure. */
export async function* writeAll<Item, Result>(
  size: RequestSize,
  all: readonly Item[],
  write: (items: Item[]) => Promise<Result>,
): AsyncGenerator<{ items: Item[]; result: Result }> {
  for (let done = 0; done < all.length;) {
    const sent = await writeSome(size, all.slice(done), write);
    if (sent.error) throw sent.error;
    done += sent.items.length;
    yield sent;
  }
}
