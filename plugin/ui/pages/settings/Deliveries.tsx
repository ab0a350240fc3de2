import type { ReactElement } from 'react';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Delivery } from '../../../../sidecar/model/notification.ts';
import {
  Empty,
  Facts,
  Message,
  PagedList,
  Pill,
  Row,
  Section,
  Time,
  useApi,
  usePaging,
  type Tone,
} from '../../kit/index.ts';

const POLL = 3000;
const TONES: Record<Delivery['state'], Tone> = {
  pending: 'warning',
  sent: 'success',
  failed: 'danger',
};

export function Deliveries(): ReactElement {
  const paging = usePaging(10);
  const deliveries = useApi('GET /notifications/deliveries', paging.range, {
    refetchInterval: (data) =>
      data?.items.some(({ state }) => state === 'pending') ? POLL : false,
  });
  return (
    <Section rows title="Deliveries">
      <PagedList
        query={deliveries}
        paging={paging}
        empty={<Empty title="Nothing has been sent yet" />}
      >
        {(delivery) => <DeliveryRow key={delivery.id} delivery={delivery} />}
      </PagedList>
    </Section>
  );
}

function DeliveryRow({ delivery }: { delivery: Delivery }): ReactElement {
  const { channel, digest, state, attempts, error, createdAt, nextAttemptAt } = delivery;
  return (
    <Row
      title={
        <>
          {digest.label} <Pill tone={TONES[state]}>{state}</Pill>
        </>
      }
      description={
        <>
          <Facts>
            <span>{channel}</span>
            <Time value={createdAt} />
            {attempts > 1 && <span>{plural(attempts, 'attempt')}</span>}
            {attempts > 0 && nextAttemptAt && (
              <span>
                Next attempt: <Time value={nextAttemptAt} />
              </span>
            )}
          </Facts>
          <div>{digest.events.map(({ text }) => text).join(' ')}</div>
          <div>
            <Message text={error} />
          </div>
        </>
      }
    />
  );
}
