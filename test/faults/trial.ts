// One library and one data folder, with Steward and the user at work on them.
import assert from 'node:assert/strict';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { pino } from 'pino';
import { Steward } from '../../sidecar/app/steward.ts';
import type { Entity } from '../../sidecar/model/entity.ts';
import { itemsOf } from '../../sidecar/model/items.ts';
import { isLive } from '../support/servers.ts';
import { command } from '../support/steward.ts';
import type { Place } from './child.ts';
import type { Dice } from './dice.ts';
import { Observer, type Facts } from './facts.ts';
import type { Job } from './jobs.ts';
import type { Rig } from './rig.ts';

export class Trial {
  readonly observer: Observer;
  readonly place: Place;
  readonly data: string;
  start: Facts = new Map();
  private firstEntities: Entity[] = [];

  constructor(readonly rig: Rig) {
    const { stash, disks, folder } = rig;
    this.observer = new Observer(stash.seed);
    this.data = join(disks.data, 'data');
    // With no front in between, a real Stash notices that its caller has died, and stops halfway.
    const url = isLive ? stash.seed.stash.url : stash.url;
    const env = { STASH_URL: url, STASH_API_KEY: stash.apiKey, STEWARD_DATA: this.data };
    this.place = { env, folder };
  }

  async begin(job: Job) {
    await this.rig.empty();
    await job.seed(this.place.folder);
    this.start = await this.observer.lookFirst(job);
    this.firstEntities = this.observer.entities;
    return this;
  }

  /** A command that must succeed. It shares nothing with the one before but the data folder. */
  async run(args: string[]) {
    const result = await command([...args, '--json'], this.place.env, this.place.folder);
    const said = result.stderr + result.stdout.slice(0, 2000);
    assert.equal(result.code, 0, `steward ${args.join(' ')} failed: ${said}`);
    return result.json();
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

  /** Every write is in the journal, and none was made twice. Gives the library as it is. */
  async checkJournal() {
    const { observer } = this;
    const entries = await this.journal();
    assert.ok(!entries.some(({ state }) => state === 'intended'), 'A write is left unsettled.');
    const steps = entries.flatMap(({ state, step }) => (state === 'done' ? step : []));
    observer.learnContents(steps);
    const facts = await observer.look();
    const told = observer.replay(this.start, steps);
    observer.expect('The journal does not tell what happened:', facts, told, { folders: false });
    return facts;
  }

  async checkUndo() {
    const isInForce = ({ undone, undoes }) => !undone && !undoes;
    for (const { id } of (await this.run(['history'])).filter(isInForce))
      await this.run(['undo', id]);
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
