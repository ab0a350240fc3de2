import { createHash } from 'node:crypto';

/** For telling later whether a value has changed. */
export const digestOfJson = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex');
