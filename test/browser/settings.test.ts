import { expect, it } from 'vitest';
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

const valuesOf = (steward) => steward.configuration.view().values;
const go = (page, name) => page.getByRole('link', { name }).click();

describeInBrowser('the Settings page', () => {
  it('saves edits made in several parts at once', async () => {
    const { steward, boxes } = await stewardForTest({ boxes: 2 });
    const page = await openSteward(steward, '/settings');
    await press(page, 'Move Box 2 up');
    await toggle(page, 'Sync with Box 1');
    await page.getByLabel('Requests per minute').first().fill('60');
    await go(page, 'Field policies');
    await page.getByLabel('Director').selectOption('Ignore');
    await go(page, 'Exclusions');
    await page.getByLabel('Excluded tags').pressSequentially('Old *\nDraft\n');
    await go(page, 'Schedules');
    await page.getByLabel(/sync.*: when/i).selectOption('At an interval');
    await press(page, 'Save');
    await page.getByText('Settings saved.').waitFor();

    expect(valuesOf(steward)).toMatchObject({
      endpoints: [
        { endpoint: boxes[1].endpoint, sync: true, max_requests_per_minute: 60 },
        { endpoint: boxes[0].endpoint, sync: false },
      ],
      policies: { scene: { director: 'ignore' } },
      exclude: { tags: ['Old *', 'Draft'] },
      schedules: { sync: { interval: '6h' } },
    });
  });

  it('takes a fraction as it is typed, and restores a default', async () => {
    const { steward } = await stewardForTest();
    await steward.changeSettings({ policies: { scene: { director: 'ignore' } } });
    const page = await openSteward(steward, '/settings/identify');
    const number = page.getByRole('spinbutton').first();
    await number.clear();
    await number.pressSequentially('0.05');
    expect(await number.inputValue()).toBe('0.05');
    await press(page, 'Discard');

    await go(page, 'Field policies');
    await page.getByLabel('Director').selectOption('Review');
    await press(page, 'Save');
    await eventually(() => valuesOf(steward).policies.scene?.director).toBeUndefined();
  });

  it('keeps a refused edit, and asks before leaving it', async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward, '/settings/schedules');
    await page.getByLabel(/sync.*: when/i).selectOption('By a cron expression');
    const cron = page.getByLabel(/sync.*: cron expression/i);
    await cron.fill('at dawn');
    await press(page, 'Save');
    await page
      .getByRole('alert')
      .getByText(/expected a cron expression/)
      .waitFor();

    await go(page, 'Activity');
    await press(page, 'Cancel');
    expect(await cron.inputValue()).toBe('at dawn');
    await go(page, 'Activity');
    await press(page, 'Discard and leave');
    await page.waitForURL(/activity$/);
    expect(valuesOf(steward).schedules.sync.cron).toBeUndefined();
  });

  it('masks a secret, and locks what is set elsewhere', async () => {
    const { steward, stash } = await stewardForTest({ settings: { sync: { pictures: true } } });
    const page = await openSteward(steward, '/settings/general');
    const key = page.getByLabel('API key');
    expect([await key.inputValue(), await key.getAttribute('type')]).toEqual(['', 'password']);
    expect(await page.content()).not.toContain(stash.apiKey);
    await go(page, 'Stash-Box sync');
    expect(await page.getByLabel('Pictures').isDisabled()).toBe(true);
  });

  it('says that a reload was refused', async () => {
    const { steward } = await stewardForTest();
    steward.configuration.refusal = 'steward.yml, line 3: <b>polices</b>: no such setting.';
    const page = await openSteward(steward, '/settings');
    await page.getByText(steward.configuration.refusal).waitFor();
  });

  it("keeps an endpoint's key as the list is rearranged", async () => {
    const { steward, boxes } = await stewardForTest({ boxes: 2 });
    const endpoints = boxes.map(({ endpoint, apiKey }) => ({ endpoint, api_key: apiKey }));
    await steward.changeSettings({ endpoints });
    const page = await openSteward(steward, '/settings');
    await press(page, 'Move Box 2 up');
    await press(page, 'Save');
    await eventually(() => steward.settings.endpoints).toMatchObject(endpoints.toReversed());
    expect(await page.content()).not.toContain(boxes[0].apiKey);
  });

  it('takes a dismissal back', async () => {
    const { steward, proposals } = await retitledScenes(['Kite Day']);
    const page = await openSteward(steward);
    await press(page, 'Dismiss permanently');
    await page.getByText('Nothing to review').waitFor();
    await go(page, 'Settings');
    await go(page, 'Dismissals');
    await press(page, /^Restore/);
    await eventually(proposals).toHaveLength(1);
  });

  it('is accessible in every part', { timeout: 180_000 }, async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward, '/settings');
    await page.getByText('working').waitFor();
    for (const link of await page
      .getByRole('navigation', { name: 'Settings' })
      .getByRole('link')
      .all()) {
      await link.click();
      await eventually(() => link.getAttribute('aria-current')).toBe('page');
      await expectAccessible(page);
    }
  });
});
