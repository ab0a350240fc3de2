import type { ReactElement } from 'react';
import { Button, Card } from 'react-bootstrap';
import type { WatchedFile } from '../../../../sidecar/features/watch/views.ts';
import { formatSize } from '../../../../sidecar/model/backup.ts';
import { uniqueBy } from '../../../../sidecar/model/collections.ts';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import {
  api,
  breakable,
  Facts,
  formatDuration,
  Message,
  Pill,
  Problems,
  Time,
  useAction,
  type Tone,
} from '../../kit/index.ts';
import { Candidate, keyOf } from '../identify/Candidate.tsx';
import { NOTHING_FOUND, SearchBox } from '../identify/SearchBox.tsx';

const LABELS: Partial<Record<WatchedFile['reason'], [label: string, tone: Tone]>> = {
  unmatched: ['No certain match', 'info'],
  error: ['Failed', 'danger'],
  postponed: ['Search failed', 'danger'],
  undone: ['Undone', 'warning'],
};

/** A file that the user has to match, with its candidates and a search box. */
export function FailedFile(props: {
  file: WatchedFile;
  busy: boolean;
  /** Starts a run of the watch folder. */
  start: (options: Record<string, unknown>) => void;
}): ReactElement {
  const { busy, start } = props;
  const { path, video, size, duration, reason, message, triedAt } = props.file;
  const [label, tone] = LABELS[reason] ?? ['Not tried yet', 'neutral'];
  const search = useAction((query: string) => api('POST /watch/search', { path, query }));
  const found = search.data?.candidates ?? [];
  const candidates = uniqueBy([...found, ...props.file.candidates], keyOf);
  const name = fileNameOf(path);
  return (
    <Card as="article" className="steward-scene" aria-label={name}>
      <div>
        <h2 className="steward-row-title">{breakable(name)}</h2>
        <div className="text-muted">
          {breakable(video && video !== path ? video : path.slice(0, -name.length))}
        </div>
        <Facts>
          <span>{formatSize(size)}</span>
          {duration !== null && <span>{formatDuration(duration)}</span>}
        </Facts>
        {triedAt && (
          <div className="text-muted">
            Tried <Time value={triedAt} />
          </div>
        )}
        <Button
          variant="secondary"
          size="sm"
          className="mt-2"
          disabled={busy}
          onClick={() => start({ path })}
        >
          Retry
        </Button>
      </div>
      <div className="steward-scene-matches">
        <div>
          <Pill tone={tone}>{label}</Pill> <Message text={message} />
        </div>
        <SearchBox busy={search.isPending} onSearch={search.mutate} />
        <Problems problems={search.data?.problems ?? []} />
        {search.data?.problems.length === 0 && found.length === 0 && (
          <div role="status" className="text-muted">
            {NOTHING_FOUND}
          </div>
        )}
        {candidates.length > 0 && (
          <ul className="steward-candidates" aria-label="Candidates">
            {candidates.map((candidate) => (
              <Candidate
                key={keyOf(candidate)}
                candidate={candidate}
                duration={duration ?? undefined}
              >
                <Button
                  size="sm"
                  disabled={busy}
                  onClick={() => start({ path, pick: candidate.origin })}
                >
                  Pick this match
                </Button>
              </Candidate>
            ))}
          </ul>
        )}
      </div>
    </Card>
  );
}
