// Makes, replaces or removes a small file, if it still is what the step expects.
import fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { DiskError } from '../../../disk/errors.ts';
import { nearestFolder, statOf } from '../../../disk/reading.ts';
import { discardDraft, removeEmptyFolders, replaceWith } from '../../../disk/writing.ts';
import type { WriteStep } from '../../../model/step.ts';
import type { Image } from '../../../remote/download.ts';
import { digestOf } from '../../library/pictures.ts';
import { skip } from '../step-type.ts';
import { asKept, fileType, inverseBasis } from './file-type.ts';
import { followingMoves } from './whereabouts.ts';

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
  async check(desk, { content, ...given }) {
    const step = await followingMoves(desk, given);
    const { path, digest } = step.after;
    const present = await contentOf(path);
    const found = present ? digestOf(present.bytes) : null;
    if (found === digest) return { step, writes: false, skipped: [] };
    if (found !== step.before.digest) {
      const what = !found ? 'is gone' : step.before.digest ? 'was edited since' : 'exists already';
      return skip(step, 'edited-since', `${path} ${what}, and is left so.`);
    }
    const incoming = content ? asKept(content) : desk.store.journal.picture(digest ?? '');
    if (digest && !incoming)
      return skip(step, 'unavailable', `Steward no longer has the earlier ${path}.`);
    const foundFolder = await nearestFolder(dirname(path));
    return {
      step: { ...step, foundFolder },
      writes: true,
      skipped: [],
      incoming,
      outgoing: present,
    };
  },

  async perform(desk, { step, incoming }) {
    const { path } = step.after;
    const mode = (await statOf(path))?.mode;
    if (incoming) {
      await replaceWith(path, async (draft) => {
        await fs.writeFile(draft, incoming.bytes, { flag: 'wx' });
        if (mode !== undefined) await fs.chmod(draft, mode).catch(() => undefined);
      });
    } else {
      await fs.unlink(path);
      if (step.tidiesUpTo) await removeEmptyFolders(dirname(path), step.tidiesUpTo);
    }
    desk.files.folders.note(path, incoming !== undefined);
    return step;
  },

  async settle(_, step) {
    const { path, digest } = step.after;
    await discardDraft(path);
    const present = await contentOf(path);
    const isDone = (present ? digestOf(present.bytes) : null) === digest;
    const stays = isDone ? step.tidiesUpTo : step.foundFolder;
    if (stays) await removeEmptyFolders(dirname(path), stays);
    return isDone ? step : undefined;
  },

  invert: (step) => ({
    ...inverseBasis(step),
    type: 'write',
    before: step.after,
    after: step.before,
  }),
});

async function contentOf(path: string): Promise<Image | undefined> {
  const stat = await statOf(path);
  if (stat && !stat.isFile())
    throw new DiskError(`${path} is a link or a folder, which Steward does not write through.`);
  return stat && asKept(await fs.readFile(path));
}
