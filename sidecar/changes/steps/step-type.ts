import type { Image } from '../../lib/http/download.ts';
import { isSurelyUnwritten, type RemoteError } from '../../lib/http/errors.ts';
import type { Entity } from '../../model/entity.ts';
import { undoOutcomeOf, type Skip } from '../../model/history.ts';
import type { Step } from '../../model/step.ts';
import type { Fields, Kind } from '../../model/values.ts';
import type { WorkContext } from '../work-context.ts';

/** A step that has been checked against the library as it is now. */
export interface Checked<S extends Step = Step> {
  /** Cut down to what can still be written. */
  step: S;
  /** False when nothing is left of it. */
  writes: boolean;
  skipped: Skip[];
  /** The picture to write, and the one that goes, for the journal to keep. */
  incoming?: Image;
  outgoing?: Image;
  /** The entity that it was checked against. */
  current?: Entity;
}

/** A step that went through, with its entity as Stash stored it; null if that is gone. */
export interface Done<S extends Step = Step> {
  step: S;
  entity?: Entity | null;
  /** What Stash did not store as it was sent. */
  skipped?: Skip[];
  /** It arrived so late that it overwrote what later steps had written. */
  overwrites?: boolean;
}

export type Result<S extends Step = Step> = Done<S> | { error: string };

/** A step with a request that may still arrive. */
export interface Watched<S extends Step = Step> {
  step: S;
  /** What went through on its entity since, oldest first. That includes itself, once it has. */
  since: Step[];
  /** What its fields held before this look, as far as Steward knows. */
  lastKnown: Fields;
}

/** A watched step has not arrived. Its entity is like this now. */
export interface NotArrived {
  step?: undefined;
  entity: Entity;
}

/** What each type of step implements. The steps of one call share their kind of entity. */
export interface StepType<S extends Step> {
  /** The slow part, which needs no look at the library. It is done once, however often a step is sent. */
  prepare?(context: WorkContext, step: S): Promise<Checked<S>>;
  /** Reads the library, just before the write. */
  check(context: WorkContext, kind: Kind, prepared: Checked<S>[]): Promise<Checked<S>[]>;
  /** Throws a `Refusal` if none of it can have landed. After any other error the outcome is unknown. */
  perform(context: WorkContext, kind: Kind, checked: Checked<S>[]): Promise<Result<S>[]>;
  /**
   * Settles steps that were interrupted or got no answer: finds out by reading whether they went
   * through.
   */
  settle(context: WorkContext, kind: Kind, steps: S[]): Promise<(Done<S> | undefined)[]>;
  /** Like `settle`, but later, when other steps may explain what is found. */
  findLate(
    context: WorkContext,
    kind: Kind,
    watched: Watched<S>[],
  ): Promise<(Done<S> | NotArrived | undefined)[]>;
  /** Undefined for what cannot be undone. */
  invert(step: S): Step | undefined;
}

/** Stash or a proxy refused the whole request, so none of it was written. */
export class Refusal extends Error {
  constructor(override readonly cause: RemoteError) {
    super(cause.message);
  }
}

/** For the one request that carries all the steps. */
export function asRefusal(error: unknown): never {
  throw isSurelyUnwritten(error) ? new Refusal(error) : error;
}

/**
 * An undo that is blocked in one field writes none of them. The exception is a picture that is too
 * large: the other fields are written without it.
 */
export const isBlockedUndo = ({ reverses }: Step, skipped: readonly Skip[]): boolean =>
  reverses !== undefined &&
  skipped.some((each) => undoOutcomeOf(each) === 'blocked' && each.reason !== 'too-large');

export const unchecked = <S extends Step>(step: S): Checked<S> => ({
  step,
  writes: true,
  skipped: [],
});

export const skip = <S extends Step>(
  step: S,
  reason: Skip['reason'],
  message: string,
): Checked<S> => ({
  step,
  writes: false,
  skipped: [{ reason, message }],
});
