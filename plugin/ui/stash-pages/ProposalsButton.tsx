import type { ReactElement } from 'react';
import { Link } from 'react-router-dom';
import { plural } from '../../../sidecar/model/collections.ts';
import type { Kind } from '../../../sidecar/model/values.ts';
import { HOME, Icon } from '../kit/index.ts';
import { useOpenCount } from '../OpenCount.tsx';

export function ProposalsButton({ kind, id }: { kind: Kind; id: string }): ReactElement | null {
  const count = useOpenCount({ kind, entityId: id });
  if (count === 0) return null;
  return (
    <div className="steward mb-3">
      <Link
        className="btn btn-secondary btn-sm"
        to={`${HOME}?${new URLSearchParams({ kind, entityId: id })}`}
      >
        <Icon name="faClipboardCheck" /> {plural(count, 'proposal')} waiting in Steward
      </Link>
    </div>
  );
}
