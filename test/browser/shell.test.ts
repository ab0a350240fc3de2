import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { packagePath } from '../../sidecar/lib/system/package.ts';
import { serveForTest, stewardForTest } from '../support/steward.ts';
import {
  atRest,
  describeInBrowser,
  expectAccessible,
  openPage,
  openSteward,
  press,
} from './support.ts';

it('keeps the script that Stash loads within 120 kB, gzipped', () => {
  const script = readFileSync(packagePath('dist/plugin/steward.js'));
  expect(gzipSync(script).length).toBeLessThanOrEqual(120_000);
});

describeInBrowser('the shell, on the host page', () => {
  it('asks for the token until it gets the right one', async () => {
    const { steward } = await stewardForTest();
    const page = await openPage((await serveForTest(steward)).url);
    await page.getByLabel('Token').fill('wrong');
    await press(page, 'Open Steward');
    await page.getByText('Steward refused that token.').waitFor();
    await expectAccessible(page);
    await page.getByLabel('Token').fill(steward.token);
    await press(page, 'Open Steward');
    await page.getByText('Welcome to Steward').waitFor();
  });

  it("takes a link's token out of the address", async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward, '/activity/history');
    await page.getByText('Nothing written yet').waitFor();
    expect(page.url()).toMatch(/\/activity\/history$/);
  });

  it('says once that Steward cannot be reached, and recovers', async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward);
    await page.route('**/api/**', (route) => route.abort());
    await page.reload();
    await page.getByRole('alert').getByText('"steward serve" is running').waitFor();
    await atRest(page);
    await page.unroute('**/api/**');
    await press(page, 'Try again');
    await page.getByText('Welcome to Steward').waitFor();
  });

  it('keeps a fault within its page', async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward);
    await page.route('**/api/v1/batches*', (route) => route.fulfill({ json: { total: 1 } }));
    await page.getByRole('link', { name: 'Activity' }).click();
    await page.getByRole('link', { name: 'History' }).click();
    await page.getByText('Steward could not show this').waitFor();
    await page.getByRole('link', { name: 'Review' }).click();
    await page.getByText('Welcome to Steward').waitFor();
  });
});
