import { describe, expect, it, vi } from 'vitest';
import { tryScraper } from '../../sidecar/features/scrapers/scraper-test.ts';
import { suggestPackages } from '../../sidecar/features/scrapers/suggestions.ts';
import { installPackage } from '../../sidecar/servers/stash/scraper-install.ts';
import { readPackageSources } from '../../sidecar/servers/stash/scraper-packages.ts';
import { Scrapers } from '../../sidecar/servers/stash/scrapers.ts';
import { faults, serversForTest } from '../support/servers.ts';
import { picture, siteForTest } from './site.ts';

async function setUp(options?: { installed: boolean }) {
  const { stash } = await serversForTest();
  return { stash, client: stash.client, site: await siteForTest(stash, options) };
}

describe('packages', () => {
  it('suggests the one that reads a URL, and installs it with what it requires', async () => {
    const { client, site } = await setUp({ installed: false });

    const { items } = await suggestPackages(client, `${site.url}/scenes/kite-day`);
    expect(items).toMatchObject([{ id: 'LanternFilms', source: 'Test', state: 'available' }]);

    expect(await installPackage(client, 'lanternfilms')).toMatchObject({ outcome: 'installed' });
    const [source] = await readPackageSources(client);
    expect(source?.packages.map(({ state }) => state)).toEqual(['installed', 'installed']);
    expect((await Scrapers.of(client)).get('Lantern Films').id).toBe('LanternFilms');
  });

  it('updates one that is outdated, and leaves a current one alone', async () => {
    const { stash, client, site } = await setUp();
    expect(await installPackage(client, 'LanternFilms')).toMatchObject({ outcome: 'current' });
    expect(stash.mutations).toEqual([]);

    site.release = 2;
    expect((await suggestPackages(client, '')).items).toContainEqual(
      expect.objectContaining({ id: 'LanternFilms', state: 'outdated' }),
    );
    expect(await installPackage(client, 'LanternFilms')).toMatchObject({
      outcome: 'updated',
      package: { version: 'r2', state: 'installed' },
    });
  });

  it('notices a failed install, which Stash calls finished', async () => {
    const { client, site } = await setUp({ installed: false });
    site.isDamaged = true;
    await expect(installPackage(client, 'LanternFilms')).rejects.toThrow('Stash did not install');
  });

  it('fails when Stash cannot load what it installed, and says so when it is only queued', async () => {
    const { stash, client, site } = await setUp({ installed: false });
    const message = 'Error loading scraper /scrapers/LanternFilms/LanternFilms.yml: line 2';
    const logs = [{ time: '2026-01-01T00:00:00Z', level: 'Error', message }];
    stash.inject(
      faults.rewrite((body) => void (body.data.logs = logs)),
      { on: 'ScraperLog', after: 1 },
    );
    await expect(installPackage(client, 'LanternFilms')).rejects.toThrow('cannot load it');

    site.release = 2;
    stash.inject(
      faults.rewrite((body) => void (body.data.result.status = 'READY')),
      { on: 'FindJob' },
    );
    // The time for waiting runs out while Stash is asked about the job for the second time.
    const limits = [];
    vi.spyOn(AbortSignal, 'timeout').mockImplementation(() => {
      limits.push(new AbortController());
      return limits.at(-1).signal;
    });
    const runOut = (_, proceed) => {
      for (const limit of limits) limit.abort(new DOMException('Late', 'TimeoutError'));
      return proceed();
    };
    stash.inject(runOut, { on: 'FindJob', after: 1, times: 1 });
    expect(await installPackage(client, 'LanternFilms')).toMatchObject({ outcome: 'queued' });
  });

  it('tells a source that is down from a package that does not exist', async () => {
    const { client, site } = await setUp({ installed: false });
    await expect(installPackage(client, 'Other')).rejects.toMatchObject({ code: 'not-found' });

    await site.stop();
    await expect(installPackage(client, 'Other')).rejects.toThrow('cannot read the package source');
    expect(await suggestPackages(client, 'lantern')).toEqual({
      items: [],
      problems: [expect.stringContaining('Stash cannot read the package source Test')],
    });
  });
});

describe('a test call', () => {
  it('shows what the scraper returned, whichever kind the URL is of', async () => {
    const { client, site } = await setUp();
    const url = `${site.url}/people/ada`;

    const trial = await tryScraper(client, { url });

    expect(trial).toMatchObject({ scraper: 'LanternFilms', kind: 'performer', outcome: 'found' });
    expect(trial.results[0]?.fields).toEqual({
      name: 'Ada Lark',
      aliases: ['Ada L'],
      gender: 'FEMALE',
      birthdate: '1990-05-04',
      height_cm: 170,
      country: 'NZ',
      urls: [url],
      image: { url: `data:image/png;base64,${picture(120).toString('base64')}` },
    });
  });

  it('searches by name', async () => {
    const { client } = await setUp();
    const { results } = await tryScraper(client, { scraper: 'LanternFilms', name: 'kite & day' });
    expect(results.map(({ fields }) => fields.title)).toEqual([
      'Harbour Walk',
      'Kite Day 2',
      'Kite Day',
    ]);
  });

  it.each([
    ['empty', 'nothing', 'found nothing'],
    ['members-only', 'failed', 'the scraper may need a cookie or a key'],
    ['gone', 'failed', 'The site has no such page'],
  ])('words the page "%s" for people', async (page, outcome, words) => {
    const { client, site } = await setUp();
    const trial = await tryScraper(client, { url: `${site.url}/scenes/${page}` });
    expect(trial).toMatchObject({ outcome, message: expect.stringContaining(words) });
    expect(JSON.stringify(trial)).not.toContain('index out of range');
  });

  it('refuses what no scraper can do, without asking one', async () => {
    const { client, site } = await setUp();
    const url = `${site.url}/elsewhere`;
    await expect(tryScraper(client, { url })).rejects.toMatchObject({ code: 'no-scraper' });
    await expect(tryScraper(client, { scraper: 'LanternFlims', name: 'x' })).rejects.toThrow(
      'Did you mean LanternFilms?',
    );
    await expect(
      tryScraper(client, { scraper: 'LanternFilms', kind: 'group', name: 'x' }),
    ).rejects.toThrow('cannot find a group by name, only by url');
    await expect(tryScraper(client, { scraper: 'LanternFilms', id: '404' })).rejects.toThrow(
      'Stash has no scene with the id "404"',
    );
    expect(site.visits).toEqual([]);
  });

  it("does not blame the scraper for Stash's own failure", async () => {
    const { stash, client, site } = await setUp();
    stash.inject(faults.htmlPage(), { on: 'ScrapeSceneUrl' });
    await expect(tryScraper(client, { url: `${site.url}/scenes/kite-day` })).rejects.toMatchObject({
      code: 'not-graphql',
    });
  });
});
