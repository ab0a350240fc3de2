import { StewardError } from '../../model/errors.ts';

export type RemoteErrorCode =
  'unreachable' | 'key-refused' | 'rate-limited' | 'not-graphql' | 'refused';

/** One entry of a GraphQL reply's `errors`. */
export interface ReplyError {
  message: string;
  path?: readonly (string | number)[];
}

interface Details {
  /** The server's name, if it is refusing every request and not only this one. */
  outage?: string;
  status?: number;
  /** No connection was made, so the server has seen nothing of the request. */
  neverSent?: boolean;
  /** In milliseconds, from `Retry-After`. */
  retryAfter?: number;
  /** The `errors` of the reply. Scripts see this name through the client. */
  complaints?: readonly ReplyError[];
}

/** A request to Stash or a Stash-Box failed. It never holds a key or the request's variables. */
export class RemoteError extends StewardError {
  constructor(
    override readonly code: RemoteErrorCode,
    message: string,
    readonly details: Details = {},
  ) {
    super(code, message);
  }
}

export const outageOf = (error: unknown): string | undefined =>
  error instanceof RemoteError ? error.details.outage : undefined;

export const isRemoteError = (error: unknown, ...faults: RemoteErrorCode[]): error is RemoteError =>
  error instanceof RemoteError && faults.includes(error.code);

/** The server, or a proxy in front of it, answered 413. */
export const isTooLarge = (error: unknown): boolean =>
  error instanceof RemoteError && error.details.status === 413;

/** A time-out, a cut connection or a 5xx. The same request, or a smaller one, may work later. */
export function isTemporary(error: unknown): error is RemoteError {
  if (isRemoteError(error, 'not-graphql')) return (error.details.status ?? 0) >= 500;
  return isRemoteError(error, 'unreachable');
}

/** Whether a write that ended with this error is certain not to have been made, now or later. */
export function isSurelyUnwritten(error: unknown): error is RemoteError {
  if (!(error instanceof RemoteError)) return false;
  if (error.code === 'key-refused') return true;
  const { neverSent = false, status = 0 } = error.details;
  // 408 and nginx's 499 are time-outs, though they are in the range of refusals.
  return neverSent || (status >= 300 && status < 499 && status !== 408);
}
