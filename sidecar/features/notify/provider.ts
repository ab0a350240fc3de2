import { StewardError } from '../../model/errors.ts';
import type { Digest } from '../../model/notification.ts';
import type { ChannelSettings, ServiceName } from './settings.ts';

/** Sends one digest, once. It gives up when the signal says so. */
export type Provider<Name extends ServiceName> = (
  channel: ChannelSettings<Name>,
  digest: Digest,
  signal: AbortSignal,
) => Promise<void>;

/** Its message is shown and stored, so it never holds a secret. */
export class DeliveryError extends StewardError {
  constructor(
    message: string,
    /** `isFinal` when trying again cannot help. `retryAfter` is in milliseconds. */
    readonly details: { isFinal?: boolean; retryAfter?: number } = {},
  ) {
    super('not-delivered', message);
  }
}

export function required<Value>(value: Value | undefined, setting: string): Value {
  if (value) return value;
  const message = `Its "${setting}" is not set. Fill it in under Settings > Notifications.`;
  throw new DeliveryError(message, { isFinal: true });
}

/** Hides secrets in a server's reply, which may repeat what it was sent. */
export function censored(text: string, secrets: readonly string[]): string {
  return secrets
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .reduce((rest, secret) => rest.replaceAll(secret, '[hidden]'), text);
}
