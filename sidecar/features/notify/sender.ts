import type { Logger } from 'pino';
import { messageOf } from '../../model/errors.ts';
import type { Delivery } from '../../model/notification.ts';
import type { Store } from '../../store/store.ts';
import type { Channel } from './channels.ts';
import { DeliveryError } from './provider.ts';

const MOST_ATTEMPTS = 10;
/** Each pause is this many times the last. */
const GROWTH = 4;
const LONGEST_PAUSE = 24 * 60 * 60_000;

export interface SenderOptions {
  store: Pick<Store, 'deliveries' | 'locks'>;
  log: Logger;
  channels: () => Channel[];
  /** For one attempt, in milliseconds. */
  timeout: () => number;
  /** The first pause, in milliseconds. */
  backOff: number;
}

type Attempt = Omit<Delivery, 'id'>;

/**
 * Sends the deliveries that are due. Only one process sends to a channel at a time, and a slow
 * channel does not delay the others.
 */
export class Sender {
  private readonly tasks = new Set<Promise<void>>();

  constructor(private readonly options: SenderOptions) {}

  dispatch(signal: AbortSignal): void {
    const { store, log } = this.options;
    for (const id of new Set(store.deliveries.dueBy(new Date()).map(({ channel }) => channel))) {
      const release = store.locks.tryAcquire(`notify-${id}`);
      if (!release) continue;
      const task = this.sendDue(id, signal)
        .catch((error: unknown) =>
          log.error({ err: error }, 'Sending notifications failed unexpectedly.'),
        )
        .finally(() => {
          release();
          this.tasks.delete(task);
        });
      this.tasks.add(task);
    }
  }

  async idle(): Promise<void> {
    await Promise.all(this.tasks);
  }

  /** Tries once, and says how the delivery stands after that. */
  async attempt(delivery: Attempt, signal: AbortSignal): Promise<Attempt> {
    const attempts = delivery.attempts + 1;
    try {
      await this.send(delivery, signal);
      return { ...delivery, attempts, state: 'sent', error: null, nextAttemptAt: null };
    } catch (fault) {
      // Being told to stop is not the channel's failure.
      if (signal.aborted) return delivery;
      const { isFinal, retryAfter = 0 } = fault instanceof DeliveryError ? fault.details : {};
      const failed = { ...delivery, attempts, error: messageOf(fault) };
      if (isFinal || attempts >= MOST_ATTEMPTS)
        return { ...failed, state: 'failed', nextAttemptAt: null };
      const pause = Math.max(retryAfter, this.options.backOff * GROWTH ** (attempts - 1));
      const next = new Date(Date.now() + Math.min(pause, LONGEST_PAUSE));
      return { ...failed, nextAttemptAt: next.toISOString() };
    }
  }

  private async sendDue(id: string, signal: AbortSignal): Promise<void> {
    const { store, log } = this.options;
    // Read again now that the lock is held: another process may have sent some meanwhile.
    for (const due of store.deliveries.dueBy(new Date()).filter(({ channel }) => channel === id)) {
      if (signal.aborted) return;
      const delivery = { ...(await this.attempt(due, signal)), id: due.id };
      store.deliveries.save(delivery);
      const { state, error, attempts } = delivery;
      if (state === 'failed') log.warn(`Gave up notifying ${id}. ${error}`);
      else if (error && attempts === 1) log.warn(`Could not notify ${id} yet. ${error}`);
    }
  }

  private async send({ channel: id, digest }: Attempt, signal: AbortSignal): Promise<void> {
    const channel = this.options.channels().find((each) => each.id === id);
    // Its settings may have changed while this was waiting.
    const shared = channel?.share(digest);
    if (!channel || !shared || (digest.run && shared.events.length === 0))
      throw new DeliveryError(
        'The channel was removed, or these events were switched off for it.',
        {
          isFinal: true,
        },
      );

    const deadline = new AbortController();
    const late = new DOMException('No answer in time.', 'TimeoutError');
    const timer = setTimeout(() => deadline.abort(late), this.options.timeout());
    try {
      await channel.send(shared, AbortSignal.any([signal, deadline.signal]));
    } finally {
      clearTimeout(timer);
    }
  }
}
