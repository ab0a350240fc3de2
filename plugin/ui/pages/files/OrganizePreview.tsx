import type { ReactElement } from 'react';
import type {
  OrganizePreview as Preview,
  Placement,
} from '../../../../sidecar/features/organize/views.ts';
import { pathBelow } from '../../../../sidecar/lib/system/library-paths.ts';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  Empty,
  EntityLink,
  Message,
  Pager,
  Pill,
  Section,
  usePaging,
  type Tone,
} from '../../kit/index.ts';

interface Label {
  label: string;
  tone: Tone;
}

const WAITS: Label = { label: 'Waiting', tone: 'warning' };
const STATES: Partial<Record<Placement['status'], Label>> = {
  'in-place': { label: 'Already organised', tone: 'success' },
  skipped: { label: 'Skipped', tone: 'warning' },
  failed: { label: 'Not possible', tone: 'danger' },
};

const State = ({ state }: { state?: Label }): ReactElement | null =>
  state ? <Pill tone={state.tone}>{state.label}</Pill> : null;

export function OrganizePreview({ preview }: { preview: Preview }): ReactElement {
  const { scenes, pageSize, files, libraryFolders } = preview;
  const paging = usePaging(pageSize);
  // If there is only one library folder, leave it out of the paths to make them easier to compare.
  const [only] = libraryFolders.length === 1 ? libraryFolders : [];
  const short = (path: string): string => (only && pathBelow(only, path)) ?? path;
  return (
    <>
      <Section
        title="Preview"
        description={`${plural(scenes, 'scene')}${only ? ` in ${only}` : ''}`}
        rows
      >
        {files.length === 0 && (
          <Empty title="No videos here">
            Scan your library in Stash, or choose another filter.
          </Empty>
        )}
        {files.map(({ sceneId, from, to, status, reason, offlineFolder, companions = [] }) => (
          <div key={from} className="steward-row steward-placement">
            <div>
              <EntityLink kind="scene" id={sceneId}>
                {short(from)}
              </EntityLink>
            </div>
            <div>
              <State state={offlineFolder ? WAITS : STATES[status]} /> <Message text={reason} />
              {to && <strong>→ {short(to)}</strong>}
              {companions.length > 0 && (
                <div className="text-muted">with {companions.join(', ')}</div>
              )}
            </div>
          </div>
        ))}
      </Section>
      <Pager paging={paging} total={scenes} />
    </>
  );
}
