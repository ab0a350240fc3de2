// Makes, replaces or removes a small file, if it still is what the step expects.
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { DiskError } from '../../../lib/disk/errors.ts';
import { exists, isEmptyFolder, nearestFolder, statOf } from '../../../lib/disk/reading.ts';
import { discardDraft, removeEmptyFolders, replaceWith } from '../../../lib/disk/writing.ts';
import type { Image } from '../../../lib/http/download.ts';
import type { WriteStep } from '../../../model/step.ts';
import { digestOf } from '../../library/pictures.ts';
import type { WorkContext } from '../../work-context.ts';
import { skip, type Checked } from '../step-type.ts';
import { asKept, fileType, ifOffline, inverseBasis, missing, tidy } from './file-type.ts';
import { followingMoves } from './later-moves.ts';

/** `replaces` is the digest of the file that is there, if it is meant to go. No content removes it. */
export function writeStep(
  name: string,
  path: string,
  content: Buffer | undefined,
  replaces: string | null = null,
): WriteStep {
  const [before, after] = [replaces, content ? digestOf(content) : null].map((digest) => ({
    path,
    digest,
  }));
  return { type: 'write', kind: 'scene', name, before, after, content } as WriteStep;
}

export const writeType = fileType<WriteStep>({
  async check(context, { content, ...given }) {
    const step = await followingMoves(context, given);
    const { path, digest } = step.after;
    const offline = path === given.after.path ? undefined : await ifOffline(context, step);
    if (offline) return offline;
    const present = await contentOf(path);
    const found = present ? digestOf(present.bytes) : null;
    const objection = step.forced ? undefined : await objectionTo(context, step, found);
    if (objection) return objection;
    if (found === digest) return { step, writes: false, skipped: [] };
    const incoming = content ? asKept(content) : context.store.journal.picture(digest ?? '');
    if (digest && !incoming)
      return skip(step, 'unavailable', `Steward no longer has the earlier ${path}.`);
    const foundFolder = await nearestFolder(dirname(path));
    return {
      step: { ...step, before: { path, digest: found }, foundFolder },
      writes: true,
      skipped: [],
      incoming,
      outgoing: present,
    };
  },

  async perform(context, { step, incoming }) {
    const { path } = step.after;
    const mode = (await statOf(path))?.mode;
    if (incoming) {
      await replaceWith(path, async (draft) => {
        await fs.writeFile(draft, incoming.bytes, { flag: 'wx' });
        if (mode !== undefined) await fs.chmod(draft, mode).catch(() => undefined);
      });
    } else {
      await fs.unlink(path);
      await tidy(context, step, dirname(path));
    }
    context.files.folders.note(path, incoming !== undefined);
    return step;
  },

  async settle(context, step) {
    const { path, digest } = step.after;
    await discardDraft(path);
    const present = await contentOf(path);
    const isDone = (present ? digestOf(present.bytes) : null) === digest;
    if (isDone) await tidy(context, step, dirname(path));
    else if (step.foundFolder) await removeEmptyFolders(dirname(path), step.foundFolder);
    return isDone ? step : undefined;
  },

  invert: (step) => ({
    ...inverseBasis(step),
    type: 'write',
    before: step.after,
    after: step.before,
  }),
});

/** `found` is the digest of the file that is there. */
async function objectionTo(
  { files }: WorkContext,
  step: WriteStep,
  found: string | null,
): Promise<Checked<WriteStep> | undefined> {
  const { before, after, tidiesUpTo } = step;
  // Without Stash, the only sign of an offline disk is a folder that has lost all its files.
  const mayBeOffline =
    !found &&
    !files.hasStash &&
    tidiesUpTo &&
    (!(await exists(tidiesUpTo)) || (await isEmptyFolder(tidiesUpTo)));
  if (mayBeOffline && before.digest) return missing(step, `${after.path} is gone.`);
  if (found === before.digest || found === after.digest) return undefined;
  if (!found) return missing(step, `${after.path} is gone.`);
  const what = before.digest ? 'was edited since' : 'exists already';
  return skip(step, 'edited-since', `${after.path} ${what}, so it is left as it is.`);
}

async function contentOf(path: string): Promise<Image | undefined> {
  const stat = await statOf(path);
  if (stat && !stat.isFile())
    throw new DiskError(`${path} is a symbolic link or a folder, so Steward does not write to it.`);
  return stat && asKept(await fs.readFile(path));
}
