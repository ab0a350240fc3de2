// A round: one command meets one mishap at one point, and Steward must come out of it whole.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { uploadFolder } from '../../sidecar/store/uploads.ts';
import { startChild, type Point } from './child.ts';
import { Dice } from './dice.ts';
import type { Facts } from './facts.ts';
import type { Excuse } from './forcing.ts';
import type { Job } from './jobs.ts';
import { MISHAPS } from './mishaps.ts';
import { MixedRound } from './mixed.ts';
import type { Rig } from './rig.ts';
import { Trial, type Hooks } from './trial.ts';
import { TROUBLES } from './troubles.ts';

/** Each is a job and one of its commands, with how often it is drawn. */
const PHASES: Record<string, number> = {
  'upstream sync': 3,
  'upstream apply': 6,
  'upstream undo': 5,
  'upstream restore': 3,
  'mapping import': 2,
  'move organize': 4,
  'move undo': 3,
  'across organize': 3,
  'across undo': 2,
  'link organize': 1,
  'link undo': 1,
  'copy organize': 2,
  'copy undo': 1,
  'nfo export': 3,
  'nfo undo': 2,
  'mp4 tag': 3,
  'mp4 undo': 2,
  mixed: 16,
};

/** What a mixed round may have beside it. */
const HOOKS: Record<string, Hooks> = {
  'no hook': {},
  'slow hook': { delay: 100 },
  'editing hook': { edits: true },
  'moving hook': { moves: true },
};

export interface Round {
  seed: number;
  phase: string;
  mishap?: string;
  point?: Point;
  hasStruck?: boolean;
  /** Of a mixed round: its hook, and each trouble that struck. */
  hook?: string;
  troubles?: string[];
  forced?: Excuse[];
  failure?: string;
}

/** What is not left to the seed. */
interface Wish {
  phase?: string;
  mishap?: string;
  hook?: string;
}

/** What a phase does when nothing goes wrong. */
interface Control {
  points: Point[];
  /** The library once the job is done. */
  goal: Facts;
}

const BACKUP = 'backup.zip';

export class Rounds {
  private readonly controls = new Map<string, Control>();

  /** `hooks` run in every round. */
  constructor(
    private readonly rig: Rig,
    private readonly hooks: Hooks,
  ) {}

  /** The seed chooses the phase, the mishap and the point, but for those that are given. */
  async play(seed: number, given: Wish = {}): Promise<Round> {
    const { rig } = this;
    const dice = new Dice(seed);
    const phases = Object.keys(PHASES).filter(
      (phase) => phase === 'mixed' || phase.split(' ')[0] in rig.jobs,
    );
    const drawn = dice.weighted(phases, (phase) => PHASES[phase]);
    const round: Round = { seed, phase: given.phase ?? drawn };
    assert.ok(phases.includes(round.phase), `Choose one of: ${phases.join(', ')}.`);
    try {
      if (round.phase === 'mixed') await this.playMixed(round, dice, given);
      else await this.playOneCommand(round, dice, given);
    } catch (error) {
      round.failure = error instanceof assert.AssertionError ? error.message : error.stack;
    }
    return round;
  }

  private async playMixed(round: Round, dice: Dice, given: Wish) {
    const { rig } = this;
    const drawn = dice.pick(Object.keys(HOOKS));
    const hook = given.hook ?? drawn;
    const troubles = Object.keys(TROUBLES).filter(
      (name) => name === (given.mishap ?? name) && (rig.canMount || name !== 'offline disk'),
    );
    assert.ok(hook in HOOKS, `Choose one of: ${Object.keys(HOOKS).join(', ')}.`);
    assert.ok(troubles.length > 0, `"${given.mishap}" cannot happen here.`);
    const trial = await new Trial(rig, rig.mixed, { ...HOOKS[hook], ...this.hooks }).begin();
    const mixed = new MixedRound(trial, dice, troubles);
    Object.assign(round, {
      hook: wordsFor(trial.hooks),
      troubles: mixed.struck,
      forced: trial.forced,
    });
    try {
      await mixed.play();
    } catch (error) {
      if (error instanceof assert.AssertionError) error.message += `\n${await trial.report()}`;
      throw error;
    } finally {
      round.hasStruck = mixed.struck.length > 0;
    }
  }

