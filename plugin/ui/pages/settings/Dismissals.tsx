import type { ReactElement } from 'react';
import { findField } from '../../../../sidecar/model/fields.ts';
import { describe } from '../../../../sidecar/model/items.ts';
import type { Dismissal } from '../../../../sidecar/model/proposal.ts';
import {
  api,
  BusyButton,
  Empty,
  EntityLink,
  Facts,
  PagedList,
  Pill,
  Row,
  Section,
  Time,
  useAction,
  useApi,
  usePaging,
  useToasts,
  WebLink,
} from '../../kit/index.ts';
import { pageOf, sourceLabel, usePlaceNames } from '../review/source-names.ts';

export function Dismissals(): ReactElement {
  const paging = usePaging(25);
  const dismissals = useApi('GET /dismissals', paging.range);
  return (
    <Section
      rows
      title="Dismissals"
      description="Changes that you dismissed, and matches that you rejected. Restore one to see it in Review again."
    >
      <PagedList
        query={dismissals}
        paging={paging}
        empty={<Empty title="Nothing dismissed">What you dismiss in Review is listed here.</Empty>}
      >
        {(dismissal) => <DismissalRow key={dismissal.id} dismissal={dismissal} />}
      </PagedList>
    </Section>
  );
}

function subjectOf({ kind, source, forever, field, changes }: Dismissal): string {
  const title = changes.find((change) => change.field === 'title')?.incoming;
  if (source === 'identify' && !field && title) return `The match “${describe(title)}”`;
  if (forever && !field) return `The whole ${kind}`;
  const fields = field ? [field] : [...new Set(changes.map((change) => change.field))];
  return fields.map((each) => findField(kind, each)?.label ?? each).join(', ');
}

function DismissalRow({ dismissal }: { dismissal: Dismissal }): ReactElement {
  const { id, kind, entityId, name, source, origin, forever, createdAt } = dismissal;
  const placeName = usePlaceNames();
  const toasts = useToasts();
  const restore = useAction(async () => {
    await api('POST /dismissals/restore', { ids: [id] });
    toasts.success(`“${name}” is back in Review.`);
  });
  return (
    <Row
      title={
        <>
          <EntityLink kind={kind} id={entityId}>
            {name}
          </EntityLink>{' '}
          <Pill tone={forever ? 'warning' : 'neutral'}>{forever ? 'permanently' : 'for now'}</Pill>
        </>
      }
      description={
        <Facts>
          <span>{subjectOf(dismissal)}</span>
          <span>{sourceLabel(source)}</span>
          <span title={origin.place}>
            <WebLink href={pageOf(kind, origin)}>{placeName(origin.place)}</WebLink>
          </span>
          <Time value={createdAt} />
        </Facts>
      }
      controls={
        <BusyButton
          size="sm"
          variant="secondary"
          busy={restore.isPending}
          onClick={() => restore.mutate()}
        >
          Restore<span className="sr-only">: {name}</span>
        </BusyButton>
      }
    />
  );
}
