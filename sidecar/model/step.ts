import type { IdentityCheck } from './entity.ts';
import type { Skip } from './history.ts';
import type { Origin, Trust } from './statement.ts';
import type { Fields, Kind, LinkedKind } from './values.ts';

/** How deciding on some changes moves their claim's base, and how to move it back. */
export interface BaseUpdate {
  claimId: number;
  /**
   * The claim's source and trust at the time: a sync takes a claim over once its entity is linked.
   * Stored under this name.
   */
  speaker: { source: string; trust: Trust };
  keys: string[];
  /** Those parts of the base as they were, and as the origin stated them. */
  from: Fields;
  to: Fields;
  /**
   * The fields that were not written in full, whose base does not advance. Stored under this name.
   */
  spared?: string[];
  /** Those of them in which Stash kept the old value. They are conflicts from then on. */
  notStored?: string[];
  /** With this decision, the user chose the claim's match. */
  picks?: boolean;
  /** For an undo: the base moves back to `from`. */
  rewinds?: boolean;
}

interface Common {
  kind: Kind;
  name: string;
  /** The fields concerned, before and after. Once the step is done, `after` is what Stash stored. */
  before: Fields;
  after: Fields;
  /** How the step moves its claim's base. Stored under this name. */
  settlement?: BaseUpdate;
  /** The step of the journal that this one undoes. */
  reverses?: number;
  /** For an undo: it overwrites later edits. */
  forced?: boolean;
  /** For an undo: what it does not put back, and why. */
  skipped?: Skip[];
}

interface OnEntity extends Common {
  entityId: string;
  /** Shows whether `entityId` still means the same entity. Stored under this name. */
  witness: IdentityCheck;
}

export interface SetStep extends OnEntity {
  type: 'set';
  /** What was sent, for the fields that Stash stored differently. */
  sent?: Fields;
  /** Stash did not answer, and these fields then had a third value: a hook's, or a person's. */
  unconfirmed?: string[];
  /**
   * While a request of it may still arrive: what its fields held when Steward last read them, and
   * the journal's newest step at that time. A late request overwrites these values.
   */
  lastSeen?: { values: Fields; stepId: number };
}

/** It has an entity once it is done. */
export interface CreateStep extends Common, Partial<Pick<OnEntity, 'entityId' | 'witness'>> {
  type: 'create';
  /** What the new entity's link says of it, to become its first base. */
  claim?: { origin: Origin; source: string; trust: Trust; stated: Fields };
}

export interface RemoveStep extends OnEntity {
  type: 'remove';
}

export interface MergeStep extends OnEntity {
  type: 'merge';
  kind: LinkedKind;
  into: string;
  /** The keys of those of its links that the survivor is not to have. */
  deadLinks?: string[];
}

export type EntityStep = SetStep | CreateStep | RemoveStep | MergeStep;

/** Paths are as Steward sees them. A file may be a scene's, but needs neither a scene nor a Stash. */
export interface OnFile extends Common, Partial<Pick<OnEntity, 'entityId' | 'witness'>> {
  kind: 'scene';
  /** Folders that the step empties are removed, up to this one. */
  tidiesUpTo?: string;
  /**
   * The deepest folder of the destination that existed before. An undo removes empty folders up to
   * it.
   */
  foundFolder?: string;
}

/** The move or copy of one file. When it is reversed, `stays` and `isThere` swap. */
export interface FileTransfer {
  from: string;
  to: string;
  /** It is left at `from` too. */
  stays?: boolean;
  /** `to` holds the same bytes already. */
  isThere?: boolean;
}

/**
 * Takes a file, and a video's companions, from one path to another: all of them or none. `copy`
 * leaves the original where it is, and `discard` takes a copy away while its original is there.
 */
export interface MoveStep extends OnFile {
  type: 'move' | 'copy' | 'discard';
  before: { path: string };
  after: { path: string };
  /** A copy is a hard link. */
  links?: boolean;
  /** Those that follow by their name are found when the step is checked. */
  companions?: FileTransfer[];
  size?: number;
  /** Stash's id for the file. */
  fileId?: string;
}

/** Makes, replaces or removes a small file. A digest is the SHA-256 of its bytes; null, no file. */
export interface WriteStep extends OnFile {
  type: 'write';
  before: { path: string; digest: string | null };
  after: { path: string; digest: string | null };
  /** It is not journalled. An undo takes its bytes from what the journal kept. */
  content?: Uint8Array;
}

/** Sets a file's or folder's permissions, in octal, and its owner. */
export interface PermissionsStep extends OnFile {
  type: 'permit';
  before: { path: string; mode?: string; uid?: number; gid?: number };
  after: PermissionsStep['before'];
}

/** Changes some of an mp4 file's tags. A digest is that of those tags' bytes, one after the other. */
export interface TagStep extends OnFile {
  type: 'tag';
  before: { path: string; digest?: string };
  after: TagStep['before'];
  /** Each with the digest of what it holds before and after; null where there is no such tag. */
  tags: { name: string; from: string | null; to: string | null }[];
  /** The new tags. They are not journalled. */
  content?: Uint8Array;
  /** Stash's id for the file. */
  fileId?: string;
}

export type FileStep = MoveStep | WriteStep | TagStep | PermissionsStep;

/**
 * One write, as the journal keeps it. Steps are saved as JSON, so their property names must not
 * change.
 */
export type Step = EntityStep | FileStep;

export const isFileStep = (step: Step): step is FileStep => 'path' in step.after;

/** Null for a file that is no scene's. */
export const kindOf = (step: Step): Kind | null =>
  isFileStep(step) && !step.entityId ? null : step.kind;

/** The type that people are told: a write of nothing removes its file. */
export const reportedType = (step: Step): Step['type'] =>
  step.type === 'write' && !step.after.digest ? 'discard' : step.type;
