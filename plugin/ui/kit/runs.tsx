import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { plural } from '../../../sidecar/model/collections.ts';
import { stateInWords, type Problem, type Run } from '../../../sidecar/model/run.ts';
import { useAction } from '../api/actions.ts';
import { api } from '../api/client.ts';
import { isActive, runToEnd } from '../api/runs.ts';
import { useWrites } from '../api/writes.ts';
import { humanize } from './format.ts';
import { Toolbar } from './layout.tsx';
import { Message } from './Message.tsx';
import { Facts, Pill, type Tone } from './text.tsx';

const TONES: Record<Run['state'], Tone> = {
  queued: 'neutral',
  running: 'info',
  done: 'success',
  failed: 'danger',
  cancelled: 'warning',
};

const MAX_PROBLEMS = 5;

/**
 * Starts runs and tracks the newest. A run that wrote something ends with a toast that has Undo.
 */
export function useRun(): {
  start: (kind: string, options?: Record<string, unknown>) => void;
  run: Run | undefined;
  busy: boolean;
} {
  const [run, setRun] = useState<Run>();
  const { announce } = useWrites();
  const action = useAction(async (request: { kind: string; options?: Record<string, unknown> }) => {
    const { result } = await runToEnd(request.kind, request.options, setRun);
    if (result?.applied) announce(result.applied);
  });
  return {
    start: (kind, options) => action.mutate({ kind, options }),
    run,
    busy: action.isPending,
  };
}

/** A run's progress with a way to cancel it, or how it ended. */
export function RunStatus({ run }: { run: Run }): ReactElement {
  const cancel = useAction(() => api('POST /runs/:id/cancel', { id: run.id }));
  const problems = run.result?.problems ?? [];
  return (
    <div className="steward-run">
      <Toolbar>
        <Pill tone={TONES[run.state]}>{stateInWords(run)}</Pill>
        {isActive(run) ? <ProgressOf run={run} /> : <ResultOf run={run} />}
        {isActive(run) && (
          <Button variant="secondary" size="sm" onClick={() => cancel.mutate()}>
            Cancel
          </Button>
        )}
      </Toolbar>
      {run.error && !problems.some(({ message }) => message === run.error) && (
        <div>
          <Message text={run.error} />
        </div>
      )}
      <Problems problems={problems} />
    </div>
  );
}

function ProgressOf({ run }: { run: Run }): ReactElement {
  const { label = '', done = 0, total } = run.progress ?? {};
  const count = total ? `${done.toLocaleString()} of ${total.toLocaleString()}` : done || '';
  return (
    <>
      <progress aria-label="Progress" value={total ? done : undefined} max={total} />
      <span className="text-muted">
        {label} {count}
      </span>
    </>
  );
}

function ResultOf({ run: { result } }: { run: Run }): ReactElement | null {
  if (!result) return null;
  const { counts, proposals, applied } = result;
  return (
    <Facts>
      {Object.entries(counts)
        .filter(([, count]) => count > 0)
        .map(([name, count]) => (
          <span key={name}>
            {humanize(name)}: {count.toLocaleString()}
          </span>
        ))}
      {applied && <span>{plural(applied.written, 'entry', 'entries')} changed</span>}
      {proposals > 0 && <span>{plural(proposals, 'proposal')}</span>}
    </Facts>
  );
}

export function Problems({ problems }: { problems: readonly Problem[] }): ReactElement | null {
  const [showsAll, setShowsAll] = useState(false);
  if (problems.length === 0) return null;
  const shown = showsAll ? problems : problems.slice(0, MAX_PROBLEMS);
  return (
    <ul className="steward-problems">
      {shown.map(({ severity, subject, line, message }, index) => (
        <li key={index}>
          <Pill tone={severity === 'error' ? 'danger' : 'warning'}>{humanize(severity)}</Pill>{' '}
          {subject && <span className="text-muted">{subject}: </span>}
          {line !== undefined && <span className="text-muted">line {line}: </span>}
          <Message text={message} />
        </li>
      ))}
      {shown.length < problems.length && (
        <li>
          <Button variant="link" size="sm" className="p-0" onClick={() => setShowsAll(true)}>
            Show all {problems.length.toLocaleString()}
          </Button>
        </li>
      )}
    </ul>
  );
}
