import { readFileSync, rmSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { libraryForTest } from './support.ts';

const KITES = `C:\\Videos\\kites.mp4:
  title: Café “Kites”
  date: 25.10.2021
  code: 0815
  studio: Maple Films
  performers: [Zoë Vale]
  tags: [Outdoors]
`;
const IMPORTED = {
  ...{ title: 'Café “Kites”', date: '2021-10-25', code: '0815' },
  ...{ studio: 'Maple Films', performers: 'Zoë Vale', tags: 'Outdoors' },
};

describe('importing', () => {
  it('proposes, applies with --apply, and can be undone', async () => {
    const { importing, command, fieldsOf, stash } = await libraryForTest(['kites.mp4']);

    expect((await importing(KITES)).json().result.proposals).toBe(1);
    expect(stash.mutations).toEqual([]);

    expect((await importing(KITES, '--apply')).code).toBe(0);
    expect(await fieldsOf(0)).toEqual(IMPORTED);

    await command('undo');
    expect(await fieldsOf(0)).toEqual({});
    expect(await stash.seed.all('performer')).toEqual([]);
  });

  it('reads a file the same however it was saved', async () => {
    const { importing, changes } = await libraryForTest(['kites.mp4']);
    await importing(KITES);
    const clean = changes();
    const windows = KITES.replaceAll('\n', '\r\n').replace('title', 'Title');

    for (const bytes of [`\uFEFF${windows}`, Buffer.from(`\uFEFF${windows}`, 'utf16le')]) {
      expect((await importing(bytes)).stderr).toBe('');
      expect(changes()).toEqual(clean);
    }
    const legacy = Buffer.from(windows.replace('“', '\x93').replace('”', '\x94'), 'latin1');
    expect((await importing(legacy)).stderr).toMatch(/warning.*Windows-1252/);
    expect(changes()).toEqual(clean);
  });

  it('respects edits made in Stash since, unless it is to overwrite them', async () => {
    const { importing, fieldsOf, stash, scenes, changes } = await libraryForTest(['kites.mp4']);
    await importing(KITES, '--apply');
    const mine = await stash.seed.create('tag', { name: 'Mine' });
    await stash.seed.update('scene', scenes[0].id, { title: 'My title', tags: [mine] });

    await importing(KITES, '--apply');
    expect(changes()).toEqual([]);
    expect(await fieldsOf(0)).toMatchObject({ title: 'My title', tags: 'Mine' });

    await importing(KITES, '--apply', '--overwrite');
    expect(await fieldsOf(0)).toEqual({ ...IMPORTED, tags: 'Mine, Outdoors' });
  });

  it('proposes to remove only what it listed, and only while it states the list', async () => {
    const { importing, stash, scenes, changes } = await libraryForTest(['kites.mp4']);
    const mine = await stash.seed.create('tag', { name: 'Mine' });
    await stash.seed.update('scene', scenes[0].id, { tags: [mine] });
    await importing(KITES, '--apply');

    await importing(KITES.replace('[Outdoors]', ''));
    expect(changes()).toEqual([]);

    await importing(KITES.replace('[Outdoors]', '[]'));
    expect(changes()).toMatchObject([{ local: { name: 'Outdoors' }, incoming: null }]);
  });

  it('goes on past a faulty entry, keeps its proposal, and exits 1', async () => {
    const { importing, changes } = await libraryForTest(['a.mp4', 'b.mp4']);
    await importing('a.mp4: {title: A}');

    const { code, stderr } = await importing('b.mp4: {title: B}\na.mp4:\n  titel: A2');

    expect(code).toBe(1);
    expect(stderr).toMatch(/m\.yaml, line 3: "titel" is not a field\. Did you mean "title"\?/);
    expect(changes().map(({ incoming }) => incoming)).toEqual(['A', 'B']);
  });

  it.each(['a.mp4: {title: A}\nb.mp4: [', 'a.mp4: {title: A}\na.mp4: {title: B}'])(
    'exits 2 on %j, and touches nothing',
    async (text) => {
      const { command, write, stash } = await libraryForTest(['a.mp4']);
      const file = write('m.yaml', text);

      for (const args of [
        ['mapping', 'import', file, '--apply'],
        ['mapping', 'generate', stash.library, '-o', file],
        ['mapper', '-p', file, '--url_from_name', '--update_stash'],
      ]) {
        const stderr = expect.stringContaining('m.yaml, line 2: ');
        expect(await command(...args)).toMatchObject({ code: 2, stderr });
      }
      expect(readFileSync(file, 'utf8')).toBe(text);
      expect(stash.mutations).toEqual([]);
    },
  );

  it('closes the proposal of an entry that has gone, or was respelt', async () => {
    const { importing, changes } = await libraryForTest(['a.mp4', 'b.mp4']);
    await importing('a.mp4: {title: A}\nb.mp4: {title: B}');

    await importing('/v/a.mp4: {title: A2}');

    expect(changes()).toMatchObject([{ status: 'fill', incoming: 'A2' }]);
  });
});

describe('finding scenes', () => {
  it('reports each entry without one, and asks Stash for paths once', async () => {
    const { importing, stash } = await libraryForTest(['a/walk.mp4', 'b/walk.mp4']);

    const { code, json } = await importing('/v/walk.mp4: {title: A}\n/v/w_lk.mp4: {title: B}');

    expect(code).toBe(0);
    expect(json().result.problems).toMatchObject([
      { line: 1, message: expect.stringContaining('2 scenes fit') },
      { line: 2, message: expect.stringContaining('No scene has a file of this name') },
    ]);
    expect(stash.requests.filter(({ query }) => query.includes('findScene'))).toHaveLength(1);
  });

  it('applies an uncertain match only once a path mapping settles it', async () => {
    const { importing, command, fieldsOf, inLibrary, proposals } = await libraryForTest([
      'new/a.mp4',
    ]);
    const text = 'D:\\Old\\a.mp4: {title: A}';

    const { stderr } = await importing(text, '--apply');
    expect(stderr).toContain(`If D:\\Old is ${inLibrary('new')} in Stash`);
    expect(proposals()).toMatchObject([{ uncertain: true }]);
    expect(await fieldsOf(0)).toEqual({});

    await command(
      'config',
      'set',
      'mapping.path_mappings',
      `[{from: 'D:\\Old', to: ${inLibrary('new')}}]`,
    );
    await importing(text, '--apply');
    expect(await fieldsOf(0)).toEqual({ title: 'A' });
  });

  it('does not take a new video for its scanned namesake', async () => {
    const { importing, fieldsOf, stash, inLibrary } = await libraryForTest(['a.mp4']);
    stash.seed.writeVideo({ path: 'new/a.mp4' });

    const { stderr } = await importing(`${inLibrary('new/a.mp4')}: {title: New}`, '--apply');

    expect(stderr).toContain('Stash has not scanned the video at this path');
    expect(await fieldsOf(0)).toEqual({});
  });

  it('makes conflicts of two entries that disagree', async () => {
    const { importing, changes, fieldsOf } = await libraryForTest(['a.mp4']);

    await importing('/x/a.mp4: {title: X, code: C}\n/y/a.mp4: {title: Y, code: C}', '--apply');

    expect(await fieldsOf(0)).toEqual({ code: 'C' });
    expect(changes().map(({ reason }) => reason)).toEqual(['disputed', 'disputed']);
  });

  it('makes conflicts of two files that disagree, until one is deleted', async () => {
    const { command, write, inLibrary, changes, fieldsOf } = await libraryForTest(['a.mp4']);
    const files = ['X', 'Y'].map((title) =>
      write(inLibrary(`${title}.yaml`), `a.mp4: {title: ${title}}`),
    );

    await command('mapping', 'import', ...files, '--apply');
    expect(changes().map(({ reason }) => reason)).toEqual(['disputed', 'disputed']);

    await command('dismiss', changes()[0].id);
    rmSync(files[0]);
    await command('mapping', 'import', files[1], '--apply');
    expect(await fieldsOf(0)).toEqual({ title: 'Y' });
  });

  it.each(["performers: [{name: '', url: ''}]", "performers: [''], tags: [~]", 'performers: {}'])(
    'removes nothing for %s',
    async (blank) => {
      const { importing, changes } = await libraryForTest(['a.mp4']);
      await importing('/x/a.mp4: {performers: [Ivy Rowe], tags: [Kites]}', '--apply');

      await importing(`/x/a.mp4: {${blank}}`, '--overwrite');

      expect(changes()).toEqual([]);
    },
  );

  it('follows keys that are relative to the file', async () => {
    const { command, write, inLibrary, fieldsOf } = await libraryForTest(['a/x.mp4', 'b/x.mp4']);
    const file = write(inLibrary('a/m.yaml'), 'x.mp4: {title: A}\n..\\b\\x.mp4: {title: B}');

    await command('mapping', 'import', file, '--apply');

    expect([await fieldsOf(0), await fieldsOf(1)]).toEqual([{ title: 'A' }, { title: 'B' }]);
  });
});

describe('without a file to import', () => {
  it('reads the configured files and folders, and goes on past a broken one', async () => {
    const { command, write, changes } = await libraryForTest(['a.mp4', 'b.mp4']);
    write('steward.yml', 'mapping: {files: [one.yaml, more]}');
    write('one.yaml', 'a.mp4: {title: A}');
    write('more/broken.yaml', 'a: [');
    const deep = write('more/deep/two.YML', 'b.mp4: {title: B}');

    const { code, stderr } = await command('mapping', 'import');
    expect([code, stderr]).toEqual([1, expect.stringContaining('broken.yaml, line 1')]);
    expect(changes().map(({ incoming }) => incoming)).toEqual(['A', 'B']);

    rmSync(deep);
    await command('mapping', 'import');
    expect(changes().map(({ incoming }) => incoming)).toEqual(['A']);
  });

  it('takes a file beside a video as a suggestion for that video alone', async () => {
    const { run, write, inLibrary, changes, stash, scenes } = await libraryForTest([
      'a.mp4',
      'b.mp4',
      'c.mp4',
    ]);
    await stash.seed.update('scene', scenes[0].id, { title: 'Mine' });
    const own = write(inLibrary('a.yaml'), 'title: A\ncode: A1');
    write(inLibrary('b.yaml'), 'C:\\b.mp4: {title: B}\nc.mp4: {title: C}');
    const open = () => changes().map(({ incoming, status }) => `${incoming} ${status}`);

    await run('mapping');
    expect(open()).toEqual(['A conflict', 'A1 fill', 'B fill']);

    await run('mapping', { files: [own] });
    await run('mapping');
    expect(open().sort()).toEqual(['A update', 'A1 fill', 'B fill']);
  });
});
