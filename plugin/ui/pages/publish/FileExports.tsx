import { useState, type ReactElement, type ReactNode } from 'react';
import { Button } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  Checkbox,
  Confirm,
  FolderPicker,
  HOME,
  isActive,
  RunStatus,
  Section,
  TextInput,
  Toolbar,
  useRun,
} from '../../kit/index.ts';
import { RunLog } from '../activity/RunLog.tsx';

export function NfoExport(): ReactElement {
  const [overwrite, setOverwrite] = useState(false);
  return (
    <Section
      title="NFO files"
      description="Writes an NFO file and artwork next to each video, for Kodi, Jellyfin, Emby and Plex's NFO agent."
      actions={<Link to={`${HOME}/settings/nfo`}>Performers' pictures and more settings</Link>}
    >
      <ExportForm
        kind="nfo-export"
        verb="Write"
        options={{ overwrite }}
        warning={
          overwrite && 'Files that Steward did not write, or that were edited, are replaced.'
        }
      >
        <div className="form-group">
          <Checkbox
            label="Also replace files that Steward did not write, or that were edited"
            checked={overwrite}
            onChange={setOverwrite}
          />
        </div>
      </ExportForm>
    </Section>
  );
}

export function Mp4Tags(): ReactElement {
  return (
    <Section
      title="mp4 tags"
      description="Writes the title, date, cast, cover and more into each mp4 file, for Apple TV, Plex and Jellyfin. Picture and sound stay as they are."
    >
      <ExportForm
        kind="mp4-tag"
        verb="Tag"
        warning="Each file is copied once, and gets a new fingerprint (oshash). If you seed one of these files in a torrent, it will no longer match the torrent."
      />
    </Section>
  );
}

/** Nothing is written before a preview of the same choices has been shown. */
function ExportForm(props: {
  kind: string;
  verb: string;
  options?: Record<string, unknown>;
  warning: ReactNode;
  children?: ReactNode;
}): ReactElement {
  const { kind, verb } = props;
  const [path, setPath] = useState('');
  const [filter, setFilter] = useState('');
  const [isAsking, setIsAsking] = useState(false);
  const [previewed, setPreviewed] = useState<string>();
  const { run, start, busy } = useRun();
  const options = { ...props.options, path: path || undefined, filter: filter.trim() || undefined };
  const isPreviewed = !busy && previewed === JSON.stringify(options);
  const count = (isPreviewed && run?.result?.counts.to_write) || 0;
  const preview = (): void => {
    setPreviewed(JSON.stringify(options));
    start(kind, options);
  };
  return (
    <>
      <FolderPicker label="Only this folder" value={path} onChange={setPath} />
      <TextInput
        label="Saved filter"
        placeholder="All scenes"
        value={filter}
        onChange={setFilter}
      />
      {props.children}
      <Toolbar>
        <Button variant={count > 0 ? 'secondary' : 'primary'} disabled={busy} onClick={preview}>
          Preview
        </Button>
        {count > 0 && (
          <Button onClick={() => setIsAsking(true)}>
            {verb} {plural(count, 'file')}…
          </Button>
        )}
      </Toolbar>
      {run && (
        <div className="mt-3">
          <RunStatus run={run} />
          {!isActive(run) && !run.options.apply && (
            <RunLog key={run.id} id={run.id} isLive={false} />
          )}
        </div>
      )}
      {isAsking && (
        <Confirm
          title={`${verb} ${plural(count, 'file')}?`}
          action={verb}
          onClose={() => setIsAsking(false)}
          onConfirm={() => start(kind, { ...options, apply: true })}
        >
          {props.warning} This can be undone.
        </Confirm>
      )}
    </>
  );
}
