import { bodyOf, subjectOf, withoutMentions } from '../message.ts';
import { post } from '../post.ts';
import { required, type Provider } from '../provider.ts';

const LONGEST_SECTION = 3000;

const escape = (line: string): string =>
  withoutMentions(line).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export const send: Provider<'slack'> = (channel, digest, signal) => {
  const subject = `${escape(subjectOf(digest))}\n`;
  const text = subject + bodyOf(digest, { escape, limit: LONGEST_SECTION - subject.length });
  const body = {
    // The block is what is shown. This is for the alert on a phone.
    text,
    mrkdwn: false,
    unfurl_links: false,
    unfurl_media: false,
    blocks: [{ type: 'section', text: { type: 'plain_text', text, emoji: false } }],
  };
  return post(required(channel.url, 'url'), { body, signal });
};
