import { parseArgs } from 'node:util';
import { groupBy } from '../../sidecar/model/collections.ts';
import { setUpRig } from './rig.ts';
import { Rounds, type Round } from './rounds.ts';

/** Gives the exit code. */
export async function play(mayMount: boolean) {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '20' },
      seed: { type: 'string', default: String(Date.now() % 1e9) },
      hook: { type: 'string' },
    },
  });
  const rig = await setUpRig(mayMount);
  if (!rig.canMount)
    console.log('Left out, for want of a mount: full and offline disks, and moves across.');
  if (!rig.canRestart) console.log('Left out, for want of STASH_RESTART: restarts of Stash.');
  const rounds = new Rounds(rig, values.hook ? { delay: Number(values.hook), edits: true } : {});
  const played: Round[] = [];
  let isStopped = false;
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => (isStopped = true));
  try {
    for (let n = 0; n < Number(values.rounds) && !isStopped; n += 1) {
      const wish = positionals[n % positionals.length];
      if (wish && !rig.canMount && /^across| disk/.test(wish)) continue;
      const [phase, mishap, hook] = wish?.split(/[:,] /) ?? [];
      const round = await rounds.play(Number(values.seed) + n, { phase, mishap, hook });
      played.push(round);
      console.log(inWords(round));
    }
  } finally {
    await rig.close();
  }
  const struck = played.filter(({ hasStruck }) => hasStruck);
  console.table(
    tally(
      struck.flatMap(oneForEachMishap),
      ({ phase, hook }) => (hook ? `${phase}, ${hook}` : phase),
      ({ mishap }) => mishap,
    ),
  );
  const kills = struck.filter(({ mishap }) => mishap?.startsWith('kill'));
  if (kills.length > 0)
    console.table(
      tally(
        kills,
        ({ phase }) => phase.split(' ')[1],
        ({ point }) => point?.sort,
      ),
    );
  for (const [excuse, { length }] of groupBy(
    played.flatMap(({ forced = [] }) => forced),
    String,
  )) {
    const count = played.filter(({ forced }) => forced?.some((each) => each === excuse)).length;
    console.log(`Forced, as ${excuse}: ${length} times, in ${count} rounds.`);
  }
  const failed = played.filter(({ failure }) => failure).length;
  console.log(`${played.length} rounds, ${struck.length} struck, ${failed} failed.`);
  return failed > 0 ? 1 : 0;
}

function inWords({ seed, phase, mishap, point, hook, troubles, hasStruck, failure }: Round) {
  const what = troubles ? [...troubles, hook] : [mishap, point?.label];
  const end = failure ? `  FAILED\n${failure}` : hasStruck ? '' : ' (not reached)';
  return `seed ${seed}  ${phase}: ${what.join(', ')}${end}`;
}

const oneForEachMishap = (round: Round) =>
  round.troubles?.map((mishap) => ({ ...round, mishap })) ?? round;

type Aspect = (round: Round) => string | undefined;

function tally(rounds: Round[], rowOf: Aspect, columnOf: Aspect) {
  const counts = (row: Round[]) =>
    Object.fromEntries([...groupBy(row, columnOf)].map(([key, { length }]) => [key, length]));
  return Object.fromEntries(
    [...groupBy(rounds, rowOf)].map(([key, row]) => [key, counts(row)]).sort(),
  );
}
