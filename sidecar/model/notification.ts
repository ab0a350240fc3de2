import { z } from 'zod';

export const NotificationEvent = z.enum([
  'changes_waiting',
  'changes_applied',
  'files_organized',
  'files_unmatched',
  'run_failed',
  'backup_failed',
  'endpoint_down',
]);
export type NotificationEvent = z.infer<typeof NotificationEvent>;

export const MOST_TITLES = 10;

/** One thing that happened in a run. Only `titles` may say anything of what is in the library. */
export const DigestEvent = z.object({
  event: NotificationEvent,
  count: z.number(),
  text: z.string(),
  titles: z.array(z.string()).describe('The first few; for a failure, its messages'),
});
export type DigestEvent = z.infer<typeof DigestEvent>;

/** Everything that one notification tells one channel about one run. */
export const Digest = z.object({
  instance: z.string().nullable(),
  label: z.string(),
  run: z.object({ id: z.string(), kind: z.string(), state: z.string() }).nullable(),
  events: z.array(DigestEvent),
});
export type Digest = z.infer<typeof Digest>;

export const Delivery = z.object({
  id: z.string(),
  channel: z.string().describe('Its service and its name, as in `discord.home`'),
  digest: Digest.describe('What the notification says. A test has no run'),
  state: z.enum(['pending', 'sent', 'failed']),
  attempts: z.number(),
  error: z.string().nullable(),
  createdAt: z.string(),
  nextAttemptAt: z.string().nullable(),
});
export type Delivery = z.infer<typeof Delivery>;
