// Work on files goes ahead without a Stash.
import { DEFAULT_STASH_URL, type CoreSettings } from '../../config/settings.ts';
import { isRemoteError, type RemoteError } from '../../lib/http/errors.ts';

export const isStashConfigured = ({ stash }: CoreSettings): boolean =>
  stash.api_key !== '' || stash.url !== DEFAULT_STASH_URL;

/**
 * Whether an error means that there is no Stash: none answers, or the one at the default address
 * wants a key although the user has configured no Stash.
 */
export const meansNoStash = (error: unknown, settings: CoreSettings): error is RemoteError =>
  isRemoteError(error, 'unreachable') ||
  (isRemoteError(error, 'key-refused') && !isStashConfigured(settings));
