// Work on files goes ahead without a Stash.
import { Settings } from '../../config/settings.ts';
import { isFault, type RemoteError } from '../../lib/http/errors.ts';

export const namesStash = ({ stash }: Settings): boolean =>
  stash.api_key !== '' || stash.url !== Settings.parse({}).stash.url;

/** None answers, or one at the usual address wants a key, and so is none that Steward was given. */
export const meansNoStash = (error: unknown, settings: Settings): error is RemoteError =>
  isFault(error, 'unreachable') || (isFault(error, 'key-refused') && !namesStash(settings));
