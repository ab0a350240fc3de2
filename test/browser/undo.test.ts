// The four ways in which an undo ends, and writes whose outcome is unknown.
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { landscape } from '../../sidecar/demo/art/pictures.ts';
import { filesIn, libraryOf, put, unmount } from '../files/support.ts';
import { png } from '../nfo/library.ts';
import { faults } from '../support/servers.ts';
import { linkedScenes, retitledScenes } from './library.ts';
import {
  atRest,
  describeInBrowser,
  eventually,
  expectAccessible,
  openSteward,
  press,
  toggle,
} from './support.ts';

const HISTORY = '/activity/history';

const group = (within, name: string) => within.getByRole('group', { name, exact: true });
const toast = (page: Page) => page.locator('.toast.warning');
const confirm = (page: Page, action: string) => press(page.getByRole('dialog'), action);

async function undoBatch(page: Page, id: string) {
  await press(group(page, `Batch ${id}`), 'Undo…');
  await confirm(page, 'Undo');
}

/** Batch 1 adds " II" to each title. */
async function appliedTitles(titles: string[]) {
  const world = await retitledScenes(titles);
  await world.run('apply', { filter: {} });
  return world;
}

/** Batch 2 then makes " III" of it. */
async function twiceRetitled() {
  const world = await appliedTitles(['A', 'B']);
  await world.scenes[0].edit({ title: 'A III' });
  await world.scenes[1].edit({ title: 'B III' });
  await world.run('sync');
  await world.run('apply', { filter: {} });
  return world;
}

/** Batch 1 changes the title of that many scenes from "Old" to "New". */
async function importedTitles(count: number) {
  const each = (value: object) =>
    Object.fromEntries(Array.from({ length: count }, (_, index) => [`${index}.mp4`, value]));
  const world = await libraryOf(each({ title: 'Old' }));
  put(world.library, { 'mapping.yaml': JSON.stringify(each({ title: 'New' })) });
  await world.command('mapping', 'import', join(world.library, 'mapping.yaml'), '--apply');
  return world;
}

