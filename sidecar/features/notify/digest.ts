import type { Services } from '../../core/services.ts';
import { outageOf } from '../../lib/http/errors.ts';
import { MOST_TITLES, type Digest } from '../../model/notification.ts';
import type { Ended } from '../../runs/execution.ts';
import { eventsOf } from './events.ts';

export function digestOf({ name, runs, store }: Services, ended: Ended): Digest {
  const { run, applied, claimIds, titles = {}, fault } = ended;
  const { id, kind, state, startedAt, result } = run;
  const fresh =
    result?.proposals && startedAt
      ? store.proposals.madeSince(startedAt, claimIds, MOST_TITLES)
      : { total: 0, items: [] };
  const outcomes = applied?.outcomes ?? [];
  const type = runs.types.find((each) => each.kind === kind);
  return {
    instance: name ?? null,
    label: type?.label ?? kind,
    run: { id, kind, state },
    events: eventsOf({
      run,
      ...type?.notifications,
      outcomes,
      fresh,
      titles,
      outage: outageOf(fault),
    }),
  };
}
