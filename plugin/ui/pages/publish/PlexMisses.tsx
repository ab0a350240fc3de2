import type { ReactElement } from 'react';
import {
  api,
  BusyButton,
  Empty,
  EntityLink,
  humanize,
  Message,
  PagedList,
  Pill,
  Row,
  Section,
  Time,
  useAction,
  useApi,
  usePaging,
} from '../../kit/index.ts';

export function PlexMisses(): ReactElement {
  const paging = usePaging(25);
  const misses = useApi('GET /plex/misses', paging.range);
  const clear = useAction(async () => {
    await api('DELETE /plex/misses', {});
    paging.setPage(1);
  });
  return (
    <Section
      rows
      title="Files without a match"
      description="Plex asked about these files, and Steward could not give it a scene."
      actions={
        Boolean(misses.data?.total) && (
          <BusyButton variant="secondary" busy={clear.isPending} onClick={() => clear.mutate()}>
            Clear the list
          </BusyButton>
        )
      }
    >
      <PagedList query={misses} paging={paging} empty={<Empty title="No files to show" />}>
        {({ file, reason, message, candidates, at }) => (
          <Row
            key={file}
            title={
              <>
                <span className="steward-path">{file}</span>{' '}
                <Pill tone="warning">{humanize(reason)}</Pill>
              </>
            }
            description={<Message text={message} />}
            controls={
              <span className="text-muted">
                <Time value={at} />
              </span>
            }
          >
            {candidates.length > 0 && (
              <ul className="steward-path mb-0">
                {candidates.map(({ sceneId, path }) => (
                  <li key={sceneId}>
                    <EntityLink kind="scene" id={sceneId}>
                      {path}
                    </EntityLink>
                  </li>
                ))}
              </ul>
            )}
          </Row>
        )}
      </PagedList>
    </Section>
  );
}
