import { useState, type ReactElement } from 'react';
import { Link } from 'react-router-dom';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  BusyButton,
  Checkbox,
  HOME,
  Row,
  RunStatus,
  Section,
  Toolbar,
  useRun,
} from '../../kit/index.ts';
import { useDateOrder } from './DateOrder.tsx';

interface Target {
  /** Without a path, the files that are named in the settings are imported. */
  path?: string;
  isFolder?: boolean;
  disabled?: boolean;
}

export function Import({ path, isFolder, disabled }: Target): ReactElement {
  const folderTitle = path
    ? 'Every mapping file in this folder and its sub-folders'
    : 'Mapping files that are named in the settings, or are next to videos';
  return (
    <Section rows title="Import">
      {path && !isFolder && <Performers path={path} disabled={disabled} />}
      <Scenes title={isFolder ? folderTitle : 'Scenes'} {...{ path, isFolder, disabled }} />
    </Section>
  );
}

function Scenes({ title, path, isFolder, disabled }: Target & { title: string }): ReactElement {
  const [apply, setApply] = useState(false);
  const [overwrite, setOverwrite] = useState(false);
  const dateOrder = useDateOrder();
  const { start, run, busy } = useRun();
  const filter = new URLSearchParams(
    path && !isFolder ? { source: 'mapping', place: path } : { source: 'mapping' },
  );
  const proposals = run?.result?.proposals ?? 0;
  return (
    <Row
      title={title}
      description="Values that differ from Stash appear in Review."
      controls={
        <BusyButton
          busy={busy}
          disabled={disabled}
          onClick={() =>
            start('mapping', { files: path ? [path] : undefined, apply, overwrite, dateOrder })
          }
        >
          {apply ? 'Import and apply' : 'Import'}
        </BusyButton>
      }
    >
      <Toolbar className="steward-mapping-options">
        <Checkbox label="Apply safe changes at once" checked={apply} onChange={setApply} />
        <Checkbox
          label="Overwrite edits that were made later in Stash"
          checked={overwrite}
          onChange={setOverwrite}
        />
      </Toolbar>
      {run && <RunStatus run={run} />}
      {proposals > 0 && (
        <Link className="btn btn-secondary mt-2" to={`${HOME}?${filter}`}>
          Review {plural(proposals, 'proposal')}
        </Link>
      )}
    </Row>
  );
}

function Performers({ path, disabled }: Target): ReactElement {
  const dateOrder = useDateOrder();
  const { start, run, busy } = useRun();
  const button = (label: string, option: 'fillUrls' | 'create'): ReactElement => (
    <BusyButton
      variant="secondary"
      busy={busy && run?.options[option] === true}
      disabled={busy || disabled}
      onClick={() => start('mapping-performers', { file: path, dateOrder, [option]: true })}
    >
      {label}
    </BusyButton>
  );
  return (
    <Row
      title="Performers"
      description="Optional. Fill in the file with URLs and names from Stash. Or use Stash’s scrapers to create the performers whose URL is not in Stash yet."
      controls={
        <>
          {button('Fill in URLs and names', 'fillUrls')}
          {button('Create missing performers', 'create')}
        </>
      }
    >
      {run && <RunStatus run={run} />}
    </Row>
  );
}
