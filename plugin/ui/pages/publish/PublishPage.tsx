import type { ReactElement } from 'react';
import { Link } from 'react-router-dom';
import { HOME, SubPages } from '../../kit/index.ts';
import { Mp4Tags, NfoExport } from './FileExports.tsx';
import { Plex } from './Plex.tsx';
import { RecordPreview } from './RecordPreview.tsx';

const PARTS = [
  { path: '/publish', label: 'Plex', component: Plex },
  { path: '/publish/nfo', label: 'NFO files', component: NfoExport },
  { path: '/publish/mp4', label: 'mp4 tags', component: Mp4Tags },
  { path: '/publish/preview', label: 'Preview', component: Preview },
];

export function PublishPage(): ReactElement {
  return <SubPages label="Publish" parts={PARTS} />;
}

function Preview(): ReactElement {
  return (
    <RecordPreview
      description={
        <>
          What Steward sends to Plex, and writes into NFO files and mp4 tags. Change it in{' '}
          <Link to={`${HOME}/settings/publish`}>Settings</Link>.
        </>
      }
    />
  );
}
