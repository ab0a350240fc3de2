// What proxies and disks do to the commands of a mixed round.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { isWithin } from '../../sidecar/lib/disk/paths.ts';
import type { Fault, Logged } from '../support/front.ts';
import { faults } from '../support/servers.ts';
import type { Dice } from './dice.ts';
import type { Trial } from './trial.ts';

/** One command's trouble, while it lasts. */
interface Begun {
  /** Steward cannot be expected to finish the work in this command. */
  mayFail?: boolean;
  /** Gives whether it struck. */
  end: () => Promise<boolean> | boolean;
  /** Lets through what a proxy has held back. */
  deliver?: () => Promise<void>;
}

export type Trouble = (trial: Trial, dice: Dice) => Begun | Promise<Begun>;

/** As often as Steward sends a step in one command. */
const TRIES = 3;

export const TROUBLES: Record<string, Trouble> = {
  '504': (trial, dice) => atWrite(trial, dice, faults.htmlPage(504)),
  'lost reply': (trial, dice) => atWrite(trial, dice, faults.cutAfter()),
  'repeated delivery': (trial, dice) => atWrite(trial, dice, faults.repeated()),
  // The proxy gives up while Stash is at work on the request.
  'time-out'(trial, dice) {
    const patience = dice.below(300);
    return atWrite(trial, dice, async (request, proceed) => {
      void proceed().catch(() => undefined);
      await sleep(patience);
      return faults.htmlPage(504)(request, proceed);
    });
  },
  'late delivery'(trial, dice) {
    const { fault, deliver } = faults.holding();
    const times = dice.pick([1, 1, 1, TRIES]);
    return { ...atWrite(trial, dice, fault, times), mayFail: times === TRIES, deliver };
  },
  async 'offline disk'({ rig }) {
    const files = (await rig.stash.seed.all('scene')).flatMap((scene) => scene.files);
    // Steward cannot tell that a disk is away if Stash lists no video on it.
    if (!files.some(({ path }) => isWithin(rig.disks.library, path))) return { end: () => false };
    const bringBack = rig.takeAway(rig.disks.library);
    const end = () => {
      assert.deepEqual(bringBack(), [], 'It wrote on the bare mount point.');
      return true;
    };
    return { mayFail: true, end };
  },
};

function atWrite({ rig }: Trial, dice: Dice, fault: Fault, times = 1): Begun {
  // Entries are created before the scenes change, and would otherwise take most of the strikes.
  const operations = dice.pick([/./, /Scene|Move/]);
  const on = ({ isMutation, operation }: Logged) => isMutation && operations.test(operation);
  let hasStruck = false;
  const noted: Fault = (request, proceed) => ((hasStruck = true), fault(request, proceed));
  const mend = rig.stash.inject(noted, { on, after: dice.below(3), times });
  return { end: () => (mend(), hasStruck) };
}
