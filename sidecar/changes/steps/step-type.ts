import type { Entity } from '../../model/entity.ts';
import type { Skip } from '../../model/history.ts';
import type { Step } from '../../model/step.ts';
import type { Kind } from '../../model/values.ts';
import type { Image } from '../../remote/download.ts';
import type { Desk } from '../desk.ts';
import type { Known } from '../library/reader.ts';

/** A step, held against the library as it is now. */
export interface Checked<S extends Step = Step> {
  /** Cut down to what can still be written. */
  step: S;
  /** False when nothing is left of it. */
  writes: boolean;
  skipped: Skip[];
  /** The picture to write, and the one that goes, for the journal to keep. */
  incoming?: Image;
  outgoing?: Image;
  /** The entity that it was held against. */
  current?: Entity;
}

/** A step that went through, with its entity as Stash stored it; null if that is gone. */
export interface Done<S extends Step = Step> {
  step: S;
  entity?: Entity | null;
}

export type Result<S extends Step = Step> = Done<S> | { error: string };

/** What each type of step must know of itself. The steps of one call share their kind of entity. */
export interface StepType<S extends Step> {
  /** `known` saves reading the entities, while it is fresh. */
  check(desk: Desk, kind: Kind, steps: S[], known?: Known): Promise<Checked<S>[]>;
  /** Throws when the outcome is unknown, which leaves the steps to be settled. */
  perform(desk: Desk, kind: Kind, checked: Checked<S>[]): Promise<Result<S>[]>;
  /** Finds out by reading whether interrupted steps went through. */
  settle(desk: Desk, kind: Kind, steps: S[]): Promise<(Done<S> | undefined)[]>;
  /** Undefined for what cannot be undone. */
  invert(step: S): Step | undefined;
}

export const skip = <S extends Step>(
  step: S,
  reason: Skip['reason'],
  message: string,
): Checked<S> => ({
  step,
  writes: false,
  skipped: [{ reason, message }],
});
