import { expect, it } from 'vitest';
import { plexForTest } from '../plex/plex-support.ts';
import { stewardForTest } from '../support/steward.ts';
import { describeInBrowser, eventually, expectAccessible, openSteward, press } from './support.ts';

describeInBrowser('publishing', () => {
  it("previews a chosen scene's record before the settings are saved", async () => {
    const { steward, stash } = await stewardForTest();
    const studio = await stash.seed.create('studio', { name: 'Lantern Films' });
    await stash.seed.createMany('scene', [
      { title: 'Kite <b>Day</b>', studio },
      { title: 'Harbour' },
    ]);
    const page = await openSteward(steward, '/settings/publish');
    const preview = () => page.getByRole('region', { name: 'Preview' }).innerText();
    const title = page.getByRole('textbox', { name: 'Title', exact: true });

    await page.getByRole('searchbox', { name: 'Find a scene' }).fill('kite');
    await title.fill('{studio}: {title}');
    await eventually(preview).toContain('Lantern Films: Kite <b>Day</b>');
    expect(steward.settings.publish.title).toBe('{title}');
    await expectAccessible(page);

    await title.fill('{titel}');
    await eventually(preview).toContain('Did you mean "title"?');
  });

  it("shows the provider's address, misses and failed pushes", async () => {
    const { steward, stash, plex, run } = await plexForTest();
    await stash.seed.videos([{ path: 'kites.mp4', fields: { rating: 80 } }]);
    await plex.scan('/data/unknown.mp4');
    const item = await plex.scan('/data/kites.mp4');
    plex.failing = /rate/;
    await run('plex');
    const page = await openSteward(steward, '/publish');
    const text = (name: string) => () => page.getByRole('region', { name }).innerText();
    const secret = steward.plex.secret.value;

    await eventually(text('Provider')).toContain(secret);
    await eventually(text('Files without a match')).toContain('/data/unknown.mp4');
    await eventually(text('Updates')).toContain('1 attempt');
    await expectAccessible(page);

    plex.failing = undefined;
    await press(page, 'Update Plex now');
    await eventually(text('Updates')).not.toContain('1 attempt');
    expect(item.rating).toBe(8);
    await press(page, 'Clear the list');
    await eventually(text('Files without a match')).toContain('No files to show');
    await press(page, 'Renew…');
    await press(page, 'Renew');
    await eventually(text('Provider')).not.toContain(secret);
  });
});
