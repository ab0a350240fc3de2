// Work on files goes ahead without a Stash.
import { DEFAULT_STASH_URL, type CoreSettings } from '../../config/settings.ts';
import { isFault, type RemoteError } from '../../lib/http/errors.ts';

export const namesStash = ({ stash }: CoreSettings): boolean =>
  stash.api_key !== '' || stash.url !== DEFAULT_STASH_URL;

/** None answers, or one at the usual address wants a key, and so is none that Steward was given. */
export const meansNoStash = (error: unknown, settings: CoreSettings): error is RemoteError =>
  isFault(error, 'unreachable') || (isFault(error, 'key-refused') && !namesStash(settings));
