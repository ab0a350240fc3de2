import type { Changes } from '../../changes/changes.ts';
import type { OfflineLookup } from '../../changes/library/offline.ts';
import type { OutputMeans } from '../../shared/record/output.ts';
import type { SourceContext } from '../../core/source.ts';
import type { Examiner } from '../../shared/filing/file-identifier.ts';
import type { Survey } from './folder-scan.ts';

/** What one run of the watch folder works with. */
export interface Means {
  survey: Survey;
  changes: Changes;
  disks: OfflineLookup;
  output: OutputMeans;
  /** The endpoints are looked for only once there is something to ask. */
  examiner: () => Promise<Examiner>;
  reporter: Pick<SourceContext, 'signal' | 'progress' | 'log' | 'report' | 'count'>;
}
