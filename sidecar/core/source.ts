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

/** Told of a scene that could not be looked up, which is not the same as having no match. */
export type OnFailure = (scene: Entity, message: string) => void;

export interface Finder<Settings = CoreSettings> {
  /** The subject of a sentence, such as "An NFO file". */
  subject: string;
  /** What it is certain of helps the endpoints to find the scene, so they are still asked. */
  isEvidence?: true;
  /** A warning, if it cannot be asked in this run. */
  whyUnusable?(context: SourceContext<Settings>, libraryFolders: string[]): string | undefined;
  find(
    context: SourceContext<Settings>,
    scenes: Entity[],
    onFailure?: OnFailure,
  ): Promise<Statement[]>;
  /** For a source that states links: leaves out those that no endpoint confirms. */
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
  as(source: string): SourceContext<Settings>;
  finderOf(source: string): Finder<Settings> | undefined;

  progress: (progress: Progress) => void;
  log(message: string): void;
  /** Tells the user of something that the run carries on from. */
  report(problem: Problem): void;
  /** Adds to one of the figures that the run ends with, such as `scenes`. */
  count(name: string, by?: number, title?: string): void;
}
