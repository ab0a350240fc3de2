import type { ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  BusyButton,
  Empty,
  HOME,
  Loaded,
  Notice,
  Pager,
  RunStatus,
  SearchInput,
  Select,
  Toolbar,
  useAddress,
  useApi,
  usePaging,
  useRun,
} from '../../kit/index.ts';
import { SceneCard, STATUSES } from './SceneCard.tsx';

const OPEN = ['waiting', 'unmatched', 'failed'] as const;

/** The scenes that have no certain match. With `?scene=ID`, only that scene. */
export function Scenes(): ReactElement {
  const { scene } = useAddress().params;
  return scene ? <OneScene id={scene} /> : <OpenScenes />;
}

function OneScene({ id }: { id: string }): ReactElement {
  const { setParams } = useAddress();
  const { start, run, busy } = useRun();
  return (
    <div className="steward-stack">
      <Toolbar>
        <Button variant="secondary" className="mr-auto" onClick={() => setParams({ scene: '' })}>
          All scenes
        </Button>
        <BusyButton busy={busy} onClick={() => start('identify', { ids: [id] })}>
          Identify this scene
        </BusyButton>
      </Toolbar>
      {run && <RunStatus run={run} />}
      <Loaded query={useApi('GET /identify/scenes/:id', { id })}>
        {(scene) => <SceneCard key={id} scene={scene} />}
      </Loaded>
    </div>
  );
}

function OpenScenes(): ReactElement {
  const { params, setParams } = useAddress();
  const paging = usePaging(20);
  const status = OPEN.find((each) => each === params.status);
  const { text } = params;
  const list = useApi(
    'GET /identify/scenes',
    { status, text, ...paging.range },
    { keepPreviousData: true },
  );
  const unhashed = useApi('GET /identify/phashes', {}).data?.missing ?? 0;
  const { start, run, busy } = useRun();
  const counts = list.data?.counts;

  return (
    <div className="steward-stack">
      <Toolbar className="steward-scene-filters">
        <SearchInput
          hideLabel
          label="Filter by path"
          placeholder="Filter by path"
          value={text ?? ''}
          onChange={(typed) => setParams({ text: typed }, 'replace')}
        />
        <Select
          hideLabel
          label="Status"
          value={status ?? ''}
          onChange={(chosen) => setParams({ status: chosen })}
          options={[
            { value: '', label: 'Any status' },
            ...OPEN.map((value) => ({
              value,
              label: STATUSES[value].label + (counts ? ` (${counts[value].toLocaleString()})` : ''),
            })),
          ]}
        />
        <Toolbar className="ml-md-auto">
          <Button variant="secondary" disabled={busy} onClick={() => start('nfo-import')}>
            Read NFO files
          </Button>
          <BusyButton busy={busy} onClick={() => start('identify')}>
            Identify now
          </BusyButton>
        </Toolbar>
      </Toolbar>
      {run && <RunStatus run={run} />}
      {Boolean(run?.result?.proposals) && (
        <Notice>
          <p className="mb-0">
            Nothing is written until you pick a match here, or apply all the certain matches in{' '}
            <Link to={HOME}>Review</Link>.
          </p>
        </Notice>
      )}
      {unhashed > 0 && (
        <p className="text-muted mb-0">
          {plural(unhashed, 'scene has', 'scenes have')} no phash. A phash helps to recognise a
          video in another size or format.{' '}
          <Link to={`${HOME}/identify/fingerprints`}>Generate phashes</Link>
        </p>
      )}
      <Loaded query={list}>
        {({ items, total }) => (
          <>
            {items.map((scene) => (
              <SceneCard key={scene.id} scene={scene} />
            ))}
            {items.length === 0 &&
              (status || text || paging.page > 1 ? (
                <Empty title="No scenes found">
                  <Link to={`${HOME}/identify`}>Show all scenes</Link>
                </Empty>
              ) : (
                <Empty title="No scene is waiting">
                  Press “Identify now” to search for the scenes that are not linked to a Stash-Box.
                  A scene appears here when you need to decide.
                </Empty>
              ))}
            <Pager paging={paging} total={total} />
          </>
        )}
      </Loaded>
    </div>
  );
}
