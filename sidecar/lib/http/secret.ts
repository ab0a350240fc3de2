import { createHash, timingSafeEqual } from 'node:crypto';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/**
 * Finds the owner of the given secret. It compares in constant time, so timing reveals no secret.
 */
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
