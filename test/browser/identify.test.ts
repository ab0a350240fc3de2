import { expect, it } from 'vitest';
import { siteForTest } from '../scrapers/site.ts';
import { stewardForTest } from '../support/steward.ts';
import {
  atRest,
  describeInBrowser,
  eventually,
  expectAccessible,
  openSteward,
  press,
} from './support.ts';

/** A file whose name says `Episode 4`, where the endpoint has only its neighbours. */
async function setUp(settings = {}) {
  const test = await stewardForTest({ settings: { scrapers: { pause: 0 }, ...settings } });
  const { stash, box } = test;
  const studio_id = await box.seed.create('studio', { name: 'Lantern Films' });
  const release = (title: string, date: string) =>
    box.seed.create('scene', { title, date, studio_id, duration: 1680 });
  await release('Kite Day Episode 3', '2021-10-11');
  await release('Kite Day Episode 5', '2021-10-11');
  await release('Harbour <b>Walk</b>', '2020-02-02');
  const scene = await stash.seed.video({
    path: 'LanternFilms.21.10.11.Kite.Day.Episode.4.mp4',
    duration: 1700,
  });
  const title = async () => (await stash.seed.read('scene', scene.id)).fields.title;
  return { ...test, scene, title };
}

describeInBrowser('the Identify page', () => {
  it('ranks candidates with their reasons; one is rejected, another picked and undone', async () => {
    const { steward, title } = await setUp();
    const page = await openSteward(steward, '/identify');
    await page.getByText('No scene is waiting').waitFor();
    await press(page, 'Identify now');

    const [third, fifth] = ['3', '5'].map((number) =>
      page.getByRole('listitem', { name: `Kite Day Episode ${number}` }),
    );
    expect(await third.innerText()).toMatch(/28:00 \(0:20 shorter\)[^]*episode 4/);
    await expectAccessible(page);

    await press(third, 'Reject');
    await third.waitFor({ state: 'detached' });
    await press(page, 'Undo');
    await page.getByText('Back in Review.').waitFor();
    await press(third, 'Reject');
    await third.waitFor({ state: 'detached' });
    await press(fifth, 'Pick');
    await eventually(title).toBe('Kite Day Episode 5');
    await page.getByText('No scene is waiting').waitFor();
    // Until then, the toast may still be the one that undoes the rejection.
    await atRest(page);

    await page.getByRole('button', { name: 'Undo' }).last().click();
    await eventually(title).toBeNull();

    await page.getByRole('link', { name: 'Settings' }).click();
    await page.getByRole('link', { name: 'Dismissals' }).click();
    await page.getByText('The match “Kite Day Episode 3”').waitFor();
  });

  it('marks what an uncertain match would put into an empty field as a fill', async () => {
    const { steward, run } = await setUp();
    await run('identify');
    const page = await openSteward(steward);
    const title = page.getByRole('group', { name: 'Title', exact: true }).first();
    expect(await title.textContent()).toMatch(/^Title fill/);
  });

  it('searches by hand, and sends fingerprints only after a warning', async () => {
    const { steward, box, scene, title } = await setUp({ identify: { send_fingerprints: true } });
    const page = await openSteward(steward, `/identify?scene=${scene.id}`);

    await page.getByLabel('Search by words, URL or id').fill('harbour');
    await page.keyboard.press('Enter');
    await press(page.getByRole('listitem', { name: 'Harbour <b>Walk</b>' }), 'Pick');
    await eventually(title).toBe('Harbour <b>Walk</b>');

    await page.getByRole('link', { name: 'Fingerprints' }).click();
    await press(page, 'Send…');
    expect(await page.getByRole('dialog').innerText()).toContain('cannot undo');
    expect(box.mutations).toEqual([]);
    await press(page, 'Send');
    await page.getByText('Nothing to send').waitFor();
    expect(box.mutations).not.toEqual([]);
  });

  it('tests a name, keeps it in the address, and has phashes generated', async () => {
    const { steward, stash, scene } = await setUp();
    const phash = async () => (await stash.seed.read('scene', scene.id)).files[0].phash;
    const page = await openSteward(steward, '/identify/names');

    await page.getByLabel('File name or path').fill('LanternFilms.21.10.12.Kite.Day.Episode.3.mp4');
    await press(page, 'Test');
    await page.getByRole('listitem', { name: 'Kite Day Episode 3' }).waitFor();
    await page.reload();
    expect(await page.getByRole('region', { name: 'Found in the name' }).innerText()).toContain(
      '2021-10-12',
    );
    expect(await page.getByRole('region', { name: 'Match' }).innerText()).toContain('Certain');
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Fingerprints' }).click();
    expect(await phash()).toBeFalsy();
    await press(page, 'Generate phashes');
    await eventually(phash).toBeTruthy();
  });

  it('finds, installs and tries a scraper, and fills a scene from a pasted URL', async () => {
    const { steward, stash, scene, title } = await setUp();
    const site = await siteForTest(stash, { installed: false });
    const url = `${site.url}/scenes/kite-day`;
    const page = await openSteward(steward, '/identify/scrapers');

    await page.getByLabel("A page's URL, or a site's name").fill(url);
    await press(page, 'Find');
    await press(page, 'Install');
    await page.getByText('Scenes by URL, fragment, name').waitFor();

    const address = page.getByLabel('URL', { exact: true });
    await address.fill(`${site.url}/scenes/members-only`);
    await press(page, 'Try');
    await page.getByText('the scraper may need a cookie or a key').waitFor();
    await address.fill(url);
    await press(page, 'Try');
    await page.getByText('Wind & string.').waitFor();
    await expectAccessible(page);

    await page.goto(new URL(`../identify?scene=${scene.id}`, page.url()).href);
    await page.getByLabel('Where to search').waitFor();
    await page.getByLabel('Search by words, URL or id').fill(url);
    await press(page, 'Search');
    await press(page.getByRole('listitem', { name: 'Kite Day', exact: true }), 'Pick');
    await eventually(title).toBe('Kite Day');
  });
});
