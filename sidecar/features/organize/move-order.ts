// Gives each video its own path, and orders the moves so that each target is free when its turn
// comes.
import type { Folders } from '../../lib/disk/folders.ts';
import { stemOf } from '../../lib/disk/paths.ts';
import { statOf } from '../../lib/disk/reading.ts';
import { oshashOfFile } from '../../lib/media/oshash.ts';
import { obstaclesAt, placeKey, placeOf, type MoveRequest } from '../../shared/filing/places.ts';

/** One move of one video. Two videos that swap names need three moves. */
export interface PlannedMove<Video> {
  video: Video;
  from: string;
  to: string;
}

/** Tracks how the disk will look once the moves planned so far are made. */
export class MoveOrder<Video extends MoveRequest> {
  readonly moves: PlannedMove<Video>[] = [];
  /** Where each video, or its copy, ends up. */
  readonly places = new Map<Video, string>();
  /** The video that each path belongs to, or null once it has moved away. */
  private readonly owners = new Map<string, Video | null>();
  private readonly inProgress = new Set<Video>();
  private readonly temporaryPlaces = new Map<Video, string>();
  private readonly reserved = new Set<string>();
  private readonly lastNumbers = new Map<string, number>();

  constructor(
    private readonly folders: Folders,
    videos: readonly Video[],
  ) {
    for (const video of videos) for (const path of filesOf(video)) this.owners.set(path, video);
  }

  /** Plans a move. Any video that is in the way, and has to move too, moves first. */
  async move(video: Video): Promise<void> {
    if (this.places.has(video)) return;
    const plain = placeOf(video, 1);
    this.inProgress.add(video);
    for (const path of await this.obstacles(video, plain)) {
      const owner = this.owners.get(path);
      if (!owner) continue;
      if (!this.inProgress.has(owner)) await this.move(owner);
      else this.temporaryPlaces.set(owner, this.addMove(owner, await this.numberedPlace(owner)));
    }
    this.inProgress.delete(video);
    const place = (await this.isFree(video, plain)) ? plain : await this.fallbackOf(video);
    this.places.set(video, this.addMove(video, place));
  }

  /** Plans a copy, unless an earlier run made one. That is recognised by its content. */
  async copy(video: Video): Promise<void> {
    for (let number = 1; ; number += 1) {
      const to = placeOf(video, number);
      const isMade = await isCopyOf(video.from, to);
      if (!isMade && !(await this.isFree(video, to))) continue;
      if (!isMade) this.moves.push({ video, from: video.from, to });
      this.reserved.add(placeKey(to));
      this.places.set(video, to);
      return;
    }
  }

  /** A video keeps the number that it has for as long as the plain name is taken. */
  private async fallbackOf(video: Video): Promise<string> {
    const number = Number(/ \((\d{1,6})\)$/.exec(stemOf(video.from))?.[1] ?? 0);
    const own = number > 1 && placeOf(video, number) === video.from ? video.from : undefined;
    return this.temporaryPlaces.get(video) ?? own ?? this.numberedPlace(video);
  }

  private async numberedPlace(video: Video): Promise<string> {
    const key = placeKey(placeOf(video, 1));
    for (let number = (this.lastNumbers.get(key) ?? 1) + 1; ; number += 1) {
      const place = placeOf(video, number);
      if (place === video.from || !(await this.isFree(video, place))) continue;
      this.lastNumbers.set(key, number);
      return place;
    }
  }

  private addMove(video: Video, to: string): string {
    const from = this.temporaryPlaces.get(video) ?? video.from;
    if (from !== to) {
      this.moves.push({ video, from, to });
      for (const path of filesOf(video)) this.owners.set(path, null);
      if (from !== video.from) this.reserved.delete(placeKey(from));
    }
    this.reserved.add(placeKey(to));
    return to;
  }

  private async isFree(video: Video, place: string): Promise<boolean> {
    if (this.reserved.has(placeKey(place))) return false;
    return place === video.from || (await this.obstacles(video, place)).length === 0;
  }

  private async obstacles(video: Video, place: string): Promise<string[]> {
    const paths = place === video.from ? [] : await obstaclesAt(this.folders, video, place);
    return paths.filter((path) => this.owners.get(path) !== null);
  }
}

/**
 * A companion file that two videos share stays until both have moved, so it belongs to neither
 * here.
 */
const filesOf = ({ from, companions }: MoveRequest): string[] => [
  from,
  ...companions.filter(({ isShared }) => !isShared).map(({ path }) => path),
];

async function isCopyOf(original: string, path: string): Promise<boolean> {
  const [a, b] = await Promise.all([statOf(original), statOf(path)]);
  if (!a || !b?.isFile() || a.size !== b.size) return false;
  return (await oshashOfFile(original)) === (await oshashOfFile(path));
}
