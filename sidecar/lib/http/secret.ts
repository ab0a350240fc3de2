import { createHash, timingSafeEqual } from 'node:crypto';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** The one whose secret was given. The time that it takes tells nothing of any secret. */
export function ownerOfSecret<Owner>(
  owners: readonly Owner[],
  given: string,
  secretOf: (owner: Owner) => string | undefined,
): Owner | undefined {
  return owners.find((owner) => {
    const secret = secretOf(owner);
    return secret && timingSafeEqual(digest(secret), digest(given));
  });
}
