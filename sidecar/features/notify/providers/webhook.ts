import { bodyOf, subjectOf, withoutMentions } from '../message.ts';
import { post } from '../post.ts';
import { required, type Provider } from '../provider.ts';

export const send: Provider<'webhook'> = (channel, digest, signal) => {
  const { instance, run, events } = digest;
  // Many receivers pass these two straight on to a chat.
  const title = withoutMentions(subjectOf(digest));
  const message = bodyOf(digest, { escape: withoutMentions });
  const body = { title, message, instance, run, events };
  return post(required(channel.url, 'url'), { body, signal, token: channel.token });
};
