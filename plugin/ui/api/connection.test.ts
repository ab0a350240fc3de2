import { expect, it } from 'vitest';
import { whyUnreachable } from './connection.ts';

it.each([
  ['http://localhost:9999', {}, '"steward serve" is running'],
  ['https://localhost', {}, '"steward serve" is running'],
  ['http://nas:9999', {}, 'STEWARD_HOST=0.0.0.0'],
  ['http://nas:9999', { loopback: false }, 'same computer as Stash, set STEWARD_PUBLIC_URL'],
  ['https://nas', {}, 'Stash is on HTTPS'],
  ['https://nas', { public_url: 'http://nas/steward' }, 'Stash is on HTTPS'],
  ['https://nas', { public_url: 'https://nas/steward' }, 'on to port 9797'],
])('explains a failure from %s with %o', (page, given, advice) => {
  const settings = { token: 'secret', port: 9797, public_url: '', loopback: true, ...given };
  const url = settings.public_url || `http://${new URL(page).hostname}:9797`;
  const message = whyUnreachable({ url, token: 'secret', settings }, new URL(page));
  expect(message).toContain(advice);
  expect(message).not.toContain('secret');
});
