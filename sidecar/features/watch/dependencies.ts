import type { Changes } from '../../changes/changes.ts';
import type { OfflineLookup } from '../../changes/library/offline.ts';
import type { SourceContext } from '../../core/source.ts';
import type { FileIdentifier } from '../../shared/filing/file-identifier.ts';
import type { OutputDependencies } from '../../shared/record/output.ts';
import type { WatchFolderScan } from './folder-scan.ts';
import type { Settings } from './settings.ts';

/** What one run of the watch folder works with. */
export interface WatchDependencies {
  scan: WatchFolderScan;
  changes: Changes;
  disks: OfflineLookup;
  output: OutputDependencies<Settings>;
  /** A function, so that the Stash-Boxes are looked up only when there is a video to identify. */
  identifier: () => Promise<FileIdentifier>;
  reporter: Pick<SourceContext, 'signal' | 'progress' | 'log' | 'report' | 'count'>;
  newestSceneId: () => Promise<number>;
}
