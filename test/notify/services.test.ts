import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { channelsOf } from '../../sidecar/features/notify/channels.ts';
import { NotificationSettings } from '../../sidecar/features/notify/settings.ts';
import { NotificationEvent } from '../../sidecar/model/notification.ts';
import { httpReceiver, smtpReceiver, status } from './receivers.ts';

const TITLE = '@everyone **Kites** <!channel> & <@1> [a](http://kites.example)\r\nBcc: # b';

const digestWith = (titles: string[], events = ['changes_waiting']) => ({
  instance: null,
  label: 'Sync',
  run: { id: '7', kind: 'sync', state: 'done' },
  events: events.map((event) => ({ event, count: titles.length, text: 'Some wait.', titles })),
});

function send(service, settings, digest = digestWith([TITLE]), signal = AbortSignal.any([])) {
  const [channel] = channelsOf(NotificationSettings.parse({ [service]: { home: settings } }));
  return channel.send(digest, signal);
}

async function requestOf(service, settingsAt) {
  const { url, requests } = await httpReceiver();
  await send(service, settingsAt(url));
  return requests[0];
}

describe('a title stays text', () => {
  it('in Discord', async () => {
    const request = await requestOf('discord', (url) => ({ url: `${url}/hook?thread_id=4` }));
    expect(request.url).toBe('/hook?thread_id=4&wait=true');
    expect(request.body).toEqual({
      content:
        'Steward\\: Sync\nSome wait.\n• @\u2060everyone \\*\\*Kites\\*\\* \\<!channel\\> & \\<@\u20601\\> \\[a\\](http\\://kites.example) Bcc\\: # b',
      allowed_mentions: { parse: [] },
      flags: 4,
    });
  });

  it('in Slack', async () => {
    const { body } = await requestOf('slack', (url) => ({ url }));
    const text =
      'Steward: Sync\nSome wait.\n• @\u2060everyone **Kites** &lt;!channel&gt; &amp; &lt;@\u20601&gt; [a](http://kites.example) Bcc: # b';
    expect(body).toMatchObject({ text, mrkdwn: false, unfurl_links: false });
    expect(body.blocks).toEqual([
      { type: 'section', text: { type: 'plain_text', text, emoji: false } },
    ]);
  });

  it('in Telegram', async () => {
    const settings = (url) => ({ server: `${url}/`, token: '12:ab', chat_id: '-100' });
    const { url, body } = await requestOf('telegram', settings);
    expect(url).toBe('/bot12:ab/sendMessage');
    expect(body).toEqual({
      chat_id: '-100',
      text: expect.stringMatching(/^Steward: Sync\nSome wait.\n• @\u2060everyone .* # b$/),
      entities: [{ type: 'pre', offset: 14, length: body.text.length - 14 }],
      link_preview_options: { is_disabled: true },
    });
  });

  it('in ntfy', async () => {
    const settings = (url) => ({ server: `${url}/ntfy`, topic: 'kites', token: 'tk_1' });
    expect(await requestOf('ntfy', settings)).toMatchObject({
      url: '/ntfy/',
      headers: { authorization: 'Bearer tk_1' },
      body: {
        topic: 'kites',
        title: 'Steward: Sync',
        message: `Some wait.\n• ${TITLE.replace('\r\n', ' ')}`,
        markdown: false,
      },
    });
  });

  it('in a webhook, which also gets it as data', async () => {
    const settings = (url) => ({ url: url.replace('//', '//me:a%40b@') });
    expect(await requestOf('webhook', settings)).toMatchObject({
      headers: { authorization: `Basic ${btoa('me:a@b')}` },
      body: { title: 'Steward: Sync', run: { id: '7' }, events: [{ count: 1, titles: [TITLE] }] },
    });
  });

  it('in an email', async () => {
    const { channel, mails } = await smtpReceiver();
    await send('email', channel, { ...digestWith([TITLE]), instance: 'den\r\nBcc: a@example.org' });
    const [head, body] = mails[0].raw.split('\r\n\r\n');
    expect(mails.map(({ to }) => to)).toEqual([['me@example.org']]);
    expect(head).toContain('From: Steward <me@example.org>');
    expect(head).toContain('Content-Type: text/plain; charset=utf-8');
    expect(head).not.toMatch(/^Bcc/m);
    expect(body).toContain('@everyone **Kites**');
  });
});

it("keeps within each service's limit, with every count, whatever the titles", async () => {
  const { url, requests } = await httpReceiver();
  const services = [
    ['discord', { url }, ({ content }) => [content, content.length, 2000]],
    ['slack', { url }, ({ text }) => [text, text.length, 3000]],
    [
      'telegram',
      { server: url, token: 't', chat_id: '1' },
      ({ text }) => [text, text.length, 4096],
    ],
    ['ntfy', { server: url, topic: 't' }, (b) => [b.message, Buffer.byteLength(b.message), 4095]],
  ];
  const title = fc
    .tuple(fc.constantFrom('🪁', '&', '*', '@', '凧', '\ud83e', '"', '\na'), fc.nat(400))
    .map(([letter, times]) => letter.repeat(times));
  const property = fc.asyncProperty(fc.array(title, { minLength: 5 }), async (titles) => {
    for (const [service, settings, measure] of services) {
      await send(service, settings, digestWith(titles, NotificationEvent.options));
      const [text, size, limit] = measure(requests.at(-1).body);
      expect(size).toBeLessThanOrEqual(limit);
      expect(text.isWellFormed()).toBe(true);
      expect(text.match(/^Some wait\.$/gm)).toHaveLength(NotificationEvent.options.length);
    }
  });
  await fc.assert(property, { seed: 10, numRuns: 15 });
});

describe('a failure', () => {
  it.each([
    [status(404), { isFinal: true }],
    [status(302, '', { Location: '/login' }), { isFinal: true }],
    [status(503), { isFinal: false }],
    [status(429, '', { 'Retry-After': '7' }), { isFinal: false, retryAfter: 7000 }],
    [status(429, '{"retry_after":1.5}'), { retryAfter: 1500 }],
    [status(429, '{"parameters":{"retry_after":9}}'), { retryAfter: 9000 }],
  ])('says whether, and when, to try again (%#)', async (answer, details) => {
    const { url } = await httpReceiver(answer);
    await expect(send('slack', { url })).rejects.toMatchObject({ details });
  });

  it('repeats no secret, though the server does', async () => {
    const { url } = await httpReceiver(status(404, 'No /api/path-secret?k=query-secret for tk_1'));
    const settings = { url: `${url}/api/path-secret?k=query-secret`, token: 'tk_1' };
    await expect(send('webhook', settings)).rejects.toThrow(
      'HTTP 404 (No /api/[hidden]?k=[hidden] for [hidden])',
    );
    const { channel } = await smtpReceiver();
    await expect(send('email', { ...channel, password: 'balloon' })).rejects.toMatchObject({
      message: expect.stringContaining('[hidden] is wrong'),
      details: { isFinal: true },
    });
  });

  it('names the setting that is missing', async () => {
    await expect(send('discord', {})).rejects.toThrow('"url" is not set');
  });

  it('is better than a password sent in the clear', async () => {
    const { channel, mails } = await smtpReceiver();
    await expect(send('email', { ...channel, security: 'starttls' })).rejects.toThrow('STARTTLS');
    expect(mails).toEqual([]);
  });

  it('comes when told to stop waiting for a mail server', async () => {
    const stopping = new AbortController();
    const { channel } = await smtpReceiver({ onConnect: () => stopping.abort() });
    await expect(send('email', channel, undefined, stopping.signal)).rejects.toThrow('no answer');
  });
});
