// An import that applies more changes than fit into one request.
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
  const written = () => world.stash.callsTo('sceneUpdate').map(({ input }) => input.id);
  const apply = () => world.command('mapping', 'import', file, '--apply');
  return { ...world, codes, written, apply };
}

it('writes each scene once, and creates what later requests share once', async () => {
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

it('does not send again what has arrived, though its reply was lost', async () => {
  const { apply, codes, written, stash, command } = await bulkForTest();
  stash.inject(faults.cutAfter(), secondWrite);

  expect((await apply()).code).toBe(0);
  expect(written()).toHaveLength(numbers.length);
  expect(await codes()).toEqual(CODES);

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

it('undoes two writes to each scene of one batch', async () => {
  const page = numbers.slice(0, 100);
  const { write, inLibrary, command, stash } = await libraryForTest(page.map((n) => `${n}.mp4`));
  const files = ['Kites', 'Wind'].map((tag) =>
    write(inLibrary(`${tag}.yaml`), page.map((n) => `${n}.mp4: {tags: [${tag}]}`).join('\n')),
  );
  for (const name of ['Kites', 'Wind']) await stash.seed.create('tag', { name });
  await command('mapping', 'import', ...files, '--apply');

  expect((await command('undo')).code).toBe(0);

  expect((await stash.seed.all('scene')).flatMap(({ fields }) => fields.tags)).toEqual([]);
});