  private async playOneCommand(round: Round, dice: Dice, given: Wish) {
    const { rig, hooks } = this;
    const [jobName, step] = round.phase.split(' ');
    const job = rig.jobs[jobName];
    const { points, goal } = await this.controlOf(round.phase, job, step);
    const possible = Object.entries(MISHAPS).filter(
      ([name, { at, isPossible = () => true }]) =>
        name === (given.mishap ?? name) &&
        isPossible(rig, step === 'restore' ? { ...job, run: undefined } : job, hooks) &&
        points.some(at),
    );
    assert.ok(possible.length > 0, `"${given.mishap}" cannot happen here.`);
    const [name, mishap] = dice.weighted(possible, ([, { weight }]) => weight);
    const point = dice.weighted(points, mishap.at);
    Object.assign(round, { mishap: name, point });

    const trial = await new Trial(rig, job, hooks).begin();
    round.forced = trial.forced;
    const args = await leadUpTo(step, trial, job);
    const written = (await trial.journal()).length;
    round.hasStruck = await mishap.befall({ trial, dice, job, args, label: point.label });
    if (step === 'restore') await recoverFromRestore(trial, args, written);
    else await recover(trial, dice, job, step);
    if (step !== 'undo')
      trial.observer.expect('The job was not finished:', await trial.checkJournal(), goal);
    await trial.checkUndo();
  }

  private async controlOf(phase: string, job: Job, step: string): Promise<Control> {
    const known = this.controls.get(phase);
    if (known) return known;
    const trial = await new Trial(this.rig, job, this.hooks).begin();
    const args = await leadUpTo(step, trial, job);
    await trial.journal();
    const { code, stderr, points } = await startChild(args, trial.place).ended;
    assert.equal(code, 0, `It fails even undisturbed: ${stderr}`);
    for (const rest of commandsFrom(step, job).slice(1)) await trial.run(rest);
    // A restore leaves Stash as it is, and takes the journal away.
    const goal = await (step === 'restore' ? trial.observer.look() : trial.checkJournal());
    if (step !== 'undo') assert.notDeepEqual(goal, trial.start, 'The job changes nothing.');
    // How often Stash is asked about its jobs is up to the clock.
    const control = { goal, points: points.filter(({ name }) => name !== 'PluginJobs') };
    this.controls.set(phase, control);
    return control;
  }
}

const wordsFor = ({ delay, edits, moves }: Hooks) =>
  `${[delay && 'slow', edits && 'editing', moves && 'moving'].filter(Boolean).join(' ') || 'no'} hook`;

function commandsFrom(step: string, { commands }: Job) {
  const index = Object.keys(commands).indexOf(step);
  return index < 0 ? [] : Object.values(commands).slice(index);
}

const uploadOf = ({ data }: Trial) => join(uploadFolder(data), 'mine.yaml');

/** Runs what comes before that step, and gives the step's own command. */
async function leadUpTo(step: string, trial: Trial, job: Job) {
  if (step === 'restore') {
    mkdirSync(dirname(uploadOf(trial)), { recursive: true });
    writeFileSync(uploadOf(trial), '{}');
    await trial.run(['backup', '-o', BACKUP]);
    rmSync(uploadOf(trial));
  }
  for (const [name, args] of Object.entries(job.commands)) {
    if (name === step) return args;
    await trial.run(args);
  }
  return step === 'restore' ? ['restore', BACKUP] : ['undo'];
}

async function recover(trial: Trial, dice: Dice, job: Job, step: string) {
  if (dice.below(3) === 0 && !trial.hooks.edits) {
    await trial.editInStash(dice);
    await trial.editWhatStewardMade({ renames: step !== 'undo' });
  }
  // Either a bare start settles what was interrupted, or the command itself has to.
  if (dice.below(2) === 0) {
    await trial.withSteward(({ changes }) => changes.openContext());
    await trial.checkJournal();
  }
  for (const args of commandsFrom(step, job)) await trial.run(args);
  if (step !== 'undo') return;
  await trial.undo();
  trial.observer.expect('The undo was not finished:', await trial.checkJournal(), trial.start);
}

/** The backup is from before the job. Restoring what the restore replaced brings its journal back. */
async function recoverFromRestore(trial: Trial, args: string[], written: number) {
  const state = async () => [(await trial.journal()).length, existsSync(uploadOf(trial))];
  const found = await state();
  assert.deepEqual(found, found[0] ? [written, false] : [0, true], 'It was restored in part.');
  await trial.run(args);
  assert.deepEqual(await state(), [0, true], 'It was not restored.');
  const kept = await trial.withSteward(({ backups }) => backups.backupFolder.list());
  await trial.run(['restore', kept.at(-1)?.path ?? '']);
}