describeInBrowser('an undo in History', () => {
  it('names the newer batch that blocks it, and undoes both', async () => {
    const { steward, titlesNow } = await twiceRetitled();
    const page = await openSteward(steward, HISTORY);
    await undoBatch(page, '1');
    expect(await toast(page).innerText()).toContain(
      'Nothing was restored. 2 cannot be undone yet. Batch 2',
    );

    await page.reload();
    const batch = group(page, 'Batch 1');
    await batch.getByText('2 blocked').waitFor();
    await batch.getByText('A II: Batch 2 has changed this since.').waitFor();
    await expectAccessible(page);
    await press(batch, 'Undo both…');
    await eventually(() => page.getByRole('dialog').innerText()).toMatch(
      /Batch 2: .* \(2 writes\)/,
    );
    await confirm(page, 'Undo both');
    await batch.getByText('undone', { exact: true }).waitFor();
    expect(await titlesNow()).toEqual(['A', 'B']);
  });

  it('undoes both for one scene only', async () => {
    const { steward, titlesNow } = await twiceRetitled();
    const page = await openSteward(steward, `${HISTORY}?batch=1`);
    const entry = group(page, 'A II');
    await press(entry, 'Undo');
    await entry.getByText('undo blocked').waitFor();
    await press(entry, 'Undo both for this scene…');
    await confirm(page, 'Undo both');
    await page.getByText('Restored “A”.').waitFor();
    expect(await titlesNow()).toEqual(['A', 'B III']);
  });

  it('no longer offers a newer batch that was undone since', async () => {
    const { steward, titlesNow } = await twiceRetitled();
    await steward.changes.undo({ batchId: '1' });
    const page = await openSteward(steward, HISTORY);
    await undoBatch(page, '2');
    await page.getByText('The newer change is now undone.').waitFor();
    expect(await page.getByRole('button', { name: 'Undo both' }).count()).toBe(0);
    await press(page, 'Try again…');
    await confirm(page, 'Undo');
    await eventually(titlesNow).toEqual(['A', 'B']);
  });

  it('waits for a disk that is away, and is tried again', async () => {
    const { steward, library, organize } = await libraryOf({ 'a.mp4': 'Kite Day' });
    await organize();
    const mount = unmount(library);
    const page = await openSteward(steward, HISTORY);
    await undoBatch(page, '1');
    await group(page, 'What was not undone').getByText('is offline').waitFor();
    expect(await page.getByRole('button', { name: 'Put the old values back' }).count()).toBe(0);
    mount();
    await press(page, 'Try again…');
    await confirm(page, 'Undo');
    await eventually(() => filesIn(library)).toEqual(['a.mp4']);
  });

  it('keeps an edit, shows both values, and forces the old one in a way that can be undone', async () => {
    const { steward, stash, scenes, titlesNow } = await appliedTitles(['A', 'B']);
    await stash.seed.update('scene', scenes[0].id, { title: '<i>Mine</i>' });
    const page = await openSteward(steward, `${HISTORY}?batch=1`);
    await undoBatch(page, '1');
    expect(await toast(page).innerText()).toContain('Restored “B”. 1 kept as in Stash.');

    await page.reload();
    expect(await group(page, 'Title: Kept').innerText()).toBe('Kept: <i>Mine</i>');
    expect(await group(page, 'Title: Old value').innerText()).toBe('Old value: A');
    await expectAccessible(page);
    await press(group(page, 'A II'), 'Put the old values back…');
    expect(await page.getByRole('dialog').innerText()).toContain('You can undo this too');
    expect(await titlesNow()).toEqual(['<i>Mine</i>', 'B']);
    await confirm(page, 'Put them back');
    await eventually(titlesNow).toEqual(['A', 'B']);
    await undoBatch(page, '3');
    await eventually(titlesNow).toEqual(['<i>Mine</i>', 'B']);
  });

  it('shows both pictures where it kept one', async () => {
    const [old, mine] = [png(10), png(200)];
    const { steward, stash, box, scenes, run } = await linkedScenes(['A'], {
      settings: { sync: { pictures: true } },
    });
    await stash.seed.update('scene', scenes[0].id, { cover: old });
    await scenes[0].edit({ image_ids: [await box.seed.image(landscape('Kites'))] });
    await run('sync');
    await run('apply', { filter: {}, conflicts: true });
    await stash.seed.update('scene', scenes[0].id, { cover: mine });
    await steward.changes.undo({ batchId: '1' });
    const page = await openSteward(steward, `${HISTORY}?batch=1`);
    const shown = (name) => group(page, name).getByRole('img').getAttribute('src');
    expect(await shown('Cover: Kept')).toBe(mine.url);
    expect(await shown('Cover: Old value')).toBe(old.url);
  });

  it('finds the one kept write in a batch that takes a run', async () => {
    const { steward, stash, scenes } = await importedTitles(101);
    await stash.seed.update('scene', scenes[0].id, { title: 'Mine' });
    const page = await openSteward(steward, `${HISTORY}?batch=1`);
    await undoBatch(page, '1');
    expect(await toast(page).innerText()).toContain('Restored 100 entries. 1 kept as in Stash.');
    await eventually(() => group(page, 'New').count()).toBe(1);
    await toggle(page, 'Show only what was not undone');
    await eventually(() => group(page, 'New').count()).toBe(25);

    await press(group(page, 'What was not undone'), 'Put the old values back…');
    await confirm(page, 'Put them back');
    await eventually(async () => (await stash.seed.read('scene', scenes[0].id)).name).toBe('Old');
  });

  it('says that it is impossible for a deleted scene', async () => {
    const { steward, stash, scenes } = await appliedTitles(['A']);
    await stash.seed.destroy('scene', scenes[0].id);
    const page = await openSteward(steward, `${HISTORY}?batch=1`);
    await undoBatch(page, '1');
    expect(await toast(page).innerText()).toContain('Nothing was restored. 1 impossible to undo.');
    await page.reload();
    await group(page, 'A II').getByText('undo impossible').waitFor();
    await group(page, 'Batch 1').getByText('1 impossible to undo').waitFor();
  });

  it('leaves the keyboard at the entry that it undid', async () => {
    const { steward } = await appliedTitles(['A', 'B']);
    const page = await openSteward(steward, `${HISTORY}?batch=1`);
    await group(page, 'A II').getByRole('button', { name: 'Undo' }).press('Enter');
    await eventually(() => page.evaluate('document.activeElement.ariaLabel')).toBe('A II');
  });

  it('asks once after a double click', async () => {
    const { steward, titlesNow } = await appliedTitles(['A']);
    const page = await openSteward(steward, HISTORY);
    await page.emulateMedia({ reducedMotion: 'no-preference' });
    await page.getByRole('button', { name: 'Undo…' }).dblclick();
    await page.getByRole('dialog').getByRole('button', { name: 'Undo' }).dblclick();
    await page.getByText('Restored “A”.').waitFor();
    await atRest(page);
    expect(await titlesNow()).toEqual(['A']);
    expect(steward.history.batches().total).toBe(2);
  });
});

describeInBrowser('a write', () => {
  it('is unknown when Stash does not answer, and can be undone once it has arrived', async () => {
    const { steward, stash, titlesNow } = await retitledScenes(['A']);
    const proxy = faults.holding();
    const mend = stash.inject(proxy.fault, {
      on: ({ isMutation, query }) => isMutation && query.includes('sceneUpdate'),
    });
    const page = await openSteward(steward);
    await press(page, 'Apply');
    expect(await toast(page).innerText()).toMatch(
      /^Stash did not answer, so 1 write may or may not/,
    );
    mend();

    await page.getByRole('link', { name: 'Activity' }).click();
    await page.getByRole('link', { name: 'History' }).click();
    await page.getByText('1 unknown').waitFor();
    await press(page, 'Details');
    expect(await group(page, 'Title: Old value').innerText()).toBe('Old value: A');
    expect(await group(page, 'Title: Sent').innerText()).toBe('Sent: A II');
    await expectAccessible(page);

    await proxy.deliver();
    expect(await titlesNow()).toEqual(['A II']);
    await undoBatch(page, '1');
    await eventually(titlesNow).toEqual(['A']);
  });

  it('shows what Stash stored in place of what was sent', async () => {
    const { steward, stash, run } = await retitledScenes(['Kite']);
    await stash.plugins.add({ upperCase: 'title' });
    await run('apply', { filter: {} });
    const page = await openSteward(steward, `${HISTORY}?batch=1`);
    await page.getByText('Stash stored something other than what Steward sent.').waitFor();
    expect(await page.getByRole('group', { name: /^Title: / }).allInnerTexts()).toEqual([
      'Old value: Kite',
      'Sent: Kite II',
      'Stored: KITE II',
    ]);
  });
});
