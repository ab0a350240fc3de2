// Changes an mp4 file's tags. It writes a copy, checks that the streams are the same, and then
// replaces the file with it.
import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { DiskError } from '../../../lib/disk/errors.ts';
import { statOf } from '../../../lib/disk/reading.ts';
import { discardDraft, replaceWith } from '../../../lib/disk/writing.ts';
import { copyWithItems, readMp4 } from '../../../lib/media/mp4/file.ts';
import { itemsOfList, type Items } from '../../../lib/media/mp4/items.ts';
import { streamHashesOf } from '../../../lib/media/mp4/streams.ts';
import { oshashOfFile } from '../../../lib/media/oshash.ts';
import { identityCheckOf } from '../../../model/entity.ts';
import { StewardError } from '../../../model/errors.ts';
import type { Skip } from '../../../model/history.ts';
import type { TagStep } from '../../../model/step.ts';
import { digestOf } from '../../library/pictures.ts';
import type { WorkContext } from '../../work-context.ts';
import { absenceOf } from '../shared.ts';
import { skip, type Checked } from '../step-type.ts';
import { asKept, fileType, ifOffline, inverseBasis } from './file-type.ts';
import { followingMoves } from './later-moves.ts';

/**
 * Short, as other writes wait meanwhile. A scan that has not started by then stays in Stash's
 * queue.
 */
const SCAN_TIMEOUT = 5000;
/** Stash notices a changed file by its time, and FAT stores times in steps of two seconds. */
const CLOCK_TICK = 2000;

/** `changes` has each tag's new bytes, or null for one that goes. */
export function tagStep(
  name: string,
  path: string,
  present: Items,
  changes: ReadonlyMap<string, Buffer | null>,
): TagStep {
  const tags = [...changes].map(([tag, bytes]) => ({
    name: tag,
    from: digestOrNull(present.get(tag)),
    to: digestOrNull(bytes),
  }));
  const content = Buffer.concat([...changes.values()].flatMap((bytes) => bytes ?? []));
  return { type: 'tag', kind: 'scene', name, before: { path }, after: { path }, tags, content };
}

export const tagType = fileType<TagStep>({
  async check(context, { content, ...given }) {
    const located = await withScene(context, await followingMoves(context, given));
    if (!located.writes) return located;
    const { step } = located;
    const { path } = step.after;
    const stat = await statOf(path);
    if (!stat)
      return (
        (await ifOffline(context, step)) ?? skip(step, 'failed', `Steward cannot see ${path}.`)
      );
    if (!stat.isFile())
      return skip(step, 'invalid', `${path} is a symbolic link, so it is left as it is.`);
    const list = content ?? context.store.journal.picture(step.after.digest ?? '')?.bytes;
    if (!list)
      return skip(step, 'unavailable', `Steward no longer has the earlier tags of ${path}.`);

    const { items } = await onVideo(() => readMp4(path));
    const differing = step.tags.filter(({ name, to }) => digestOrNull(items.get(name)) !== to);
    const edited = step.forced
      ? []
      : differing.filter(({ name, from }) => digestOrNull(items.get(name)) !== from);
    const tags = differing
      .filter((tag) => !edited.includes(tag))
      .map((tag) => ({ ...tag, from: digestOrNull(items.get(tag.name)) }));
    const skipped = edited.map(({ name }): Skip => {
      const message = `The tag ${name.replace(/.*:/, '')} was edited since, so it is left as it is.`;
      return { reason: 'edited-since', message };
    });
    const listOf = (from: Items): Buffer =>
      Buffer.concat(tags.flatMap(({ name }) => from.get(name) ?? []));
    const [outgoing, incoming] = [listOf(items), listOf(itemsOfList(Buffer.from(list)))];
    const [before, after] = [digestOf(outgoing), digestOf(incoming)];
    return {
      step: { ...step, tags, before: { path, digest: before }, after: { path, digest: after } },
      ...{ writes: tags.length > 0, skipped },
      ...{ incoming: asKept(incoming), outgoing: asKept(outgoing) },
    };
  },

  async perform(context, { step, incoming }) {
    const { path } = step.after;
    const original = await fs.stat(path);
    await checkFreeSpace(path, original.size);
    await onVideo(async () => {
      const items = new Map((await readMp4(path)).items);
      for (const { name, to } of step.tags) if (!to) items.delete(name);
      for (const [name, bytes] of incoming ? itemsOfList(incoming.bytes) : [])
        items.set(name, bytes);
      await replaceWith(path, (draft) => makeCopy(path, original, draft, items));
    });
    return afterTagging(context, step);
  },

  async settle(context, step) {
    const { path } = step.after;
    await discardDraft(path);
    const { items } = await onVideo(() => readMp4(path));
    const isDone = step.tags.every(({ name, to }) => digestOrNull(items.get(name)) === to);
    return isDone ? afterTagging(context, step) : undefined;
  },

  invert: (step) => ({
    ...inverseBasis(step),
    ...{ type: 'tag', before: step.after, after: step.before, fileId: step.fileId },
    tags: step.tags.map(({ name, from, to }) => ({ name, from: to, to: from })),
  }),
});

