import fs from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { LRUCache } from 'lru-cache';
import { foldName } from './paths.ts';
import { isAbsent } from './reading.ts';

interface Listing {
  /** Sorted by key, which is the name in lower case. */
  entries: { key: string; name: string }[];
  readAt: number;
}

const MOST_KEPT = 200;

/**
 * A cache of the names in folders. One folder may hold a whole library and be listed for each file,
 * so a listing is reused for about a millisecond per name. A folder of up to 50 is always read again.
 */
export class Folders {
  private readonly listings = new LRUCache<string, Listing>({ max: MOST_KEPT });

  /** In any letter case. */
  async namesStartingWith(folder: string, start: string): Promise<string[]> {
    const { entries } = await this.listingOf(folder);
    const key = foldName(start);
    const names: string[] = [];
    for (let at = positionOf(entries, key); ; at += 1) {
      const entry = entries[at];
      if (!entry?.key.startsWith(key)) return names;
      names.push(entry.name);
    }
  }

  /** Updates the cache after a file was made or removed. */
  note(path: string, isThere: boolean): void {
    const { entries } = this.listings.get(dirname(path)) ?? { entries: [] };
    const name = basename(path);
    const key = foldName(name);
    let at = positionOf(entries, key);
    while (entries[at]?.key === key && entries[at]?.name !== name) at += 1;
    entries.splice(at, entries[at]?.name === name ? 1 : 0, ...(isThere ? [{ key, name }] : []));
  }

  private async listingOf(folder: string): Promise<Listing> {
    const known = this.listings.get(folder);
    if (known && Date.now() - known.readAt < known.entries.length - 50) return known;
    const listing = await read(folder);
    this.listings.set(folder, listing);
    return listing;
  }
}

async function read(folder: string): Promise<Listing> {
  const names = await fs.readdir(folder).catch((error: unknown) => {
    if (isAbsent(error)) return [];
    throw error;
  });
  const entries = names.map((name) => ({ key: foldName(name), name }));
  return { entries: entries.sort((a, b) => (a.key < b.key ? -1 : 1)), readAt: Date.now() };
}

/** The index of the first entry whose key is not before this one, by binary search. */
function positionOf(entries: Listing['entries'], key: string): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((entries[middle]?.key ?? key) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}
