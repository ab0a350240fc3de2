// Sets permissions and owner. An undo restores each only if it is still as Steward left it.
import type { Stats } from 'node:fs';
import fs from 'node:fs/promises';
import { statOf } from '../../../lib/disk/reading.ts';
import type { PermissionsStep } from '../../../model/step.ts';
import { skip } from '../step-type.ts';
import { fileType, inverseBasis } from './file-type.ts';

type Permissions = PermissionsStep['after'];

const PARTS = ['mode', 'uid', 'gid'] as const;

export const permissionsStep = (name: string, after: Permissions): PermissionsStep => ({
  type: 'permit',
  kind: 'scene',
  name,
  before: { path: after.path },
  after: { ...after, mode: after.mode && octal(Number.parseInt(after.mode, 8)) },
});

export const permissionsType = fileType<PermissionsStep>({
  async check(_, step) {
    const { path } = step.after;
    const stat = await statOf(path);
    if (!stat || stat.isSymbolicLink())
      return skip(step, 'entity-deleted', `${path} is gone, or is a symbolic link.`);
    const now = permissionsOf(path, stat);
    const differing = PARTS.filter((part) => (step.after[part] ?? now[part]) !== now[part]);
    const parts = differing.filter(
      (part) => step.forced === true || (step.before[part] ?? now[part]) === now[part],
    );
    const message = `The permissions or the owner of ${path} were changed since.`;
    const skipped =
      parts.length < differing.length ? [{ reason: 'edited-since' as const, message }] : [];
    const only = (permissions: Permissions): Permissions => ({
      path,
      ...Object.fromEntries(parts.map((part) => [part, permissions[part]])),
    });
    const cut = { ...step, before: only(now), after: only(step.after) };
    return { step: cut, writes: parts.length > 0, skipped };
  },

  // The owner is set first, as that is the part that the system may refuse.
  async perform(_, { step }) {
    const { path, mode, uid = -1, gid = -1 } = step.after;
    if (uid >= 0 || gid >= 0) await fs.chown(path, uid, gid);
    if (mode) await fs.chmod(path, Number.parseInt(mode, 8));
    return step;
  },

  async settle(_, step) {
    const now = permissionsOf(step.after.path, await fs.lstat(step.after.path));
    return PARTS.some((part) => step.after[part] === now[part]) ? step : undefined;
  },

  invert: (step) => ({
    ...inverseBasis(step),
    type: 'permit',
    before: step.after,
    after: step.before,
  }),
});

const octal = (mode: number): string => (mode & 0o7777).toString(8);

const permissionsOf = (path: string, { mode, uid, gid }: Stats): Permissions => ({
  path,
  mode: octal(mode),
  uid,
  gid,
});
