import { fitOf, segmentsOf } from './paths.ts';

/** After this many matches that agree, a folder's place in Stash is trusted. */
const TRUSTED_AFTER = 10;
const MOST_FOLDERS = 10_000;

/** Learns from earlier matches which folder in Stash each of Plex's folders is. */
export class Mounts {
  /** By Plex's folder, then by Stash's: how many matches. */
  private readonly seen = new Map<string, Map<string, number>>();

  learn(asked: string, own: string): void {
    const [from, to] = foldersOf(asked, own);
    if (this.seen.size >= MOST_FOLDERS) this.seen.clear();
    const places = this.seen.get(from) ?? new Map<string, number>();
    this.seen.set(from, places.set(to, (places.get(to) ?? 0) + 1));
  }

  /** Whether the two paths differ only as those of an earlier match did. */
  explains(asked: string, own: string): boolean {
    const [from, to] = foldersOf(asked, own);
    return this.seen.get(from)?.has(to) ?? false;
  }

  /** The path that a file must have in Stash, if its folder has always led to the same place. */
  placeOf(asked: string): string | undefined {
    const segments = segmentsOf(asked);
    for (let length = segments.length - 1; length > 0; length -= 1) {
      const [place, ...others] = this.seen.get(segments.slice(0, length).join('/')) ?? [];
      if (!place) continue;
      const [to, matches] = place;
      if (others.length > 0 || matches < TRUSTED_AFTER) return undefined;
      return to + segments.slice(length).join(to.at(-1));
    }
    return undefined;
  }
}

/**
 * The parts of two paths before their common ending. Stash's keeps its spelling and its last
 * separator.
 */
function foldersOf(asked: string, own: string): [from: string, to: string] {
  const segments = segmentsOf(asked);
  // A match says nothing of Plex's other top folders, even where the whole path agrees.
  const shared = Math.max(1, Math.min(fitOf(asked, own).shared, segments.length - 1));
  const separator = own.startsWith('/') ? '/' : '\\';
  const to = own.split(separator).slice(0, -shared).join(separator) + separator;
  return [segments.slice(0, -shared).join('/'), to];
}
