import type { z } from 'zod';
import type { Resolution } from '../changes/library/resolver.ts';
import type { Settings } from '../config/settings.ts';
import type { Problem, Progress, Trigger } from '../model/run.ts';
import type { Claim, Origin, Deferred, Statement } from '../model/statement.ts';
import type { Kind, Ref } from '../model/values.ts';
import type { ReadOnlyStash } from '../servers/stash/read-only.ts';
import type { StashBox } from '../servers/stash-box/stash-box.ts';
import type { ClaimQuery, ClaimReader } from '../store/claims.ts';
import type { Exports } from '../store/exports.ts';
import type { Memory } from '../store/memory.ts';

/** Something that says what entities should be. It proposes, and never writes to the library. */
export interface Source<Options = unknown> {
  /** Its folder's name, and the `source` of its proposals. */
  name: string;
  /** The kind of run that asks it. */
  run: string;
  label: string;
  options: z.ZodType<Options> & z.ZodObject;
  /** The options of a scheduled run, where they are not the defaults. */
  scheduled?: Partial<Options>;
  /** A scheduled run applies the safe changes of fields whose policy is `apply`. */
  followsPolicies?: true;
  /** A schedule passes it over while it has nothing to say. */
  isIdle?(context: SourceContext): boolean;
  /** The user has said that its safe changes need no review. A command still needs `--apply`. */
  isTrusted?(settings: Settings): boolean;
  gather(context: SourceContext, options: Options): Promise<void>;
}

export interface SourceContext {
  /** Its key under `instances`, if the settings have that. */
  readonly instance?: string;
  readonly settings: Settings;
  readonly stash: ReadOnlyStash;
  /** What this source keeps between runs. */
  readonly memory: Memory;
  readonly exports: Exports;
  readonly dataFolder: string;
  /** Only a `command` comes from someone who may name any path on this machine. */
  readonly trigger: Trigger;
  readonly signal: AbortSignal;

  /** The endpoints that are switched on for a purpose, in the user's order. */
  endpoints(purpose: 'sync' | 'identify'): Promise<StashBox[]>;
  /** As Stash sees them. */
  libraryFolders(): Promise<string[]>;
  /**
   * Whether a path, as Steward sees it, is in an offline folder, so that a missing file was not
   * deleted. It reports each such folder once.
   */
  isOffline(path: string, severity: Problem['severity']): Promise<boolean>;

  /**
   * Merges statements with the library, and keeps what differs as proposals. Pass them in bulk.
   * With a `monitor`, a long list shows its own progress, and a cancelled run drops the rest of it.
   */
  propose(
    statements: readonly (Statement | Deferred)[],
    monitor?: Pick<SourceContext, 'signal' | 'progress'>,
  ): Promise<void>;
  /** The statement with its inline pictures put away, so that many can wait to be proposed. */
  interned(statement: Statement): Promise<Statement>;
  /** Which entity of the library a name, URL or link means, as proposals and applies decide it. */
  resolve(kind: Kind, ref: Ref): Promise<Resolution>;
  /** What origins have said so far, whichever source asked them. */
  claims(query: ClaimQuery): Claim[];
  /** These origins no longer speak of their entities. Their proposals close; bases are kept. */
  withdraw(claims: readonly Claim[]): Promise<void>;
  /** Holds claims against the library again, as Stash may have changed since they were made. */
  recheck(query: ClaimQuery): Promise<void>;
  /** Whether a person dismissed this origin for this entity, wholly and for good. */
  isRejected(kind: Kind, entityId: string, origin: Origin): boolean;
  /** Questions about claims that would be too many to load. */
  readonly index: ClaimReader;
  /** The same run, speaking as another source. */
  as(source: string): SourceContext;

  progress: (progress: Progress) => void;
  log(message: string): void;
  /** Tells the user of something that the run carries on from. */
  report(problem: Problem): void;
  /** Adds to one of the figures that the run ends with, such as `scenes`. */
  count(name: string, by?: number, title?: string): void;
}
