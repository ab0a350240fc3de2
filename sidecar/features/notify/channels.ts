import type { Digest } from '../../model/notification.ts';
import type { Provider } from './provider.ts';
import type { ChannelSettings, NotificationSettings, ServiceName } from './settings.ts';

/** Each is loaded when it first has something to send. */
const SERVICES: { [Name in ServiceName]: () => Promise<{ send: Provider<Name> }> } = {
  discord: () => import('./providers/discord.ts'),
  slack: () => import('./providers/slack.ts'),
  telegram: () => import('./providers/telegram.ts'),
  ntfy: () => import('./providers/ntfy.ts'),
  email: () => import('./providers/email.ts'),
  webhook: () => import('./providers/webhook.ts'),
};

export interface Channel {
  /** As in `discord.home`. */
  id: string;
  /**
   * Reduces a digest to the events that this channel wants, without titles unless it may have them.
   */
  share(digest: Digest): Digest;
  send(digest: Digest, signal: AbortSignal): Promise<void>;
}

export const channelsOf = (settings: NotificationSettings): Channel[] =>
  (Object.keys(SERVICES) as ServiceName[]).flatMap((service) =>
    Object.entries<ChannelSettings>(settings[service]).map(([name, own]) =>
      channelOf(service, name, own),
    ),
  );

function channelOf<Name extends ServiceName>(
  service: Name,
  name: string,
  settings: ChannelSettings<Name>,
): Channel {
  const { events, titles } = settings;
  return {
    id: `${service}.${name}`,
    share: (digest) => ({
      ...digest,
      events: digest.events
        .filter(({ event }) => events.includes(event))
        .map((event) => (titles ? event : { ...event, titles: [] })),
    }),
    send: async (digest, signal) => (await SERVICES[service]()).send(settings, digest, signal),
  };
}
