import type { Changes } from '../../changes/changes.ts';
import type { OfflineLookup } from '../../changes/library/offline.ts';
import type { OutputMeans } from '../../publish/output.ts';
import type { SourceContext } from '../../sources/source.ts';
import type { Examiner } from '../filing/examiner.ts';
import type { Survey } from './survey.ts';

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