/** An undo follows a scene's file to where it has been moved since, by Stash too. */
async function withScene(context: WorkContext, step: TagStep): Promise<Checked<TagStep>> {
  const { entityId, witness, before, after } = step;
  const on = (known: Partial<TagStep>): Checked<TagStep> => ({
    step: { ...step, ...known },
    ...{ writes: true, skipped: [] },
  });
  if (!entityId || !witness) {
    const sceneFile = await context.files.findFileInScene(after.path);
    if (!sceneFile) return on({});
    const { scene, file } = sceneFile;
    return on({ entityId: scene.id, witness: identityCheckOf(scene), fileId: file.id });
  }
  const scene = (await context.library.read('scene', [entityId])).get(entityId);
  const file = scene?.files.find(({ id }) => id === step.fileId);
  const path = file ? context.files.toLocal(file.path) : after.path;
  return (
    absenceOf(context, { ...step, witness }, scene) ??
    on({
      before: { ...before, path },
      after: { ...after, path },
      witness: scene && identityCheckOf(scene),
    })
  );
}

async function makeCopy(path: string, original: Stats, draft: string, items: Items): Promise<void> {
  const streams = await streamHashesOf(path);
  await copyWithItems(path, draft, items);
  if ((await streamHashesOf(draft)) !== streams)
    throw new DiskError(
      `The video or sound of the tagged copy differs from the original, so ${path} is left as it was.`,
    );
  const now = await fs.stat(path);
  if (now.size !== original.size || now.mtimeMs !== original.mtimeMs)
    throw new DiskError(`Something else is writing to ${path}, so it is left as it was.`);
  const modified = new Date(Math.max(Date.now(), original.mtimeMs + CLOCK_TICK));
  await fs.utimes(draft, original.atime, modified);
  // Not every user or file system may set these.
  await fs.chown(draft, original.uid, original.gid).catch(() => undefined);
  await fs.chmod(draft, original.mode).catch(() => undefined);
}

/** Filling the disk first would harm whatever else is writing to it. */
async function checkFreeSpace(path: string, size: number): Promise<void> {
  const { bavail, bsize, blocks } = await fs.statfs(dirname(path));
  // Some network drives give no figures at all.
  if (blocks === 0 || bavail * bsize >= size) return;
  throw new DiskError(
    `The disk that holds ${dirname(path)} is too full for a copy of the video. Make room, and try again.`,
  );
}

/**
 * The file has a new oshash. Stash must scan it before it is moved, or it would become a second
 * scene. The hash is also added to the identity checks, so that earlier steps still find the scene.
 */
async function afterTagging({ files, store }: WorkContext, step: TagStep): Promise<TagStep> {
  const { entityId, witness, after } = step;
  if (!entityId || !witness) return step;
  const oshash = await oshashOfFile(after.path);
  const extended = { ...witness, marks: [...witness.marks, oshash] };
  store.transaction(() => {
    store.journal.addMark(entityId, witness, oshash);
    store.claims.updateIdentityChecks('scene', entityId, extended);
  });
  await files.scan([after.path], { timeout: SCAN_TIMEOUT });
  return { ...step, witness: extended };
}

/** Turns a problem with one video into a `DiskError`, which fails only its own step. */
async function onVideo<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof StewardError ? new DiskError(error.message) : error;
  }
}

const digestOrNull = (bytes?: Buffer | null): string | null => (bytes ? digestOf(bytes) : null);
