import { expect, it } from 'vitest';
import { errorOfReply } from './server.ts';

const stash = {
  name: 'Stash',
  url: 'http://localhost/graphql',
  apiKey: '',
  advice: { address: '', key: '' },
};

const page = (title: string, body: string): string =>
  `<html><head><title>${title}</title></head><body>${body}</body></html>`;

it.each([
  [
    413,
    page('413 Request Entity Too Large', '<h1>413 Request Entity Too Large</h1><hr>nginx'),
    '(HTTP 413: Request Entity Too Large nginx)',
  ],
  [502, page('Maintenance', '<p>Back at noon</p>'), '(HTTP 502: Maintenance Back at noon)'],
  [404, '404', '(HTTP 404)'],
])('quotes an error page of HTTP %i without repeating itself', (status, body, expected) => {
  expect(errorOfReply(stash, { status, headers: new Headers(), body }).message).toContain(expected);
});
