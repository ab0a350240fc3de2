import { z } from 'zod';
import { about, Address, DESTINATION, flag, SECRET, section } from '../../config/setting-types.ts';
import type { SettingsWith } from '../../config/settings.ts';
import { NotificationEvent } from '../../model/notification.ts';

const text = (title: string, description: string): z.ZodDefault<z.ZodString> =>
  z.string().trim().default('').meta(about(title, description));

/** Blank until it is set, since a restored backup has none. */
const secret = (title: string, description: string, form = z.string()): z.ZodDefault<z.ZodString> =>
  form.default('').meta({ ...about(title, description), ...SECRET });

const Token = z
  .string()
  .trim()
  .regex(/^[!-~]*$/, 'expected a token, which has no spaces or line breaks');

const WebhookAddress = z
  .string()
  .trim()
  .refine(
    (url) => url === '' || /^https?:$/.test(URL.parse(url)?.protocol ?? ''),
    'expected an address that starts with http:// or https://',
  );

const Mailbox = z
  .string()
  .trim()
  .regex(/^[^\s@<>,;]+@[^\s@<>,;]+$/, 'expected an email address, such as me@example.org');

const common = {
  events: z
    .array(NotificationEvent)
    .default([...NotificationEvent.options])
    .meta(about('Events', 'The events to send. With none, nothing is sent.')),
  titles: flag(false, 'Titles', 'Send titles, names and error messages too, not only counts.'),
};

const Discord = z.strictObject({
  url: secret(
    'Webhook address',
    "From Integrations > Webhooks, in the channel's settings.",
    WebhookAddress,
  ),
  ...common,
});

const Slack = z.strictObject({
  url: secret('Webhook address', 'From Incoming Webhooks, in your Slack app.', WebhookAddress),
  ...common,
});

const Telegram = z.strictObject({
  token: secret('Bot token', 'From @BotFather.', Token),
  chat_id: text('Chat', "The chat's id, or a channel's @name."),
  server: Address.default('https://api.telegram.org').meta(
    about('Server', "The Bot API's address."),
  ),
  ...common,
});

const Ntfy = z.strictObject({
  server: Address.default('https://ntfy.sh').meta(
    about('Server', 'Its address, without the topic.'),
  ),
  topic: secret(
    'Topic',
    'On an open server, anyone who knows the topic can read the messages.',
    z.string().regex(/^[\w-]{0,64}$/, 'expected up to 64 letters, digits, - and _'),
  ),
  token: secret('Access token', 'For a protected topic.', Token),
  ...common,
});

const Email = z.strictObject({
  host: z
    .string()
    .trim()
    .default('')
    .meta({ ...about('SMTP server', 'Its host name.'), ...DESTINATION }),
  port: z
    .int()
    .min(1)
    .max(65535)
    .optional()
    .meta(about('Port', 'By default 587, 465 with `tls`, or 25 with `none`.')),
  security: z
    .enum(['starttls', 'tls', 'none'])
    .default('starttls')
    .meta(about('Security', 'With `none`, nothing is encrypted, not even the password.')),
  username: text('User name', 'Blank for a server without a login.'),
  password: secret('Password', 'Many providers want an app password.'),
  from: Mailbox.optional().meta(about('From', 'By default the first recipient.')),
  to: z.array(Mailbox).default([]).meta(about('To', 'The recipients.')),
  ...common,
});

const Webhook = z.strictObject({
  url: secret('Address', 'It is sent JSON, by POST.', WebhookAddress),
  token: secret('Token', 'Sent as `Authorization: Bearer TOKEN`.', Token),
  ...common,
});

const Name = z.string().regex(/^[\w-]+$/, 'expected a name of letters, digits, - and _');

const channels = <Channel extends z.ZodType>(
  title: string,
  channel: Channel,
): z.ZodDefault<z.ZodRecord<z.ZodString, Channel>> =>
  z
    .record(Name, channel)
    .default({})
    .meta(about(title, 'Channels, each under a name of your own.'));

export const NotificationSettings = section('Notifications', {
  discord: channels('Discord', Discord),
  slack: channels('Slack', Slack),
  telegram: channels('Telegram', Telegram),
  ntfy: channels('ntfy', Ntfy),
  email: channels('Email', Email),
  webhook: channels('Webhook', Webhook),
});
export type NotificationSettings = z.infer<typeof NotificationSettings>;

export type ServiceName = keyof NotificationSettings;
export type ChannelSettings<Name extends ServiceName = ServiceName> =
  NotificationSettings[Name][string];

export const settings = { notifications: NotificationSettings };
export type Settings = SettingsWith<typeof settings>;
