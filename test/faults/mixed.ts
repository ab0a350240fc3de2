// A mixed round: several batches on the same fields and files, then undo in a random order.
import assert from 'node:assert/strict';
import { faults, isLive } from '../support/servers.ts';
import type { Dice } from './dice.ts';
import { forceOne } from './forcing.ts';
import { WORK } from './mixed-library.ts';
import type { Trial } from './trial.ts';
import { TROUBLES } from './troubles.ts';

const MOST_PASSES = 30;

export class MixedRound {
  /** The troubles that struck, once for each time. */
  readonly struck: string[] = [];
  /** What proxies hold, and for how many more commands. */
  private held: { deliver: () => Promise<void>; commands: number }[] = [];

  constructor(
    private readonly trial: Trial,
    private readonly dice: Dice,
    private readonly troubles: string[],
  ) {}

  async play() {
    const { trial, dice } = this;
    this.limitBodies();
    for (const name of dice.shuffled(Object.keys(WORK)).slice(0, 4 + dice.below(3))) {
      const { code, mayFail } = await this.runInTrouble(await WORK[name](trial));
      assert.ok(code === 0 || mayFail, `"${name}" did not finish in one command.`);
      if (code !== 0) await trial.run(await WORK[name](trial));
    }
    await this.checkJournal();

    for (const id of dice.shuffled(await trial.batchesInForce()))
      await this.runInTrouble(['undo', id]);
    await this.undoTheRest();
    if (this.held.length > 0) {
      await this.deliver(Infinity);
      await this.undoTheRest();
    }
    trial.observer.expect(
      'Undo did not bring back the start:',
      await this.checkJournal(),
      trial.start,
    );
    assert.deepEqual(await trial.batchesInForce(), [], 'A batch is still in force.');
  }

  /** A real Stash is to have a real proxy in front of it, whose refusals are only counted here. */
  private limitBodies() {
    const { stash } = this.trial.rig;
    stash.inject(async (_, proceed) => {
      const answer = await proceed();
      if (answer?.status === 413) this.struck.push('413');
      return answer;
    });
    if (!isLive) stash.inject(faults.bodyLimit());
  }

  /** Tries each batch again, at times with those that block it, for as long as that changes anything. */
  private async undoTheRest() {
    const { trial, dice } = this;
    const state = async () => JSON.stringify(await trial.journal());
    for (let pass = 0; pass < MOST_PASSES; pass += 1) {
      const ids = await trial.batchesInForce();
      if (ids.length === 0) return;
      const before = await state();
      for (const id of dice.shuffled(ids)) {
        const { blockedBy } = (await trial.run(['undo', id], [0, 1])).undo;
        if (blockedBy.length > 0 && dice.below(2) === 0)
          await this.runInTrouble(['undo', ...blockedBy, id]);
      }
      if (before === (await state()) && !(await forceOne(trial))) return;
    }
    assert.fail('Undoing does not come to an end.');
  }

  /** Two commands in three meet a trouble. */
  private async runInTrouble(args: string[]) {
    const { trial, dice } = this;
    const name = dice.below(3) > 0 ? dice.pick(this.troubles) : undefined;
    const trouble = name ? await TROUBLES[name](trial, dice) : undefined;
    let code: number;
    let hasStruck: boolean | undefined;
    try {
      ({ code } = await trial.attempt(args));
    } finally {
      await trial.rig.stash.idle();
      hasStruck = await trouble?.end();
    }
    await this.deliver(1);
    if (name && hasStruck) {
      this.struck.push(name);
      trial.log.push(`  (that command met: ${name})`);
    }
    const commands = dice.pick([1, 1, 2, 4, Infinity]);
    if (hasStruck && trouble?.deliver) this.held.push({ deliver: trouble.deliver, commands });
    return { code, mayFail: hasStruck && trouble?.mayFail };
  }

  /** Lets through what is due after so many more commands. */
  private async deliver(commands: number) {
    for (const held of this.held.splice(0)) {
      if (held.commands > commands) {
        this.held.push({ ...held, commands: held.commands - commands });
      } else {
        this.trial.log.push('  (a held request arrives)');
        await held.deliver();
      }
    }
  }

  /** The history looks for late arrivals first. No journal tells where a hook has moved a video. */
  private async checkJournal() {
    const { trial } = this;
    await trial.run(['history']);
    return trial.hooks.moves ? trial.lookPastMovingHook() : trial.checkJournal();
  }
}
