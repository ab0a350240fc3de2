// A library as a flat map of facts, such as `scene Kite Day: code` or `file a.srt`, so that Stash,
// the disk and the journal can be held against each other. Entities go by the name first seen.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { digestOf } from '../../sidecar/changes/library/pictures.ts';
import type { StashSeeder } from '../../sidecar/demo/seeding/stash.ts';
import { readMp4 } from '../../sidecar/lib/media/mp4/file.ts';
import { streamHashesOf } from '../../sidecar/lib/media/mp4/streams.ts';
import { oshashOfFile } from '../../sidecar/lib/media/oshash.ts';
import type { Entity } from '../../sidecar/model/entity.ts';
import { fieldOf } from '../../sidecar/model/fields.ts';
import { isEmpty, isLink, isPicture, isRef, itemsOf } from '../../sidecar/model/items.ts';
import { isFileStep, type MoveStep, type Step } from '../../sidecar/model/step.ts';
import type { Fields, Kind } from '../../sidecar/model/values.ts';
import { isLive } from '../support/servers.ts';

export type Facts = Map<string, string>;

const WRITTEN = 'what Steward wrote';

const KINDS_IN_PLAY: Kind[] = ['scene', 'performer', 'studio', 'tag'];

export class Observer {
  /** As of the last `look`. */
  entities: Entity[] = [];
  /** What the user has made of things, which nothing may take away. */
  readonly edits: Facts = new Map();
  private readonly labels = new Map<string, string>();
  /** By digest. */
  private readonly contents = new Map<string, string>();
  private tagsVideos = false;
  private hasCovers = false;
  private hasBegun = false;
  private readonly adopted = new Set<string>();

  /** Beside a hook that puts titles in capitals, no undo can bring their small letters back. */
  constructor(
    private readonly seed: StashSeeder,
    private readonly ignoresTitleCase = false,
  ) {}

  /** Contents go by where they lie now. Any that turn up later must be in the journal. */
  async lookFirst({ tagsVideos = false, hasCovers = false }) {
    this.hasCovers = hasCovers;
    this.tagsVideos = tagsVideos;
    const facts = await this.look();
    this.hasBegun = true;
    return facts;
  }

  /** What Steward writes differs with ids and the user's edits, so it all has one name. */
  learnContents(steps: Step[]) {
    for (const { to } of steps.flatMap((step) => this.rewritesOf(step)))
      if (to && !this.contents.has(to)) this.contents.set(to, WRITTEN);
  }

  async look(): Promise<Facts> {
    const { seed } = this;
    await seed.jobsDone();
    this.entities = (await Promise.all(KINDS_IN_PLAY.map((kind) => seed.all(kind)))).flat();
    const facts: Facts = new Map();
    for (const entity of this.entities) {
      const label = this.labelOf(entity);
      const name = entity.kind === 'scene' && this.hasCovers ? 'cover' : 'image';
      const picture = entity.fields[name] && (await seed.stash.picture(entity));
      const image = picture ? { url: '', digest: digestOf(picture.bytes) } : null;
      const fields = { ...entity.fields, ...(picture && { [name]: image }) };
      for (const fact of this.factsOf(entity, fields)) facts.set(...fact);
      for (const { path, oshash } of entity.files) {
        // A stand-in's scan finds new files only.
        const isStale = isLive && this.tagsVideos && oshash !== (await oshashOfFile(path));
        facts.set(`${label}: has ${this.below(path)}`, isStale ? 'by its former oshash' : 'yes');
      }
    }
    for (const entry of readdirSync(seed.folder, { recursive: true, withFileTypes: true })) {
      const path = join(entry.parentPath, entry.name);
      if (!entry.isFile()) facts.set(`folder ${this.below(path)}`, 'yes');
      else if (this.tagsVideos && path.endsWith('.mp4')) await this.lookInto(facts, path);
      else facts.set(`file ${this.below(path)}`, this.contentOf(path));
    }
    return facts;
  }

  /** An entity that Steward created is the user's own once they have edited it. */
  noteEdit(entity: Entity, fields: Fields, isAdopted = false) {
    for (const fact of this.factsOf(entity, fields)) this.edits.set(...fact);
    if (isAdopted) this.adopted.add(this.labelOf(entity));
  }

  /** The file keeps its identity through the user's edit, and its former bytes count as stale. */
  rewrite(path: string, edit: () => void) {
    const name = this.contentOf(path);
    this.contents.set(digestOf(readFileSync(path)), `${name}, without the user's edit`);
    edit();
    this.contents.set(digestOf(readFileSync(path)), name);
  }

  /** Fails unless the library is as expected, with the user's edits on top. */
  expect(what: string, actual: Facts, expected: Facts, { folders = true } = {}) {
    const wanted = new Map([...expected, ...this.edits]);
    const isFree = (key: string) =>
      (!folders && key.startsWith('folder ')) ||
      (this.adopted.has(key.split(':')[0]) && !wanted.has(key));
    const differences = [...new Set([...actual.keys(), ...wanted.keys()])]
      .filter((key) => actual.get(key) !== wanted.get(key) && !isFree(key))
      .map((key) => `${key} is ${actual.get(key)}, not ${wanted.get(key)}`);
    assert.ok(differences.length === 0, [what, ...differences].join('\n  '));
  }

