import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { forgetPictures, keepPictures, onSchedule } from '../backup/support.ts';
import { unmount } from '../files/support.ts';
import { httpReceiver, status } from '../notify/receivers.ts';
import { isLive } from '../support/servers.ts';
import { stewardForTest } from '../support/steward.ts';
import { retitledScenes } from './library.ts';
import {
  describeInBrowser,
  eventually,
  expectAccessible,
  openSteward,
  press,
  toggle,
} from './support.ts';

describeInBrowser('backups and notifications', () => {
  it('makes, downloads, deletes, uploads and restores a backup', async () => {
    const { steward, folder, proposals } = await retitledScenes(['Kite Day']);
    const page = await openSteward(steward, '/settings/backups');
    const file = join(folder, 'saved.zip');
    await press(page, 'Back up now');
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, /^Download/)]);
    await download.saveAs(file);
    await expectAccessible(page);
    await press(page, /^Delete /);
    await press(page.getByRole('dialog'), 'Delete');
    await page.getByText('No backups yet').waitFor();
    await steward.changes.dismiss({ ids: proposals().map(({ id }) => id) });
    expect(proposals()).toEqual([]);

    const upload = page.getByLabel('Upload a backup');
    await upload.setInputFiles({ name: 'a.zip', mimeType: '', buffer: Buffer.from('Kites') });
    await page.getByText('not a complete zip file').waitFor();
    await eventually(() => upload.isEnabled()).toBe(true);
    await upload.setInputFiles(file);
    await press(page, /^Restore /);
    await press(page.getByRole('dialog'), 'Restore');

    await page.getByText('Before restore').waitFor();
    expect(proposals()).toHaveLength(1);
  });

  it.skipIf(isLive)("asks again before it restores another Stash's backup", async () => {
    const other = await retitledScenes(['Kite Day']);
    const { steward } = await stewardForTest();
    await other.steward.backups.make(steward.backups.pathFor('manual'));
    const page = await openSteward(steward, '/settings/backups');

    await press(page, /^Restore /);
    await press(page.getByRole('dialog'), 'Restore');
    await page.getByText('Is this backup for another Stash?').waitFor();
    expect(steward.store.runs.inState('done')).toEqual([]);
    await press(page, 'Restore anyway');

    await page.getByText('Before restore').waitFor();
    expect(steward.store.runs.inState('done')).toEqual(other.steward.store.runs.inState('done'));
  });

  it('shows what pictures weigh and an offline folder, and asks before restoring without pictures', async () => {
    const { steward, folder } = await stewardForTest();
    keepPictures(steward, 2, 600_000);
    await onSchedule(steward);
    const page = await openSteward(steward, '/settings/retention');
    await page.getByText('The history uses 1.2 MB').waitFor();
    await expectAccessible(page);

    await steward.changeSettings({ backups: { folder: join(folder, 'disk') } });
    await steward.backups.make(steward.backups.pathFor('manual'));
    unmount(join(folder, 'disk'));
    await page.getByRole('link', { name: 'Backups' }).click();
    await page.getByText('Automatic backups share 2 pictures (1.2 MB)').waitFor();
    await page.getByText('disk is offline').waitFor();
    await expectAccessible(page);

    rmSync(join(steward.backups.backupFolder.ownFolder, 'steward-pictures'), { recursive: true });
    forgetPictures(steward);
    await press(page, /^Restore /);
    await press(page.getByRole('dialog'), 'Restore');
    await press(page, 'Restore without them');
    await page.getByText('Restored without 2 pictures').waitFor();
  });

  it('adds a channel, tests it, lists the deliveries, and removes it', async () => {
    const { steward } = await stewardForTest();
    const { url, requests } = await httpReceiver(status(401, 'Invalid Webhook Token'));
    const page = await openSteward(steward, '/settings/notifications');
    await page.getByLabel('Name').fill('my den');
    await press(page, 'Add');
    await page.getByLabel('Webhook address').fill(`${url}/hook`);
    await toggle(page, 'Changes applied');
    await expectAccessible(page);
    await press(page, 'Save');

    const deliveries = page.getByRole('region', { name: 'Deliveries' });
    await press(page, 'Test discord.my-den');
    await deliveries.getByText('Invalid Webhook Token').waitFor();
    await press(page, 'Test discord.my-den');
    await deliveries.getByText('sent', { exact: true }).waitFor();
    expect(requests[1].body.content).toContain('This is a test');
    expect(steward.settings.notifications.discord['my-den'].events).not.toContain(
      'changes_applied',
    );

    await press(page, 'Remove discord.my-den');
    await press(page, 'Save');
    await eventually(() => steward.notifier.channels()).toEqual([]);
  });
});
