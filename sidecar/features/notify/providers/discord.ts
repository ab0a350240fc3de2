import { bodyOf, subjectOf, withoutMentions } from '../message.ts';
import { post } from '../post.ts';
import { required, type Provider } from '../provider.ts';

const LONGEST_CONTENT = 2000;
const SUPPRESS_EMBEDS = 1 << 2;

/** Headings, lists and quotes need the start of a line, which a title never has. */
const escape = (line: string): string => withoutMentions(line.replace(/[\\*_~`|[\]<>:]/g, '\\$&'));

export const send: Provider<'discord'> = (channel, digest, signal) => {
  const url = new URL(required(channel.url, 'url'));
  // Without this, a message that Discord drops still counts as sent.
  url.searchParams.set('wait', 'true');
  const subject = `${escape(subjectOf(digest))}\n`;
  const content = subject + bodyOf(digest, { escape, limit: LONGEST_CONTENT - subject.length });
  const body = { content, allowed_mentions: { parse: [] }, flags: SUPPRESS_EMBEDS };
  return post(url, { body, signal });
};
