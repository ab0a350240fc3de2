import { expect, it } from 'vitest';
import { describe as words } from '../../sidecar/model/items.ts';
import { stewardForTest } from '../support/steward.ts';
import { linkedScenes, retitledScenes } from './library.ts';
import {
  atRest,
  describeInBrowser,
  eventually,
  expectAccessible,
  openSteward,
  press,
  toggle,
  type,
  withWritesHeld,
} from './support.ts';

const names = (page) => page.locator('article h2').allTextContents();
const row = (within, name) => within.getByRole('group', { name, exact: true });

describeInBrowser('the Review page', () => {
  it('explains itself and offers the first sync', async () => {
    const { steward } = await stewardForTest();
    const page = await openSteward(steward);
    await page.getByText('with 1 Stash-Box: Box 1').waitFor();
    await expectAccessible(page);
    await press(page, 'Run the first sync');
    await page.getByText('Nothing to review').waitFor();
    expect(steward.runs.list('sync', { offset: 0, limit: 9 }).total).toBe(1);
  });

  it('shows a change, applies it, and undoes it from the toast', async () => {
    const { steward, titlesNow } = await retitledScenes(['Kite Day']);
    const page = await openSteward(steward);
    expect(await page.locator('ins').textContent()).toBe('II');
    expect(await page.getByRole('link', { name: /Edit of/ }).getAttribute('href')).toMatch(
      /\/edits\//,
    );

    await press(page, 'Apply');
    await eventually(titlesNow).toEqual(['Kite Day II']);
    await press(page, 'Undo');
    await eventually(titlesNow).toEqual(['Kite Day']);
    await page.getByText('You undid this change.').waitFor();
  });

  it('writes exactly what was chosen: keep, an own value, and some items of a list', async () => {
    const {
      steward,
      stash,
      box,
      run,
      changes,
      scenes: [scene],
    } = await linkedScenes(['Kite Day']);
    const tag_ids = await box.seed.createMany('tag', [{ name: 'Beach' }, { name: 'Wind' }]);
    await scene.edit({
      title: 'Kite Festival',
      code: 'K-1',
      date: '2020-03-04',
      director: 'Ann Lee',
      tag_ids,
    });
    await stash.seed.update('scene', scene.id, { title: 'My Kites', director: 'Bo Ray' });
    await run('sync');
    const page = await openSteward(steward);
    await row(page, 'Title').waitFor();
    expect(await row(page, 'Title').locator('dd').allTextContents()).toEqual([
      'Kite Day',
      'My Kites',
      'Kite Festival',
    ]);
    await expectAccessible(page);

    await press(row(page, 'Title'), 'More choices for Title');
    await press(page, 'Enter your own value');
    await page.getByLabel('Your own title').fill('Kites at Last');
    await press(row(page, 'Date'), 'Keep');
    await toggle(page, 'Wind');
    await press(page, 'Apply');

    await eventually(scene.fields).toMatchObject({
      title: 'Kites at Last',
      code: 'K-1',
      date: '2020-01-02',
      director: 'Bo Ray',
    });
    expect(words((await scene.fields()).tags)).toBe('Beach');
    await eventually(() => changes().map(({ field }) => field)).toEqual(['director']);
  });

  it.each([
    ['Accept, and keep the old name as an alias', { name: 'Ann Ray', aliases: ['Ann Lee'] }],
    ['Keep, and add the new name as an alias', { name: 'Ann Lee', aliases: ['Ann Ray'] }],
  ])('offers "%s"', async (choice, result) => {
    const { steward, stash, box, run } = await stewardForTest();
    const remote = await box.seed.create('performer', { name: 'Ann Lee' });
    const { id } = await box.tagger.copy('performer', remote);
    await run('sync');
    await box.seed.edit('performer', remote, { name: 'Ann Ray' });
    await run('sync');
    const page = await openSteward(steward);
    await press(page, 'More choices for Name');
    await press(page, choice);
    await press(page, 'Apply');
    await eventually(async () => (await stash.seed.read('performer', id)).fields).toMatchObject(
      result,
    );
  });

  it('asks before a merge, which cannot be undone', async () => {
    const { steward, stash, box, run } = await stewardForTest();
    const [old, successor] = await box.seed.createMany('tag', [
      { name: 'Hill Walking' },
      { name: 'Hiking' },
    ]);
    for (const id of [old, successor]) await box.tagger.copy('tag', id);
    await box.seed.merge('tag', [old], successor);
    await run('sync');
    const page = await openSteward(steward, '?status=conflict');
    await page.getByText('cannot be undone', { exact: true }).waitFor();
    await type(page, 'A');
    const dialog = page.getByRole('dialog').filter({ hasText: 'cannot be undone' });
    await dialog.waitFor();
    expect(await stash.seed.all('tag')).toHaveLength(2);
    await press(dialog, 'Apply');
    await eventually(() => stash.seed.all('tag')).toMatchObject([{ name: 'Hiking' }]);

    const undo = page.getByRole('button', { name: /^Undo/ });
    await page.getByText('Merged 1 duplicate. A merge cannot be undone.').waitFor();
    expect(await undo.count()).toBe(0);
    await page.getByRole('link', { name: 'Activity' }).click();
    await page.getByRole('link', { name: 'History' }).click();
    await press(page, 'Details');
    await page.getByText('cannot be undone', { exact: true }).waitFor();
    expect(await undo.count()).toBe(0);
  });

  it('is worked from the keyboard, without waiting between keys', async () => {
    const { steward, titlesNow } = await retitledScenes(['A', 'B', 'C', 'D']);
    const page = await openSteward(steward, '?sort=name');
    await eventually(() => names(page)).toHaveLength(4);

    // `g d` is a sequence of Stash's, and must not dismiss.
    await type(page, 'gdjada?');
    await page.getByText('apply as shown').waitFor();
    await eventually(titlesNow).toEqual(['A', 'B II', 'C', 'D II']);
    await eventually(() => names(page)).toEqual(['A']);

    await type(page, 'uu');
    await eventually(() => names(page)).toEqual(['A', 'C', 'D']);
    expect(await titlesNow()).toEqual(['A', 'B II', 'C', 'D']);
  });

  it.each(['jd', 'ja'])('puts a card back under the cursor when %s is undone', async (keys) => {
    const { steward, titlesNow } = await retitledScenes(['A', 'B', 'C']);
    const page = await openSteward(steward);
    const current = () => page.locator('article[aria-current=true] h2').textContent();
    await eventually(() => names(page)).toEqual(['A', 'B', 'C']);
    await type(page, keys);
    await page.getByRole('button', { name: 'Undo' }).waitFor();
    await eventually(current).toBe('C');
    // The second key comes too soon to be meant for the card under the cursor.
    await withWritesHeld(page, () => type(page, 'uA'));
    await eventually(current).toBe('B');
    await atRest(page);
    expect(await names(page)).toEqual(['A', 'B', 'C']);
    expect(await titlesNow()).toEqual(['A', 'B', 'C']);
  });

  it('asks before an apply that would empty the form on the Edit tab of Stash', async () => {
    const { steward, titlesNow } = await retitledScenes(['Kite Day']);
    const page = await openSteward(steward);
    await page.evaluate(`document.body.insertAdjacentHTML('beforeend',
      '<div id="scene-edit-details" hidden><div class="edit-buttons"><button class="edit-button btn-primary">')`);
    const applyAnd = (answer) =>
      Promise.all([
        page.waitForEvent('dialog').then((dialog) => dialog[answer]()),
        press(page, 'Apply'),
      ]);
    await applyAnd('dismiss');
    await atRest(page);
    expect(await names(page)).toEqual(['Kite Day']);
    expect(await titlesNow()).toEqual(['Kite Day']);
    await applyAnd('accept');
    await eventually(titlesNow).toEqual(['Kite Day II']);
  });

  it('can undo a card on which everything was kept', async () => {
    const { steward, proposals } = await retitledScenes(['Kite Day']);
    const page = await openSteward(steward);
    await press(page, 'Keep');
    await press(page, 'Apply');
    await eventually(proposals).toEqual([]);
    await press(page, 'Undo');
    await eventually(proposals).toHaveLength(1);
  });

  it('keeps its filters in the address, and applies only what they match', async () => {
    const { steward, titlesNow } = await retitledScenes(['Kite Day', 'Kite Night', 'Harbour']);
    const page = await openSteward(steward, '?sort=name');
    await page.getByLabel('Search').fill('kite');
    await eventually(() => names(page)).toEqual(['Kite Day', 'Kite Night']);
    await page.reload();
    await eventually(() => names(page)).toEqual(['Kite Day', 'Kite Night']);

    await press(page, 'Apply all…');
    await page.getByRole('dialog').waitFor();
    await expectAccessible(page);
    await press(page, 'Apply 2 changes');
    await page.getByText('Changed 2 entries.').waitFor();
    expect(await titlesNow()).toEqual(['Kite Day II', 'Kite Night II', 'Harbour']);
    await page.goBack();
    await eventually(() => names(page)).toEqual(['Harbour']);
  });

  it('leaves alone what arrives after it has said how much it will change', async () => {
    const { steward, run, scenes, titlesNow } = await retitledScenes(['A', 'B']);
    const page = await openSteward(steward);
    await press(page, 'Apply all…');
    await page.getByRole('button', { name: 'Apply 2 changes' }).waitFor();
    await scenes[1].edit({ title: 'Unseen' });
    await run('sync');
    await press(page, 'Apply 2 changes');
    await page.getByRole('button', { name: 'Undo' }).waitFor();
    expect(await titlesNow()).toEqual(['A II', 'B']);
  });

  it('spares the choices on a card in "Apply all…", also when they are out of sight', async () => {
    const { steward, box, run, scenes, titlesNow } = await retitledScenes(['A', 'B', 'C', 'D']);
    const tag_ids = [await box.seed.create('tag', { name: 'Wind' })];
    for (const scene of scenes) await scene.edit({ tag_ids });
    await run('sync');
    const tagsNow = () =>
      Promise.all(scenes.map(async (each) => words((await each.fields()).tags)));
    const page = await openSteward(steward);
    const card = (name) => page.getByRole('article', { name, exact: true });
    await press(row(card('A'), 'Title'), 'Keep');
    await toggle(card('B'), 'Wind');
    await press(card('C'), 'More choices for Title');
    await press(page, 'Decide later');

    // This gives the first card another id.
    await scenes[0].edit({ code: 'K-1' });
    await run('sync');
    await page.reload();
    await press(page, 'Grouped');
    await page.getByText('Tags of 4 scenes').waitFor();
    await press(page, 'Apply all…');
    await page.getByText('This skips 3 proposals').waitFor();
    await press(page, 'Cancel');
    await page.goBack();
    await card('A').waitFor();
    await press(page, 'Apply all…');
    await press(page, 'Apply 2 changes');
    await eventually(() => names(page)).toHaveLength(3);
    expect(await titlesNow()).toEqual(['A', 'B', 'C', 'D II']);
    expect(await tagsNow()).toEqual([words([]), words([]), words([]), 'Wind']);

    await press(card('A'), 'Apply');
    await press(card('B'), 'Apply');
    await eventually(titlesNow).toEqual(['A', 'B II', 'C', 'D II']);
    expect(await tagsNow()).toEqual(['Wind', words([]), words([]), 'Wind']);
  });

  it('applies a selection, and dismisses the rest', async () => {
    const { steward, titlesNow, proposals } = await retitledScenes(['A', 'B', 'C']);
    const page = await openSteward(steward);
    await toggle(page, 'Select A');
    await toggle(page, 'Select C');
    await press(page, 'Apply selected');
    await press(page.getByRole('dialog').filter({ hasText: 'writes 2 changes' }), 'Apply');
    await eventually(titlesNow).toEqual(['A II', 'B', 'C II']);
    await eventually(proposals).toHaveLength(1);
    await press(page, 'Dismiss all…');
    await press(page, 'Dismiss 1 change');
    await eventually(proposals).toEqual([]);
  });

  it('marks what an apply would create', async () => {
    const { steward, box, run, scenes } = await linkedScenes(['A', 'B']);
    const tag = await box.seed.create('tag', { name: 'Outdoors' });
    for (const scene of scenes) await scene.edit({ tag_ids: [tag] });
    await run('sync');
    const page = await openSteward(steward);
    const marks = () => page.getByText('new to your library').count();
    await eventually(marks).toBe(2);
    await expectAccessible(page);
  });

  it('makes one decision of a tag added to many scenes', async () => {
    const { steward, box, run, scenes, changes } = await retitledScenes(['A', 'B', 'C']);
    const tag = await box.seed.create('tag', { name: 'Outdoors' });
    for (const scene of scenes) await scene.edit({ tag_ids: [tag] });
    await run('sync');
    const page = await openSteward(steward);
    await press(page, 'Grouped');
    await page.getByText('Tags of 3 scenes').waitFor();
    await expectAccessible(page);
    await press(page, 'Apply all…');
    await press(page, 'Apply 3 changes');
    await eventually(() => changes().map(({ field }) => field)).toEqual([
      'title',
      'title',
      'title',
    ]);
    for (const scene of scenes) expect(words((await scene.fields()).tags)).toBe('Outdoors');
  });

  it('shows markup as text, and links only web addresses', async () => {
    const markup = '<img src=x><b>bold</b>';
    const {
      steward,
      stash,
      run,
      scenes: [scene],
    } = await linkedScenes(['Kite Day']);
    await stash.seed.update('scene', scene.id, { title: markup });
    const urls = ['javascript:void(0)', `https://example.com/${'long'.repeat(60)}`];
    await scene.edit({ details: markup, urls }, markup);
    await run('sync');
    const page = await openSteward(steward);
    await eventually(() => names(page)).toEqual([markup]);
    expect(await page.locator('article :is(b, img[src=x])').count()).toBe(0);
    expect(await row(page, 'URLs').textContent()).toContain(urls[0]);
    expect(await page.locator('ins a').allTextContents()).toEqual([urls[1]]);
    await expectAccessible(page);
  });
});
