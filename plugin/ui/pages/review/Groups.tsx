import type { ReactElement } from 'react';
import { Button, Card } from 'react-bootstrap';
import { plural } from '../../../../sidecar/model/collections.ts';
import { fieldOf } from '../../../../sidecar/model/fields.ts';
import type { Filter, Group } from '../../../../sidecar/model/proposal.ts';
import {
  Empty,
  Loaded,
  Pager,
  pluralOf,
  Row,
  useAddress,
  useApi,
  usePaging,
} from '../../kit/index.ts';
import { BulkActions } from './BulkActions.tsx';
import { ChangeView, StatusPill } from './ChangeView.tsx';

/** Lists each change that is proposed for several entities, so that it can be decided once. */
export function Groups({ filter }: { filter: Filter }): ReactElement {
  const paging = usePaging(25);
  const groups = useApi('GET /proposals/groups', { ...filter, ...paging.range });
  return (
    <Loaded query={groups}>
      {({ items, total }) => (
        <>
          {items.length === 0 ? (
            <Empty title="No groups">
              A group is the same change for several entries, and there is none here. Choose “One by
              one” to see the proposals.
            </Empty>
          ) : (
            <Card className="p-0">
              {items.map((group) => (
                <GroupRow key={group.key} group={group} filter={filter} />
              ))}
            </Card>
          )}
          <Pager paging={paging} total={total} />
        </>
      )}
    </Loaded>
  );
}

function GroupRow({ group, filter }: { group: Group; filter: Filter }): ReactElement {
  const { setParams } = useAddress();
  const { key, kind, count, change } = group;
  const field = fieldOf(kind, change.field);
  return (
    <Row
      title={<ChangeView field={field} change={change} />}
      description={
        <>
          {field.label} of {plural(count, kind, pluralOf(kind))} <StatusPill changes={[change]} />
        </>
      }
      controls={
        <>
          <BulkActions small filter={{ ...filter, group: key }} />
          <Button size="sm" variant="secondary" onClick={() => setParams({ group: key, view: '' })}>
            Show
          </Button>
        </>
      }
    />
  );
}
