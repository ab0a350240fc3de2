import { useState } from 'react';
import type { Proposal } from '../../../../sidecar/model/proposal.ts';
import { useApi } from '../../kit/index.ts';
import { cardKeyOf } from './choices.ts';

/**
 * An undone proposal has a new id, which sorts it last and maybe onto another page. This shows the
 * latest one where it was.
 */
export function useReturned(listed: readonly Proposal[]): {
  proposals: readonly Proposal[];
  returned: Proposal | undefined;
  isLoading: boolean;
  bringBack: (card: Proposal, index: number) => void;
} {
  const [place, setPlace] = useState<{ card: Proposal; index: number }>();
  const { source, kind, entityId } = place?.card ?? {};
  const ofEntity = useApi(
    'GET /proposals',
    { source, kind, entityId, limit: 1000 },
    { enabled: place !== undefined },
  );
  const isIt = (each: Proposal): boolean =>
    place !== undefined && cardKeyOf(each) === cardKeyOf(place.card);
  const returned = ofEntity.data?.items.find(isIt);
  const proposals = returned ? listed.filter((each) => !isIt(each)) : [...listed];
  if (place && returned) proposals.splice(place.index, 0, returned);
  return {
    proposals,
    returned,
    isLoading: ofEntity.isInitialLoading,
    bringBack: (card, index) => setPlace({ card, index }),
  };
}
