import type { ReactElement } from 'react';
import { Card, Table } from 'react-bootstrap';
import { Link } from 'react-router-dom';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  BusyButton,
  Empty,
  HOME,
  humanize,
  LONG_CACHE,
  Loaded,
  Notice,
  pluralOf,
  RunStatus,
  Time,
  useApi,
  useRun,
  type Output,
} from '../../kit/index.ts';

/**
 * Shown when there are no proposals: a welcome before the first sync, and "Nothing to review"
 * after.
 */
export function EmptyReview(): ReactElement {
  const syncs = useApi('GET /runs', { kind: 'sync', limit: 1 });
  const overview = useApi('GET /overview', {}, LONG_CACHE);
  const { start, run, busy } = useRun();
  const sync = (label: string): ReactElement => (
    <BusyButton busy={busy} onClick={() => start('sync')}>
      {label}
    </BusyButton>
  );

  return (
    <Loaded query={syncs}>
      {({ items: [last] }) => (
        <Card className="steward-welcome">
          {last ? (
            <Empty title="Nothing to review">
              <p>
                The last sync began <Time value={last.startedAt ?? last.queuedAt} />. You can also{' '}
                <Link to={`${HOME}/identify`}>identify scenes</Link> or{' '}
                <Link to={`${HOME}/mappings`}>import a mapping file</Link>.
              </p>
              {sync('Sync now')}
            </Empty>
          ) : (
            <Loaded query={overview}>
              {(found) => <Welcome overview={found}>{sync('Run the first sync')}</Welcome>}
            </Loaded>
          )}
          {last && <RunStatus run={busy && run ? run : last} />}
        </Card>
      )}
    </Loaded>
  );
}

function Welcome(props: {
  overview: Output<'GET /overview'>;
  children: ReactElement;
}): ReactElement {
  const { stashVersion, endpoints, library } = props.overview;
  return (
    <div>
      <h2 className="h4">Welcome to Steward</h2>
      <p>
        A sync checks the scenes, performers, studios and tags that are linked to a Stash-Box, such
        as StashDB. If something was corrected there, Steward lists it here. Nothing changes in
        Stash until you apply it, and you can undo it afterwards.
      </p>
      <p>
        Steward found Stash {stashVersion} with{' '}
        {plural(endpoints.length, 'Stash-Box', 'Stash-Boxes')}
        {endpoints.length > 0 && `: ${endpoints.map(({ name }) => name).join(', ')}`}.
      </p>
      <Table size="sm" className="steward-numbers">
        <thead>
          <tr>
            <th>Kind</th>
            <th>In your library</th>
            <th>Linked</th>
          </tr>
        </thead>
        <tbody>
          {library.map(({ kind, total, linked }) => (
            <tr key={kind}>
              <td>{humanize(pluralOf(kind))}</td>
              <td>{total.toLocaleString()}</td>
              <td>{linked.toLocaleString()}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      {endpoints.length > 0 ? (
        props.children
      ) : (
        <Notice tone="warning">
          There is nothing to sync with yet. Add a Stash-Box under Settings &gt; Metadata Providers
          in Stash, then reload this page. Mapping files and scrapers work without one.
        </Notice>
      )}
    </div>
  );
}
