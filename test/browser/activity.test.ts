import { expect, it } from 'vitest';
import { faults } from '../support/servers.ts';
import { linkedScenes, retitledScenes } from './library.ts';
import {
  describeInBrowser,
  eventually,
  expectAccessible,
  openSteward,
  press,
  toggle,
} from './support.ts';

describeInBrowser('the Activity page', () => {
  it('starts a run, follows it, and shows its log', async () => {
    const { steward, scenes, proposals } = await linkedScenes(['Kite Day']);
    await scenes[0].edit({ title: 'Kite Festival' });
    const page = await openSteward(steward, '/activity');
    await press(page, /^Run now.*sync/i);
    await page.getByRole('link', { name: /Review 1/ }).waitFor();
    expect(proposals()).toHaveLength(1);
    await page.getByRole('button', { name: 'Log' }).first().click();
    await page.getByRole('log').waitFor();
    await expectAccessible(page);
  });

  it('searches the log, and says how far back undo reaches', async () => {
    const { steward, run } = await retitledScenes(['A']);
    await run('apply', { filter: {} });
    for (const [level, msg] of [
      ['info', 'Connected to Stash.'],
      ['error', 'Cannot read <i>Kite Day</i>.'],
    ])
      steward.logFiles.append(
        `${JSON.stringify({ level, msg, time: new Date(), run: '1', kind: 'sync' })}\n`,
      );
    const page = await openSteward(steward, '/activity/log');
    await page.getByText('Connected to Stash.').waitFor();
    await expectAccessible(page);
    await page.getByLabel('Search the log').fill('kite');
    await page.getByText('Connected to Stash.').waitFor({ state: 'detached' });
    expect(await page.getByRole('log').textContent()).toContain(
      'error: Cannot read <i>Kite Day</i>.',
    );

    await page.getByRole('link', { name: 'History' }).click();
    await page.getByText(/You can undo changes made since .* kept for 365 days/).waitFor();
  });

  it('cancels a run', async () => {
    const { steward, box } = await linkedScenes(['Kite Day']);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    box.inject((_, proceed) => held.then(proceed));
    const page = await openSteward(steward, '/activity');
    await press(page, /^Run now.*sync/i);
    await page.getByText('Running', { exact: true }).first().waitFor();
    await Promise.all([
      page.waitForResponse(/cancel$/),
      press(page.getByRole('region', { name: 'Tasks' }), 'Cancel'),
    ]);
    release();
    await page.getByText('Cancelled', { exact: true }).first().waitFor();
    expect(steward.runs.list('sync', { offset: 0, limit: 1 }).items[0].state).toBe('cancelled');
  });

  it("shows a failing endpoint's own words", async () => {
    const { steward, box, run } = await linkedScenes(['Kite Day']);
    box.inject(faults.refusal('closed for repairs'));
    await run('sync');
    const page = await openSteward(steward, '/activity');
    expect(await page.getByText('closed for repairs').first().textContent()).toContain('Box 1');
  });

  it('switches a schedule off', async () => {
    const { steward } = await linkedScenes([]);
    const page = await openSteward(steward, '/activity');
    await toggle(page, /sync.*On a schedule/i);
    await eventually(() => steward.configuration.view().values.schedules.sync.enabled).toBe(false);
  });

  it('undoes one entry of a batch, and then the rest', async () => {
    const { steward, run, titlesNow } = await retitledScenes(['A', 'B', 'C']);
    await run('apply', { filter: {} });
    const page = await openSteward(steward, '/activity/history');
    await press(page, 'Details');
    const entry = page.getByRole('group', { name: 'B II', exact: true });
    expect(await entry.locator('ins').textContent()).toBe('II');
    await expectAccessible(page);

    await press(entry, 'Undo');
    await entry.getByText('undone').waitFor();
    expect(await titlesNow()).toEqual(['A II', 'B', 'C II']);
    await page.getByRole('button', { name: 'Undo…' }).last().click();
    await press(page.getByRole('dialog'), 'Undo');
    await eventually(titlesNow).toEqual(['A', 'B', 'C']);
  });
});
