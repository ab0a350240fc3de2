// `stash-steward/client`. Scripts depend on every name here; see docs/reference/client.md.
export { InputError, NotFoundError, StewardError } from '../model/errors.ts';
export { RemoteError } from '../lib/http/errors.ts';
export type { BulkOptions, Outcome } from './bulk.ts';
export { StashClient, type StashClientOptions } from './client.ts';
export { JobError, type Job, type JobState } from './job.ts';
export type * from './types.ts';
