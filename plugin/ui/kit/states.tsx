// What a page shows while it is loading, has failed or is empty.
import type { ReactElement, ReactNode } from 'react';
import { Button, Spinner } from 'react-bootstrap';
import type { Query } from '../api/queries.ts';
import { Message } from './Message.tsx';
import type { Tone } from './text.tsx';

/** Shows its children when the query has data. Until then it shows a spinner, or the error. */
export function Loaded<Data>(props: {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}): ReactElement {
  const { data, error, refetch } = props.query;
  return (
    <>
      {error && <Failure error={error} onRetry={() => void refetch()} />}
      {data === undefined ? !error && <Loading /> : props.children(data)}
    </>
  );
}

export function Loading({ children = 'Loading…' }: { children?: ReactNode }): ReactElement {
  return (
    <div className="steward-empty" role="status">
      <Spinner animation="border" size="sm" className="mr-2" aria-hidden />
      {children}
    </div>
  );
}

export function Failure(props: { error: Error; onRetry: () => void }): ReactElement {
  return (
    <Notice tone="danger">
      <p className="mb-2">
        <Message text={props.error.message} />
      </p>
      <Button variant="secondary" size="sm" onClick={props.onRetry}>
        Try again
      </Button>
    </Notice>
  );
}

/** The children say what to do next. */
export function Empty(props: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="steward-empty">
      <p className="h5">{props.title}</p>
      <div className="text-muted">{props.children}</div>
    </div>
  );
}

export function Notice(props: { tone?: Tone; children: ReactNode }): ReactElement {
  const { tone = 'info', children } = props;
  return (
    <div className={`steward-notice is-${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      {children}
    </div>
  );
}
