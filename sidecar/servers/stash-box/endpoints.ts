import type PQueue from 'p-queue';
import { requestQueue, type ClientOptions, type RequestQueue } from '../../lib/http/client.ts';
import { urlKey } from '../../model/compare.ts';
import type { EndpointAccess } from '../stash/system.ts';
import { StashBox } from './stash-box.ts';

/**
 * If several instances set a rate for one Stash-Box, the lowest applies to all of them together.
 */
class SharedQueue implements RequestQueue {
  readonly rates = new Map<object, number>();
  private current?: { perMinute: number; queue: PQueue };

  get perMinute(): number {
    return Math.min(...this.rates.values());
  }

  /** A new rate reaches a run that is under way too. */
  add<Result>(request: () => Promise<Result>): Promise<Result> {
    const { perMinute } = this;
    if (!this.current || (this.rates.size > 0 && this.current.perMinute !== perMinute))
      this.current = { perMinute, queue: requestQueue(perMinute) };
    return this.current.queue.add(request);
  }
}

/** Hands out clients that share one queue for each endpoint, so that its rate holds across runs. */
export class EndpointQueues {
  private readonly queues = new Map<string, SharedQueue>();

  connect(access: EndpointAccess, options: ClientOptions, owner: object): StashBox {
    const key = urlKey(access.endpoint);
    const queue = this.queues.get(key) ?? new SharedQueue();
    this.queues.set(key, queue);
    queue.rates.set(owner, access.perMinute);
    return new StashBox(access, options, queue);
  }

  /** Forgets this owner's rates, so that they no longer slow the other owners down. */
  release(owner: object): void {
    for (const { rates } of this.queues.values()) rates.delete(owner);
  }
}
