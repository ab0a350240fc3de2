import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readYaml } from '../../sidecar/lib/text/yaml.ts';
import { libraryForTest } from './support.ts';

async function filledLibrary() {
  const world = await libraryForTest(['a: #1.mp4', 'trips/b.mp4']);
  const { seed } = world.stash;
  const performers = await seed.createMany('performer', [
    { name: 'Ivy', urls: ['https://example.com/ivy'] },
    { name: 'Ivy', disambiguation: 'II' },
  ]);
  await seed.update('scene', world.scenes[0].id, {
    ...{ title: 'null', code: '0815', date: '1895-12', details: 'One: two\r\n\r\n  # three' },
    ...{ performers, rating: 4, organized: true, urls: ['https://example.com/a?b#c'] },
    studio: await seed.create('studio', { name: 'Yes' }),
    tags: await seed.createMany('tag', [{ name: 'Mood: Calm, Quiet' }]),
    stash_ids: [{ endpoint: 'https://box.example.com/graphql', id: 's1' }],
  });
  await seed.create('scene', { title: 'No file' });
  return { ...world, file: join(world.folder, 'out.yaml') };
}

describe('exporting', () => {
  it('writes what an import finds nothing to say of, even under another name', async () => {
    const { command, importing, changes } = await filledLibrary();

    const { stdout, stderr } = await command('mapping', 'export');
    const { result } = (await importing(stdout, '--overwrite')).json();

    expect(stderr).toContain('1 scene without a file');
    expect(result).toMatchObject({ counts: { matched: 2 }, problems: [] });
    expect(changes()).toEqual([]);
  });

  it('holds all that it takes to restore a scene', async () => {
    const { command, importing, fieldsOf, stash, scenes } = await filledLibrary();
    const before = await fieldsOf(0);
    const { stdout } = await command('mapping', 'export');
    await stash.seed.update(
      'scene',
      scenes[0].id,
      Object.fromEntries(Object.keys(before).map((name) => [name, null])),
    );

    await importing(stdout, '--apply');

    expect(await fieldsOf(0)).toEqual({ ...before, details: 'One: two\n\n  # three' });
  });

  it('proposes only later edits to the file', async () => {
    const { command, file, write, changes, stash, scenes } = await filledLibrary();
    await command('mapping', 'export', '-o', file);
    await stash.seed.update('scene', scenes[0].id, { title: 'Edited in Stash' });
    write(file, readFileSync(file, 'utf8').replace('0815', '0816'));

    await command('mapping', 'import', file);

    expect(changes()).toMatchObject([{ field: 'code', status: 'update', incoming: '0816' }]);
  });

  it('has no say over other sources until it is imported, nor once it is deleted', async () => {
    const { command, file, steward } = await filledLibrary();
    const standing = () => steward.store.claims.heads({ place: file }).length;

    await command('mapping', 'export', '-o', file);
    expect(standing()).toBe(0);

    await command('mapping', 'import', file);
    await command('mapping', 'import');
    expect(standing()).toBe(2);

    rmSync(file);
    await command('mapping', 'import');
    expect(standing()).toBe(0);
  });

  it('keeps a file that it replaces, unless that is its own unedited export', async () => {
    const { command, file, write } = await filledLibrary();
    write(file, '# mine');

    await command('mapping', 'export', '-o', file);
    await command('mapping', 'export', '-o', file, '--unlinked');

    expect(readFileSync(`${file}.bak`, 'utf8')).toBe('# mine');
    expect(existsSync(`${file}.2.bak`)).toBe(false);
  });

  it('takes a part of the library', async () => {
    const { command, inLibrary } = await filledLibrary();
    const keys = async (...flags) =>
      Object.keys(readYaml((await command('mapping', 'export', ...flags)).stdout, '').value ?? {});

    expect(await keys('--path', inLibrary('trips'))).toEqual([inLibrary('trips/b.mp4')]);
    expect(await keys('--performer', 'ivy', '--studio', 'Yes')).toEqual([inLibrary('a: #1.mp4')]);
    expect(await keys('--studio', 'Yes', '--unlinked')).toEqual([]);
    expect((await command('mapping', 'export', '--tag', 'Nope')).code).toBe(2);
  });
});
