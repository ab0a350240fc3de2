import { expect, it } from 'vitest';
import { stewardForTest } from '../support/steward.ts';
import { describeInBrowser, eventually, openSteward, press } from './support.ts';

describeInBrowser('a setting that a message names', () => {
  it('has its label in the problems of a run', async () => {
    const { steward, run } = await stewardForTest({
      settings: { tags: ['Trailer'], exclude: { tags: ['Trailer'] } },
    });
    await run('declare');
    const page = await openSteward(steward, '/activity');
    const runs = page.getByRole('region', { name: 'Runs' });
    await eventually(() => runs.innerText()).toContain('Settings > Exclusions > Excluded tags');
    expect(await runs.innerText()).not.toContain('exclude.tags');
  });

  it('has its label in the toast that refuses a value', async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward, '/settings/backups');
    await page.getByRole('spinbutton').fill('-1');
    await press(page, 'Save');
    await eventually(() => page.locator('.toast').innerText()).toContain(
      'Settings > Backups > Keep',
    );
  });

  it('has its key on the Settings page where it cannot be changed there', async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward, '/settings/general');
    await eventually(() => page.locator('fieldset').innerText()).toContain('Its key is stash.url.');
  });
});
