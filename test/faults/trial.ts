// One library and one data folder, with Steward and the user at work on them.
import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { Steward } from '../../sidecar/app/steward.ts';
import type { Entity } from '../../sidecar/model/entity.ts';
import { itemsOf } from '../../sidecar/model/items.ts';
import type { SetStep } from '../../sidecar/model/step.ts';
import { isLive } from '../support/servers.ts';
import { command } from '../support/steward.ts';
import { assertOrderly, type Place } from './child.ts';
import type { Dice } from './dice.ts';
import { Observer, type Facts } from './facts.ts';
import { forceOne, MOVED_TO, type Excuse } from './forcing.ts';
import type { Job } from './jobs.ts';
import type { Rig } from './rig.ts';

/** What other plugins do on each update of a scene. */
export interface Hooks {
  /** In milliseconds. */
  delay?: number;
  /** The title is put in capitals. */
  edits?: boolean;
  /** The video is named after the title. */
  moves?: boolean;
}

export class Trial {
  /** The commands so far, to show when a round fails. */
  readonly log: string[] = [];
  readonly forced: Excuse[] = [];
  readonly observer: Observer;
  readonly place: Place;
  readonly data: string;
  start: Facts = new Map();
  private firstEntities: Entity[] = [];

  constructor(
    readonly rig: Rig,
    private readonly job: Job,
    readonly hooks: Hooks = {},
  ) {
    const { stash, disks, folder } = rig;
    this.observer = new Observer(stash.seed, hooks.edits);
    this.data = join(job === rig.mixed ? rig.roomy : disks.data, 'data');
    // With no front in between, a real Stash notices that its caller has died, and stops halfway.
    const url = isLive && job !== rig.mixed ? stash.seed.stash.url : stash.url;
    const env = { STASH_URL: url, STASH_API_KEY: stash.apiKey, STEWARD_DATA: this.data };
    this.place = { env, folder };
  }

  async begin() {
    const { job } = this;
    const { stash } = this.rig;
    await this.rig.empty();
    await job.seed(this.place.folder);
    this.start = await this.observer.lookFirst(job);
    this.firstEntities = this.observer.entities;
    const { delay, edits, moves } = this.hooks;
    const hook = {
      delay,
      ...(edits && { upperCase: 'title' }),
      ...(moves && { moveTo: MOVED_TO }),
    };
    if (delay || edits || moves) await stash.plugins.add(hook);
    return this;
  }

  /** A command that must succeed, unless other exit codes are given. */
  async run(args: string[], codes = [0]) {
    const { code, stdout, stderr, json } = await this.attempt(args);
    const said = stderr + stdout.slice(0, 2000);
    assert.ok(codes.includes(code), `steward ${args.join(' ')} failed: ${said}`);
    return json();
  }

  /** It shares nothing with the command before but the data folder. */
  async attempt(args: string[]) {
    const result = await command([...args, '--json'], this.place.env, this.place.folder, {});
    const { code, stdout, stderr } = result;
    assertOrderly(code, stderr);
    const messages = new Set(stdout.match(/(?<="message": ?").*(?=")/g));
    const said = [`steward ${args.join(' ')}: exit ${code}`, ...messages].join('\n    ');
    if (args[0] !== 'history') this.log.push(said);
    return result;
  }

  /** Newest first, undos aside. */
  async batchesInForce(): Promise<string[]> {
    const batches = await this.run(['history']);
    return batches.filter(({ undone, undoes }) => !undone && !undoes).map(({ id }) => id);
  }

  async withSteward<Result>(work: (steward: Steward) => Result) {
    const { STASH_URL: url, STASH_API_KEY: api_key } = this.place.env;
    const layers = [{ name: 'the harness', values: { stash: { url, api_key }, data: this.data } }];
    const steward = await Steward.open({ layers, log: pino({ level: 'silent' }) });
    try {
      return await work(steward);
    } finally {
      await steward.close();
    }
  }

  /** Oldest first. */
  journal() {
    return this.withSteward(({ store }) => {
      assert.ok(store.isSound(), 'The data file is not sound.');
      return store.journal.entries({}, { offset: 0, limit: 1000 }).items.reverse();
    });
  }

