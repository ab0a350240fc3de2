import type { Claim } from '../../model/statement.ts';
import type { Store } from '../../store/store.ts';

/**
 * Closes the claims' proposals. Their bases are kept, in case the origin mentions the entity again.
 */
export function retireClaims(store: Store, claims: readonly Claim[]): void {
  if (claims.length === 0) return;
  store.transaction(() => {
    for (const claim of claims) {
      store.claims.save({ ...claim, retired: true }, { dirty: false });
      store.proposals.close(claim.id);
    }
  });
}
