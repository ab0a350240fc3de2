import type { z } from 'zod';
import type { Resolution } from '../changes/library/resolver.ts';
import type { SourceTraits } from '../changes/merge/policy.ts';
import type { CoreSettings } from '../config/settings.ts';
import type { Entity } from '../model/entity.ts';
import type { Problem, Progress, Trigger } from '../model/run.ts';
import type { Claim, Origin, Deferred, Statement } from '../model/statement.ts';
import type { Kind, Ref } from '../model/values.ts';
import type { StashBox } from '../servers/stash-box/stash-box.ts';
import type { ReadOnlyStash } from '../servers/stash/read-only.ts';
import type { ClaimQuery, ClaimReader } from '../store/claims.ts';
import type { Exports } from '../store/exports.ts';
import type { Memory } from '../store/memory.ts';

/** Something that says what entities should be. It proposes, and never writes to the library. */
export interface Source<Settings = CoreSettings, Options = unknown> extends SourceTraits<Settings> {
  options: z.ZodType<Options> & z.ZodObject;
  /** A scheduled run applies the safe changes of fields whose policy is `apply`. */
  followsPolicies?: true;
  /** The user has said that its safe changes need no review. A command still needs `--apply`. */
  isTrusted?(settings: Settings): boolean;
  /** Lets identification ask it about scenes, if the setting `identify.sources` names it. */
  finder?: Finder<Settings>;
  gather(context: SourceContext<Settings>, options: Options): Promise<void>;
}

/** Called for a scene whose look-up failed, which is not the same as having no match. */
export type OnFailure = (scene: Entity, message: string) => void;

export interface Finder<Settings = CoreSettings> {
  /** The subject of a sentence, such as "An NFO file". */
  subject: string;
  /**
   * The Stash-Boxes are still asked after this finder has a certain match, which helps their
   * search.
   */
  isEvidence?: true;
  /** A warning, if it cannot be asked in this run. */
  whyUnusable?(context: SourceContext<Settings>, libraryFolders: string[]): string | undefined;
  find(
    context: SourceContext<Settings>,
    scenes: Entity[],
    onFailure?: OnFailure,
  ): Promise<Statement[]>;
  /** For a source that proposes links: leaves out those that no Stash-Box confirms. */
  checkLinks?(
    context: SourceContext<Settings>,
    scenes: Entity[],
    statements: Statement[],
  ): Promise<Statement[]>;
}

export interface SourceContext<Settings = CoreSettings> {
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

  /** The Stash-Boxes that are switched on for a purpose, in the user's order. */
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
  /**
   * Moves a statement's inline pictures into the store, so that many statements can wait in memory.
   */
  interned(statement: Statement): Promise<Statement>;
  /** Which entity of the library a name, URL or link means, as proposals and applies decide it. */
  resolve(kind: Kind, ref: Ref): Promise<Resolution>;
  /** The stored claims that match, from any source. */
  claims(query: ClaimQuery): Claim[];
  /**
   * Says that these origins no longer mention their entities. Their proposals close; bases are
   * kept.
   */
  withdraw(claims: readonly Claim[]): Promise<void>;
  /** Compares claims with the library again, as Stash may have changed since they were made. */
  recheck(query: ClaimQuery): Promise<void>;
  /** Whether a person dismissed this origin for this entity, wholly and for good. */
  isRejected(kind: Kind, entityId: string, origin: Origin): boolean;
  /** Answers questions about claims without loading them, for when there are very many. */
  readonly index: ClaimReader;
  /** A context for the same run, whose proposals belong to another source. */
  as(source: string): SourceContext<Settings>;
  finderOf(source: string): Finder<Settings> | undefined;

  progress: (progress: Progress) => void;
  log(message: string): void;
  /** Reports a problem that does not stop the run. */
  report(problem: Problem): void;
  /** Adds to one of the figures that the run ends with, such as `scenes`. */
  count(name: string, by?: number, title?: string): void;
}
