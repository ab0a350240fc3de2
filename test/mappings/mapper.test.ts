import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { siteForTest } from '../scrapers/site.ts';
import { command } from '../support/steward.ts';
import { libraryForTest } from './support.ts';

const MIRA = 'https://example.com/mira';

describe("the old tool's routine", () => {
  it('generates, fills URLs and creates performers before a scan, and then updates', async () => {
    const { stash, env, folder, inLibrary, write, steward } = await libraryForTest();
    const site = await siteForTest(stash);
    await stash.seed.create('performer', { name: 'Mira Vale', aliases: ['Mira'], urls: [MIRA] });
    stash.seed.writeVideo({ path: '[Maple] Mira, Ivy Rowe - Harbour Walk (2021.10.11).mp4' });
    const file = inLibrary('mapping.yaml');
    const mapper = async (...args) => {
      const access = ['--server_url', env.STASH_URL, '--api_key', env.STASH_API_KEY];
      const result = await command(
        ['mapper', ...args, ...access],
        { STEWARD_DATA: env.STEWARD_DATA },
        folder,
      );
      expect(result).toMatchObject({ code: 0, stderr: '' });
      return readFileSync(file, 'utf8');
    };

    await mapper('--directory', stash.library, '--parse_filenames');
    const filled = await mapper('--process', file, '--url_from_name');
    expect(filled).toContain(`- name: Mira\n    url: '${MIRA}'\n  - name: Ivy Rowe\n    url: ''\n`);

    const more = `url: https://example.com/ivy # no scraper\n  - url: ${site.url}/people/ada\n`;
    write(file, filled.replace("url: ''\n", more));
    expect(await mapper('-p', file, '--create_performers')).toContain('/ada\n    name: Ada Lark\n');
    expect((await stash.seed.all('performer')).map(({ fields }) => fields)).toMatchObject([
      { name: 'Mira Vale' },
      { name: 'Ivy Rowe', urls: ['https://example.com/ivy'], gender: null },
      { name: 'Ada Lark', urls: [`${site.url}/people/ada`], gender: 'FEMALE' },
    ]);

    await stash.seed.scan();
    await mapper('-p', file, '--update_stash');
    const [scene] = await stash.seed.all('scene');
    expect(scene.fields).toMatchObject({
      title: 'Harbour Walk',
      date: '2021-10-11',
      studio: { name: 'Maple' },
    });
    expect(scene.fields.performers.map(({ name }) => name).sort()).toEqual([
      'Ada Lark',
      'Ivy Rowe',
      'Mira Vale',
    ]);

    await steward.changes.undo({});
    expect((await stash.seed.read('scene', scene.id)).fields).toMatchObject({
      title: null,
      performers: [],
    });
    expect(await stash.seed.all('performer')).toHaveLength(3);
  });

  it('fills in a Windows-1252 file in place, or leaves it when told to', async () => {
    const { stash, command, write } = await libraryForTest();
    await stash.seed.createMany('performer', [
      { name: '美月', urls: [MIRA] },
      { name: 'Zoë', urls: ['https://example.com/zoe'] },
      ...['1', '2'].map((disambiguation) => ({
        name: 'Ivy',
        disambiguation,
        urls: [MIRA + disambiguation],
      })),
    ]);
    const before = `# Café\r\na.mp4:\r\n- Zoë # lead\r\n- Ivy\r\n- {name: "", url: ${MIRA}/}\r\n`;
    const after = before
      .replace('Zoë # lead', 'name: Zoë # lead\r\n  url: https://example.com/zoe')
      .replace('""', '"\\u7F8E\\u6708"');
    const file = write('m.yaml', Buffer.from(before, 'latin1'));
    const copy = write('copy.yaml', 'precious');

    await command('mapper', '-p', file, '--url_from_name', '--no_update_mapfile');
    await command('mapper', '-p', file, '--url_from_name', '-o', copy);
    const texts = [file, copy, `${copy}.bak`].map((path) => readFileSync(path, 'latin1'));
    expect(texts).toEqual([before, after, 'precious']);

    const { stderr } = await command('mapping', 'performers', file);
    expect(readFileSync(file, 'latin1')).toBe(after);
    expect(stderr).toContain('line 4: "Ivy" may be any of Ivy (1), Ivy (2)');
  });

  it('proposes nothing for a performer who has only gained a URL in the file', async () => {
    const { stash, importing, changes } = await libraryForTest(['a.mp4']);
    await stash.seed.create('performer', { name: 'Mira', urls: [MIRA] });
    await importing('a.mp4: [Mira]', '--apply');

    await importing(`a.mp4: [{name: Mira, url: ${MIRA}}]`);

    expect(changes()).toEqual([]);
  });
});
