import { createHash, timingSafeEqual } from 'node:crypto';
import type { Steward } from '../../app/steward.ts';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The instance whose secret was given. The time that it takes tells nothing of any secret. */
export function stewardWith(
  stewards: readonly Steward[],
  given: string,
  secretOf: (steward: Steward) => string | undefined,
): Steward | undefined {
  return stewards.find((steward) => {
    const secret = secretOf(steward);
    return secret && timingSafeEqual(digest(secret), digest(given));
  });
}
