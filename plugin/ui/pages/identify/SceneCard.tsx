import type { ReactElement } from 'react';
import { Card } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import type { SceneStatus, SceneView } from '../../../../sidecar/features/identify/views.ts';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import {
  breakable,
  EntityLink,
  Facts,
  formatDuration,
  HOME,
  Message,
  Pill,
  Thumbnail,
  Time,
  type Tone,
} from '../../kit/index.ts';
import { Candidates } from './Candidates.tsx';
import { SceneSearch } from './SceneSearch.tsx';

export const STATUSES: Record<SceneStatus, { label: string; tone: Tone }> = {
  waiting: { label: 'To decide', tone: 'info' },
  unmatched: { label: 'No match', tone: 'neutral' },
  failed: { label: 'Search failed', tone: 'danger' },
  linked: { label: 'Linked', tone: 'success' },
  untried: { label: 'Not tried yet', tone: 'neutral' },
};

/** The file beside its ranked candidates. */
export function SceneCard({ scene }: { scene: SceneView }): ReactElement {
  const { id, name, file, status, reason, retryAt, candidates } = scene;
  const fileName = fileNameOf(file?.path ?? '');
  return (
    <Card as="article" className="steward-scene" aria-label={name}>
      <div className="steward-scene-file">
        <Thumbnail kind="scene" id={id} />
        <div>
          <h2 className="steward-row-title">
            <EntityLink kind="scene" id={id}>
              {breakable(name)}
            </EntityLink>
          </h2>
          {file && (
            <>
              <div className="text-muted">
                {breakable(name === fileName ? file.path.slice(0, -name.length) : file.path)}
              </div>
              <Facts>
                <span>{formatDuration(file.duration)}</span>
                {!file.hasPhash && <span>No phash</span>}
                <span>
                  <Link to={`${HOME}/identify/names?${new URLSearchParams({ name: file.path })}`}>
                    Test its name
                  </Link>
                </span>
              </Facts>
            </>
          )}
        </div>
      </div>
      <div className="steward-scene-matches">
        <div>
          <Pill tone={STATUSES[status].tone}>{STATUSES[status].label}</Pill>{' '}
          <Message text={reason} />{' '}
          {retryAt && status === 'unmatched' && Date.parse(retryAt) > Date.now() && (
            <span className="text-muted">
              Steward tries again after <Time value={retryAt} />.
            </span>
          )}
        </div>
        <Candidates label="Candidates" {...{ scene, candidates }} />
        <SceneSearch scene={scene} />
      </div>
    </Card>
  );
}
