import { bodyOf, subjectOf } from '../message.ts';
import { post } from '../post.ts';
import { required, type Provider } from '../provider.ts';

/** From 4,096 bytes on, ntfy makes an attachment of a message. JSON's quoting has a limit too. */
const RULES = { limit: 4000, sizeOf: (text: string) => Buffer.byteLength(JSON.stringify(text)) };

export const send: Provider<'ntfy'> = (channel, digest, signal) => {
  const topic = required(channel.topic, 'topic');
  const body = { topic, title: subjectOf(digest), message: bodyOf(digest, RULES), markdown: false };
  // As JSON, since a header cannot hold every title. That goes to the root, not to the topic.
  const url = channel.server.replace(/\/*$/, '/');
  return post(url, { body, signal, token: channel.token, secrets: [topic] });
};
