import { pause, type PollInterval } from '../../lib/system/pause.ts';
import { now } from '../../model/dates.ts';
import { NotFoundError } from '../../model/errors.ts';
import type { Delivery, Digest } from '../../model/notification.ts';
import type { Page, Paging } from '../../store/database.ts';
import { Sender, type SenderOptions } from './sender.ts';

const POLL = 1000;
const COMMAND_POLL = 50;
/**
 * A command waits for a retry that is due within `SOON`, and for `LONGEST_WAIT_ON_CLOSE` in all.
 * `serve` sends the rest later.
 */
const SOON = 3000;
const LONGEST_WAIT_ON_CLOSE = 10_000;

/**
 * Notifies the channels of runs. A digest is stored before it is sent, so it is not lost if the
 * process ends.
 */
export class Notifier {
  private readonly sender: Sender;
  private readonly closing = new AbortController();
  private sending = Promise.resolve();
  private isServing = false;

  constructor(private readonly options: SenderOptions) {
    this.sender = new Sender(options);
  }

  channels(): string[] {
    return this.options.channels().map(({ id }) => id);
  }

  deliveries(paging: Paging): Page<Delivery> {
    return this.options.store.deliveries.list(paging);
  }

  /** Returns at once, and never throws: a failed notification must not fail a run. */
  announce(digestOf: () => Digest): void {
    try {
      const channels = this.options.channels();
      if (channels.length === 0) return;
      const whole = digestOf();
      const wanted = channels
        .map((channel) => newDelivery(channel.id, channel.share(whole)))
        .filter(({ digest }) => digest.events.length > 0);
      for (const delivery of wanted) this.options.store.deliveries.add(delivery);
      if (!this.isServing)
        this.sending = this.sending.then(() => this.sendSoon()).catch(this.logError);
    } catch (error) {
      this.logError(error);
    }
  }

  /** Sends a test once, without retries, and returns how it went. */
  async test(id: string, instance?: string): Promise<Delivery> {
    const known = this.channels();
    if (!known.includes(id)) {
      const advice = known.length > 0 ? `There are: ${known.join(', ')}.` : NO_CHANNEL;
      throw new NotFoundError(`There is no channel called "${id}". ${advice}`);
    }
    const digest = { instance: instance ?? null, label: 'Test', run: null, events: [] };
    const tried = await this.sender.attempt(newDelivery(id, digest), this.closing.signal);
    const state = tried.state === 'sent' ? 'sent' : 'failed';
    return this.options.store.deliveries.add({ ...tried, state, nextAttemptAt: null });
  }

  /** Sends and retries, for any process, until told to stop. */
  async work(signal: AbortSignal, pollInterval: PollInterval): Promise<void> {
    this.isServing = true;
    try {
      while (!signal.aborted) {
        this.sender.dispatch(signal);
        await pause(pollInterval(POLL), signal);
      }
    } finally {
      await this.sender.idle();
    }
  }

  async close(): Promise<void> {
    const timer = setTimeout(() => this.closing.abort(), LONGEST_WAIT_ON_CLOSE);
    await this.sending;
    clearTimeout(timer);
    this.closing.abort();
  }

  private async sendSoon(): Promise<void> {
    const { signal } = this.closing;
    const { deliveries } = this.options.store;
    while (!signal.aborted && deliveries.dueBy(new Date(Date.now() + SOON)).length > 0) {
      this.sender.dispatch(signal);
      await pause(COMMAND_POLL, signal);
    }
    await this.sender.idle();
  }

  private readonly logError = (error: unknown): void =>
    this.options.log.error({ err: error }, 'Sending notifications failed unexpectedly.');
}

export const NO_CHANNEL = 'Add a channel under Settings > Notifications, or in steward.yml.';

const newDelivery = (channel: string, digest: Digest): Omit<Delivery, 'id'> => ({
  channel,
  digest,
  state: 'pending',
  attempts: 0,
  error: null,
  createdAt: now(),
  nextAttemptAt: now(),
});
