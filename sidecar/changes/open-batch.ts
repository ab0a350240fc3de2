import type { Entity } from '../model/entity.ts';
import type { Outcome, WriteReport } from '../model/history.ts';
import type { Statement } from '../model/statement.ts';
import type { FileStep } from '../model/step.ts';
import type { LibraryFiles } from './library/files.ts';
import type { ApplyRequest } from './write/selection.ts';

/** A batch that a feature adds to, step by step. It enters the history with its first write. */
export interface OpenBatch {
  readonly files: LibraryFiles;
  /** Writes the steps in order. Each has its own outcome. */
  writeFiles(steps: readonly FileStep[], signal?: AbortSignal): Promise<Outcome[]>;
  propose(
    source: string,
    statements: Statement[],
  ): Promise<{ claimIds: number[]; proposalIds: string[] }>;
  /** Applies proposals as part of this batch. */
  apply(request: ApplyRequest): Promise<WriteReport>;
  /** Adds a scene that Stash's scan has made to a batch, which may be an earlier one. */
  recordScanned(batchId: string, scene: Entity): Promise<void>;
  report(): WriteReport;
}
