// An import that applies merges the later parts of a page while Stash writes the first.
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { faults } from '../support/servers.ts';
import { libraryForTest } from './support.ts';

const numbers = Array.from({ length: 120 }, (_, n) => n);
const CODES = numbers.map((n) => `C${n}`).sort();
const secondWrite = { on: 'UpdateScene', after: 1, times: 1 };

async function bulkForTest(more: (n: number) => string = () => '') {
  const world = await libraryForTest(numbers.map((n) => `${n}.mp4`));
  const text = numbers.map((n) => `${n}.mp4: {code: C${n}${more(n)}}`).join('\n');
  const file = world.write(world.inLibrary('m.yaml'), text);
  const codes = async () =>
    (await world.stash.seed.all('scene')).map(({ fields }) => fields.code).sort();
  const written = () =>
    world.stash.mutations
      .filter(({ operation }) => operation === 'UpdateScene')
      .flatMap(({ variables }) => Object.values(variables).map(({ id }) => id));
  const apply = () => world.command('mapping', 'import', file, '--apply');
  return { ...world, codes, written, apply };
}

it('writes each scene once, and creates what later parts share once', async () => {
  const { apply, codes, written, stash, changes } = await bulkForTest((n) =>
    n >= 50 ? ', tags: [Kites]' : '',
  );

  const { code, stdout } = await apply();

  expect(code).toBe(0);
  expect(stdout).toContain('Wrote 121 entries as batch 1. 1 of them is new.');
  expect(new Set(written()).size).toBe(written().length);
  expect(await codes()).toEqual(CODES);
  expect(await stash.seed.all('tag')).toHaveLength(1);
  expect(changes()).toEqual([]);
});

it('sends nothing after a reply that was lost, and finishes when run again', async () => {
  const { apply, codes, written, stash, command } = await bulkForTest();
  stash.inject(faults.cutAfter(), secondWrite);

  expect((await apply()).code).toBe(1);
  expect(stash.mutations.filter(({ operation }) => operation === secondWrite.on)).toHaveLength(2);

  expect((await apply()).code).toBe(0);
  expect(written()).toHaveLength(numbers.length);
  expect(await codes()).toEqual(CODES);

  await command('undo');
  await command('undo');
  expect(await codes()).toEqual(numbers.map(() => null));
});

it('says what an undo took back, and why the same import then writes nothing', async () => {
  const { apply, command } = await bulkForTest();
  await apply();

  expect((await command('undo')).stderr).toMatch(/Undo: .* \(batch 1\)/);
  expect((await apply()).stdout).toContain('"steward review" says why each was left');
  expect((await command('apply', '--safe')).stderr).toMatch(/Still open: .*120 conflicts/);
});

it('does not read scenes ahead for an undo while a write to them is on its way', async () => {
  const page = numbers.slice(0, 100);
  const { write, inLibrary, command, stash } = await libraryForTest(page.map((n) => `${n}.mp4`));
  const files = ['Kites', 'Wind'].map((tag) =>
    write(inLibrary(`${tag}.yaml`), page.map((n) => `${n}.mp4: {tags: [${tag}]}`).join('\n')),
  );
  for (const name of ['Kites', 'Wind']) await stash.seed.create('tag', { name });
  await command('mapping', 'import', ...files, '--apply');
  stash.inject((_request, proceed) => sleep(100).then(() => proceed()), { on: secondWrite.on });

  expect((await command('undo')).code).toBe(0);

  expect((await stash.seed.all('scene')).flatMap(({ fields }) => fields.tags)).toEqual([]);
});
