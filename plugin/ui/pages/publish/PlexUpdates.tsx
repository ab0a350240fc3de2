import type { ReactElement } from 'react';
import { plural } from '../../../../sidecar/model/collections.ts';
import {
  BusyButton,
  EntityLink,
  Facts,
  Message,
  PagedList,
  Pill,
  Row,
  RunStatus,
  Section,
  Time,
  useApi,
  useInnerPaging,
  useRun,
} from '../../kit/index.ts';

export function PlexUpdates(): ReactElement {
  const paging = useInnerPaging(10);
  const { start, run, busy } = useRun();
  const last = useApi('GET /runs', { kind: 'plex', limit: 1 }).data?.items[0];
  const failures = useApi('GET /plex/failures', paging.range);
  const shown = busy ? run : last;
  return (
    <Section
      rows
      title="Updates"
      description="A scene that you edit is sent to Plex within a minute. If that fails, Steward tries again."
      actions={
        <BusyButton busy={busy} onClick={() => start('plex')}>
          Update Plex now
        </BusyButton>
      }
    >
      <Row title="Latest update" description={shown ? <Time value={shown.queuedAt} /> : 'None yet'}>
        {shown && <RunStatus run={shown} />}
      </Row>
      <PagedList query={failures} paging={paging}>
        {({ sceneId, name, message, attempts, retryAt }) => (
          <Row
            key={sceneId}
            title={
              <>
                <EntityLink kind="scene" id={sceneId}>
                  {name}
                </EntityLink>{' '}
                <Pill tone="danger">failed</Pill>
              </>
            }
            description={
              <>
                <Message text={message} />
                <Facts>
                  <span>{plural(attempts, 'attempt')}</span>
                  <span>
                    Next: <Time value={retryAt} />
                  </span>
                </Facts>
              </>
            }
          />
        )}
      </PagedList>
    </Section>
  );
}
