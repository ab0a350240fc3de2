import { expect, it } from 'vitest';
import { changesForTest } from '../changes/support.ts';

it('prints a review of several pages whole, and in order', async () => {
  const { stash, statementOf, propose, proposals, command } = await changesForTest();
  const titles = Array.from({ length: 251 }, (_, n) => ({ title: `Kite Day ${n}` }));
  const scenes = await stash.seed.createMany('scene', titles);
  await propose(scenes.map((scene) => statementOf(scene, { code: 'KD' })));

  const { stdout } = await command('review', '--json');

  expect(proposals()).toHaveLength(251);
  expect(stdout).toBe(`${JSON.stringify(proposals(), null, 2)}\n`);
  expect((await command('review')).stdout.match(/Kite Day \d+/g)).toHaveLength(251);
});

it('prints a batch of several pages whole, oldest write first', async () => {
  const { stash, steward, statementOf, propose, applyAll, command } = await changesForTest();
  const titles = Array.from({ length: 251 }, (_, n) => ({ title: `Kite Day ${n}` }));
  const scenes = await stash.seed.createMany('scene', titles);
  await propose(scenes.map((scene) => statementOf(scene, { code: 'KD' })));
  const { batchId } = await applyAll();

  const { stdout } = await command('history', batchId, '--json');

  const entries = steward.history.entries({ batchId }).items.reverse();
  expect(entries).toHaveLength(251);
  expect(stdout).toBe(
    `${JSON.stringify({ ...steward.history.batch(batchId), entries }, null, 2)}\n`,
  );
  expect((await command('history', batchId)).stdout.match(/Kite Day \d+/g)).toHaveLength(251);
});

it.each(['review', 'dismissals'])('prints an empty list for %s', async (name) => {
  const { command } = await changesForTest();
  expect((await command(name, '--json')).stdout).toBe('[]\n');
  expect((await command(name)).stdout).toMatch(/^Nothing/);
});