  /** What these steps make of the start. Each must find what it says that it found. */
  replay(start: Facts, steps: Step[]): Facts {
    const facts = new Map(start);
    for (const step of steps) {
      if (isFileStep(step)) {
        if (step.type === 'write' || step.type === 'tag') this.replayRewrites(facts, step);
        else this.replayMove(facts, step as MoveStep);
        continue;
      }
      const entity = { ...step, id: step.entityId ?? '' };
      const before = this.factsOf(entity, step.before);
      const after = this.factsOf(entity, step.after);
      for (const key of new Set([...before.keys(), ...after.keys()])) {
        if (this.edits.has(key)) continue;
        const problem = `A ${step.type} was made twice, or followed a write that is in no journal: ${key}`;
        assert.equal(facts.get(key), before.get(key), problem);
        facts.delete(key);
      }
      for (const fact of after) facts.set(...fact);
    }
    return facts;
  }

  private async lookInto(facts: Facts, video: string) {
    const name = this.below(video);
    facts.set(`file ${name}`, this.nameOf(await streamHashesOf(video), name));
    for (const [tag, bytes] of (await readMp4(video)).items)
      facts.set(`${tag} in ${name}`, this.nameOf(digestOf(bytes), `${tag} in ${name}`));
  }

  /** The facts that a step gives other contents, with the digests of those. */
  private rewritesOf(step: Step) {
    if (step.type !== 'write' && step.type !== 'tag') return [];
    const name = this.below(step.after.path);
    return step.type === 'tag'
      ? step.tags.map((tag) => ({ ...tag, key: `${tag.name} in ${name}` }))
      : [{ key: `file ${name}`, from: step.before.digest, to: step.after.digest }];
  }

  private replayRewrites(facts: Facts, step: Step) {
    for (const { key, from, to } of this.rewritesOf(step)) {
      assert.equal(facts.get(key), from ? this.nameOf(from, key) : undefined, `Made twice: ${key}`);
      if (to) facts.set(key, this.nameOf(to, key));
      else facts.delete(key);
    }
  }

  private replayMove(facts: Facts, step: MoveStep) {
    const { type, name, entityId = '', before, after, companions = [] } = step;
    const own = { from: before.path, to: after.path, stays: type === 'copy' };
    for (const passage of [{ ...own, isThere: type === 'discard' }, ...companions]) {
      if (passage.stays && passage.isThere) continue;
      const [from, to] = [passage.from, passage.to].map((path) => `file ${this.below(path)}`);
      const content = facts.get(from);
      assert.ok(content && facts.has(to) === Boolean(passage.isThere), `Made twice: ${to}`);
      facts.set(to, content);
      if (!passage.stays) facts.delete(from);
    }
    if (type !== 'move') return;
    const label = this.labelOf({ kind: 'scene', id: entityId, name });
    facts.delete(`${label}: has ${this.below(before.path)}`);
    facts.set(`${label}: has ${this.below(after.path)}`, 'yes');
  }

  private factsOf(entity: Pick<Entity, 'kind' | 'id' | 'name'>, fields: Fields): Facts {
    const facts: Facts = new Map();
    for (const [name, value] of Object.entries(fields)) {
      const { list, to = entity.kind } = fieldOf(entity.kind, name);
      if (isEmpty(value) || value === false || (name === 'cover' && !this.hasCovers)) continue;
      for (const item of itemsOf(value)) {
        const words = isRef(item)
          ? this.labelOf({ kind: to, id: item.id ?? '', name: item.name })
          : String(isLink(item) ? item.id : isPicture(item) ? item.digest : item);
        const key = `${this.labelOf(entity)}: ${name}`;
        const value = name === 'title' && this.ignoresTitleCase ? words.toUpperCase() : words;
        facts.set(list ? `${key} ${words}` : key, list ? 'yes' : value);
      }
    }
    return facts;
  }

  /** One that was created twice gets a label that nobody expects. */
  private labelOf({ kind, id, name }: Pick<Entity, 'kind' | 'id' | 'name'>) {
    const known = this.labels.get(`${kind} ${id}`);
    if (known) return known;
    const isTaken = [...this.labels.values()].includes(`${kind} ${name}`);
    const label = `${kind} ${name}${isTaken ? ` (again, as ${id})` : ''}`;
    this.labels.set(`${kind} ${id}`, label);
    return label;
  }

  private contentOf(path: string) {
    return this.nameOf(digestOf(readFileSync(path)), this.below(path));
  }

  private nameOf(digest: string, place: string) {
    if (!this.hasBegun && !this.contents.has(digest))
      this.contents.set(digest, `what was ${place}`);
    return this.contents.get(digest) ?? 'something that is in no journal';
  }

  private below(path: string) {
    return relative(this.seed.folder, path);
  }
}
