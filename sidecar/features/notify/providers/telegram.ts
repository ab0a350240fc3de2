import { bodyOf, subjectOf, withoutMentions } from '../message.ts';
import { post } from '../post.ts';
import { required, type Provider } from '../provider.ts';

const LONGEST_TEXT = 4096;

export const send: Provider<'telegram'> = (channel, digest, signal) => {
  const token = required(channel.token, 'token');
  const subject = `${withoutMentions(subjectOf(digest))}\n`;
  const rest = bodyOf(digest, { escape: withoutMentions, limit: LONGEST_TEXT - subject.length });
  const hasTitles = digest.events.some(({ titles }) => titles.length > 0);
  const body = {
    chat_id: required(channel.chat_id, 'chat_id'),
    text: subject + rest,
    // Telegram finds links, hashtags and commands even in plain text, but not in a `pre`.
    entities: hasTitles ? [{ type: 'pre', offset: subject.length, length: rest.length }] : [],
    link_preview_options: { is_disabled: true },
  };
  const url = `${channel.server.replace(/\/+$/, '')}/bot${token}/sendMessage`;
  return post(url, { body, signal, secrets: [token] });
};
