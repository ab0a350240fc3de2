// How much goes into one request. Hooks make items slow, and proxies limit size and time, so the
// right amount has to be found out.
import { MEGABYTE } from '../../model/sizes.ts';

/** What one request carries. Where all items are small and alike, the bytes are not counted. */
export interface Load {
  items: number;
  bytes?: number;
}

/** The items in the first request, and in the largest. */
export interface ItemLimits {
  first: number;
  most: number;
}

const BYTES = { first: MEGABYTE / 2, most: 16 * MEGABYTE };
const GROWTH = 4;
/** In milliseconds. */
const TARGET_ANSWER_TIME = 3000;
/** How long a size that failed is not tried again, in milliseconds. The cause may have passed by then. */
const CAUTION_TIME = 10 * 60_000;

/**
 * A limit that grows while the server answers quickly, and stays below any size that failed
 * recently.
 */
class AdaptiveLimit {
  value: number;
  private ceiling = { value: Infinity, until: 0 };

  constructor(private readonly limits: ItemLimits) {
    this.value = limits.first;
  }

  /** `headroom` is how many times as much the server could have answered within the target time. */
  adjust(sent: number, headroom: number): void {
    const wanted = Math.floor(sent * Math.min(headroom, GROWTH));
    const ceiling = Date.now() < this.ceiling.until ? this.ceiling.value : Infinity;
    const next = headroom < 1 ? Math.min(this.value, wanted) : Math.max(this.value, wanted);
    this.value = Math.max(1, Math.min(next, ceiling, this.limits.most));
  }

  halve(sent: number): void {
    this.value = Math.min(this.value, Math.ceil(sent / 2));
    this.ceiling = { value: Math.ceil(sent / 2), until: Date.now() + CAUTION_TIME };
  }
}

/** The size of the next request of one kind to one server. */
export class RequestSize {
  private readonly itemLimit: AdaptiveLimit;
  private readonly byteLimit = new AdaptiveLimit(BYTES);
  private readonly targetTime: number;

  /** `timeout` is in milliseconds. */
  constructor(limits: ItemLimits, timeout: number) {
    this.itemLimit = new AdaptiveLimit(limits);
    this.targetTime = Math.min(TARGET_ANSWER_TIME, timeout / 4);
  }

  get items(): number {
    return this.itemLimit.value;
  }

  /** The first items, as many as fit into one request, and at least one. */
  fitting<Item>(all: readonly Item[], bytesOf: (item: Item) => number): Item[] {
    let bytes = 0;
    return all
      .slice(0, this.items)
      .filter((item, index) => (bytes += bytesOf(item)) <= this.byteLimit.value || index === 0);
  }

  noteAnswer({ items, bytes }: Load, milliseconds: number): void {
    const headroom = this.targetTime / Math.max(milliseconds, 1);
    this.itemLimit.adjust(items, headroom);
    // A slow answer does not show that the request had too many bytes, so never lower that limit
    // here.
    if (bytes && headroom >= 1) this.byteLimit.adjust(bytes, headroom);
  }

  /** After a time-out or a 5xx. If the request had only one item, its size was not the cause. */
  noteFailure({ items }: Load): void {
    if (items > 1) this.itemLimit.halve(items);
  }

  /** After a 413. */
  noteTooLarge(load: Load): void {
    if (load.bytes) this.byteLimit.halve(load.bytes);
    else this.noteFailure(load);
  }
}
