import { useState } from 'react';
import type { Proposal } from '../../../../sidecar/model/proposal.ts';
import { useApi } from '../../kit/index.ts';
import { cardKeyOf } from './choices.ts';

/**
 * An undone proposal has a new id, which sorts it last and maybe onto another page. This shows the
 * most recently undone proposal at its old position.
 */
export function useRestoredProposal(listed: readonly Proposal[]): {
  proposals: readonly Proposal[];
  restored: Proposal | undefined;
  isLoading: boolean;
  showAt: (card: Proposal, index: number) => void;
} {
  const [position, setPosition] = useState<{ card: Proposal; index: number }>();
  const { source, kind, entityId } = position?.card ?? {};
  const ofEntity = useApi(
    'GET /proposals',
    { source, kind, entityId, limit: 1000 },
    { enabled: position !== undefined },
  );
  const isSameCard = (each: Proposal): boolean =>
    position !== undefined && cardKeyOf(each) === cardKeyOf(position.card);
  const restored = ofEntity.data?.items.find(isSameCard);
  const proposals = restored ? listed.filter((each) => !isSameCard(each)) : [...listed];
  if (position && restored) proposals.splice(position.index, 0, restored);
  return {
    proposals,
    restored,
    isLoading: ofEntity.isInitialLoading,
    showAt: (card, index) => setPosition({ card, index }),
  };
}