  /** The commands and the journal, for a round that has failed. */
  async report() {
    const steps = (await this.journal()).map(({ id, batchId, state, undone, undo, step }) => {
      const { type, name, reverses, before, after, sent, unconfirmed } = step as SetStep;
      const details = JSON.stringify(
        { reverses, before, after, sent, unconfirmed },
        (_, value) => value?.digest?.slice(0, 6) ?? (value?.id && value.name) ?? value,
      );
      const end = undone ? 'undone' : (undo?.outcome ?? state);
      return `batch ${batchId}, step ${id}: ${type} ${name}, ${end} ${details}`;
    });
    return [...this.log, ...steps].join('\n');
  }

  /** Every write is in the journal, and none was made twice. Gives the library as it is. */
  async checkJournal() {
    const { observer } = this;
    const entries = await this.journal();
    // A write that got no answer stays unknown while it has left no trace, which the replay checks.
    const isForgotten = entries.some(
      ({ state, watchUntil }) => state === 'intended' && !watchUntil,
    );
    assert.ok(!isForgotten, 'A write is neither settled nor looked for.');
    const steps = entries.flatMap(({ state, step }) => (state === 'done' ? step : []));
    observer.learnContents(steps);
    const facts = await observer.look();
    const told = observer.replay(this.start, steps);
    observer.expect('The journal does not tell what happened:', facts, told, { folders: false });
    return facts;
  }

  /** The library with each video that the hook has moved at its first place. Its folders do not count. */
  async lookPastMovingHook(): Promise<Facts> {
    const facts = await this.observer.look();
    const firstPlaceOf = (path: string) =>
      facts.get(`file ${path}`)?.replace('what was ', '') ?? path;
    const moved = new RegExp(`${MOVED_TO}/.*\\.mp4$`);
    const isFolder = ([key]: [string, string]) => key.startsWith('folder ');
    return new Map([
      ...[...this.start].filter(isFolder),
      ...[...facts]
        .filter((fact) => !isFolder(fact))
        .map(([key, value]) => [key.replace(moved, firstPlaceOf), value] as const),
    ]);
  }

  /** Without an id, the newest batch. Only a hook's edit is forced: any other is the user's. */
  async undo(...id: string[]) {
    await this.run(['undo', ...id]);
    while (this.hooks.edits && (await forceOne(this))) await this.run(['undo', ...id]);
  }

  async checkUndo() {
    for (const id of await this.batchesInForce()) await this.undo(id);
    this.observer.expect(
      'Undo did not bring back the start:',
      await this.checkJournal(),
      this.start,
    );
  }

  /** The user edits fields that Steward writes too, and others beside them. */
  async editInStash(dice: Dice) {
    const { observer, firstEntities } = this;
    const { seed } = this.rig.stash;
    const scenes = firstEntities.filter(({ kind }) => kind === 'scene');
    const mine = await seed.create('tag', { name: `Mine ${observer.edits.size}` });
    observer.noteEdit(mine, mine.fields);
    for (const scene of [dice.pick(scenes), dice.pick(scenes)]) {
      const fields = dice.pick([{ code: 'Mine' }, { date: '1999-09-09' }, { director: 'Me' }]);
      const { tags } = (await seed.read('scene', scene.id)).fields;
      await seed.update('scene', scene.id, { ...fields, tags: [...itemsOf(tags), mine] });
      observer.noteEdit(scene, { ...fields, tags: [mine] });
    }
  }

  /** While Steward is down, the user renames a tag that it created, and corrects a subtitle. */
  async editWhatStewardMade({ renames }: { renames: boolean }) {
    const { observer } = this;
    const { seed } = this.rig.stash;
    const facts = await observer.look();
    const made = observer.entities.find(({ name }) => name === 'Wind');
    if (made && renames) {
      observer.noteEdit(made, { name: 'Breeze' }, true);
      await seed.update('tag', made.id, { name: 'Breeze' });
    }
    const [only, twin] = [...facts].filter(([, value]) => value === 'what was in/walk.en.srt');
    if (!only || twin) return;
    const path = join(seed.folder, only[0].replace('file ', ''));
    observer.rewrite(path, () => appendFileSync(path, 'Corrected\n'));
  }
}
