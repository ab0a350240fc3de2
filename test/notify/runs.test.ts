import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { restore } from '../../sidecar/features/backup/restore-safely.ts';
import { filesIn } from '../backup/support.ts';
import { linkedScenes } from '../browser/library.ts';
import { libraryOf, put } from '../files/support.ts';
import { serveForTest, stewardForTest } from '../support/steward.ts';
import { video, watchFolder } from '../watch/support.ts';
import { httpReceiver, smtpReceiver, status } from './receivers.ts';

const deliveriesOf = (steward) => steward.notifier.deliveries({ offset: 0, limit: 50 }).items;

const settled = (steward) =>
  vi.waitFor(
    () => expect(deliveriesOf(steward).map(({ state }) => state)).not.toContain('pending'),
    20_000,
  );

async function withWebhook(world, settings = {}, ...answers) {
  const { url, requests } = await httpReceiver(...answers);
  await world.steward.changeSettings({
    notifications: { webhook: { home: { url, ...settings } } },
  });
  async function told() {
    await settled(world.steward);
    return requests.splice(0).map(({ body }) => body);
  }
  return { ...world, told, requests };
}

it('sends one digest a run, of counts alone, and nothing when there is no news', async () => {
  const { scenes, run, told } = await withWebhook(await linkedScenes(['Kite Day', 'Tide Pools']));
  await run('sync');
  expect(await told()).toEqual([]);

  for (const scene of scenes) await scene.edit({ director: 'Ida Brook' });
  await run('sync');
  const bodies = await told();
  expect(bodies).toMatchObject([{ message: '2 new proposals are waiting for review.' }]);
  expect(JSON.stringify(bodies)).not.toMatch(/Kite|Tide|Ida/);

  await run('sync', { full: true });
  expect(await told()).toEqual([]);
});

it('gives titles to a channel that asks, and only the events that it chose', async () => {
  const settings = { titles: true, events: ['changes_applied'] };
  const { scenes, run, told } = await withWebhook(await linkedScenes(['Kite Day']), settings);
  await scenes[0].edit({ director: 'Ida Brook' });
  await run('sync');
  await run('apply', { filter: {} });
  expect(await told()).toMatchObject([{ message: '1 entry was changed.\n• Kite Day' }]);
});

it.each(['sync', 'identify'])('names an endpoint that %s found down', async (kind) => {
  const { stash, box, run, told } = await withWebhook(await linkedScenes(['Kite Day']));
  await stash.seed.video('Lantern Films - 2020-01-02 - Tide Pools.mp4');
  await box.stop();
  await run(kind);
  await box.start();
  const [{ events }] = await told();
  expect(events).toMatchObject([
    { event: 'run_failed', titles: [] },
    { event: 'endpoint_down', text: expect.stringContaining('Box 1') },
  ]);
});

it('tells of a failed backup from a command, before the command ends', async () => {
  const { command, folder, requests } = await withWebhook(await stewardForTest());
  writeFileSync(join(folder, 'private'), '');
  expect((await command('backup', '-o', 'private/a.zip')).code).toBe(1);
  expect(requests.map(({ body }) => body.events)).toMatchObject([[{ event: 'backup_failed' }]]);
  expect(JSON.stringify(requests)).not.toContain('private');
});

it('tells what the organiser moved, and nothing of a preview', async () => {
  const world = await withWebhook(await libraryOf({ 'in/a.mp4': 'Walk' }), { titles: true });
  await world.organize({ apply: false });
  await world.organize();
  expect(await world.told()).toMatchObject([
    { message: '1 file was organised.\n• 2021-10-11 Walk.mp4' },
  ]);
});

it('tells of an unmatched arrival once', { tags: ['ffmpeg'] }, async () => {
  const { inbox, run, told } = await withWebhook(await watchFolder(), { titles: true });
  put(inbox, { 'stray.mp4': video('stray') });
  await run('watch');
  await run('watch', { retry: true });
  expect(await told()).toMatchObject([{ message: '1 file has no match.\n• stray.mp4' }]);
});

it('retries a failing channel, while the run and the other channels go on', async () => {
  const cut = (response) => response.destroy();
  const world = await withWebhook(await linkedScenes(['Kite Day']), {}, status(503), cut);
  const { steward, scenes, run } = world;
  const { channel, mails } = await smtpReceiver();
  const gone = await httpReceiver(status(404, 'no_service'));
  await steward.changeSettings({
    notifications: { email: { me: channel }, slack: { old: { url: gone.url } } },
  });
  await scenes[0].edit({ director: 'Ida Brook' });

  expect(await run('sync')).toMatchObject({ state: 'done' });

  await settled(steward);
  expect(deliveriesOf(steward)).toMatchObject([
    { channel: 'webhook.home', state: 'sent', attempts: 3, error: null },
    { channel: 'email.me', state: 'sent', attempts: 1 },
    { channel: 'slack.old', state: 'failed', attempts: 1, error: expect.stringMatching('404') },
  ]);
  expect(mails).toHaveLength(1);
});

it('leaves a later retry to serve, which heeds the settings of that time', async () => {
  const busy = status(429, '', { 'Retry-After': '600' });
  const world = await withWebhook(await linkedScenes(['Kite Day']), { titles: true }, busy);
  const { steward, scenes, command, told } = world;
  await scenes[0].edit({ director: 'Ida Brook' });
  expect((await command('sync')).code).toBe(0);
  const [waiting] = deliveriesOf(steward);
  expect(Date.parse(waiting.nextAttemptAt) - Date.parse(waiting.createdAt)).toBeGreaterThan(
    599_000,
  );

  await steward.changeSettings({ notifications: { webhook: { home: { titles: false } } } });
  steward.store.deliveries.save({ ...waiting, nextAttemptAt: waiting.createdAt });
  await serveForTest(steward);

  expect((await told()).map(({ events }) => events[0].titles)).toEqual([['Kite Day'], []]);
});

it('tests channels from the command line', async () => {
  const { command, requests } = await withWebhook(await stewardForTest(), {}, status(500));
  expect(await command('notify', 'test')).toMatchObject({ code: 1 });
  expect(await command('notify', 'test', 'webhook.home')).toMatchObject({ code: 0 });
  expect((await command('notify', 'test', 'home')).stderr).toContain('There are: webhook.home');
  expect(requests).toHaveLength(2);
  const listed = (await command('notify', '--json')).json();
  expect(listed.map(({ state }) => state)).toEqual(['sent', 'failed']);
});

it("keeps channels' secrets out of the API and of backups, and through a restore", async () => {
  const { steward, run, requests } = await withWebhook(await stewardForTest(), { token: 'tk_old' });
  const { channel, mails } = await smtpReceiver();
  const { call } = await serveForTest(steward);
  await run('backup');
  const [{ path }] = steward.backups.backupFolder.list();
  const notifications = { email: { me: channel }, webhook: { home: { token: 'tk_new' } } };
  const view = await call('PATCH', '/settings', { values: { notifications } });

  const { previous } = await restore(steward, path);

  const seen = [path, previous].flatMap((zip) => Object.values(filesIn(zip)));
  expect(Buffer.concat(seen).toString() + JSON.stringify(view)).not.toMatch(/tk_|kite-string/);
  for (const id of ['webhook.home', 'email.me'])
    await call('POST', '/notifications/test', { channel: id });
  expect([requests[0].headers.authorization, mails.length]).toEqual(['Bearer tk_new', 1]);
});
