import { isRemoteError } from '../../lib/http/errors.ts';
import { publicAddress } from '../../lib/http/server.ts';
import { StewardError } from '../../model/errors.ts';
import { baseUrlOf } from './connection.ts';
import { ConfigurationDocument, PluginJobsDocument, VersionDocument } from './generated.ts';
import { ReadOnlyStash } from './read-only.ts';
import { Stash } from './stash.ts';

/** A Stash-Box as the user set it up in Stash. */
export interface EndpointAccess {
  name: string;
  endpoint: string;
  apiKey: string;
  perMinute: number;
  /** Where it is set up, if not in Stash. */
  where?: string;
}

export interface StashConfiguration {
  endpoints: EndpointAccess[];
  libraryFolders: string[];
}

const OLDEST = { minor: 30, schema: 75 };
export const DEFAULT_PER_MINUTE = 240;

/** Stash's version, once it is known to be one that Steward can work with. */
export async function checkStash(stash: ReadOnlyStash): Promise<string> {
  const { version, systemStatus } = await ReadOnlyStash.clientOf(stash)
    .request(VersionDocument, {})
    .catch((error: unknown) => {
      if (!isRemoteError(error, 'refused')) throw error;
      const message = `${stash.url} is a GraphQL server, but not Stash. Check the address.`;
      throw new StewardError('not-stash', message);
    });
  const name = version.version ?? 'an unnamed build';
  const [, major, minor] = /^v?(\d+)\.(\d+)/.exec(name) ?? [];
  // A home-made build has no version, but its database schema tells its age.
  const isRecent = major
    ? Number(major) > 0 || Number(minor) >= OLDEST.minor
    : systemStatus.appSchema >= OLDEST.schema;
  if (!isRecent) {
    const message = `This Stash is ${name}, and Steward needs v0.${OLDEST.minor} or newer. Upgrade Stash.`;
    throw new StewardError('stash-too-old', message);
  }
  if (systemStatus.status !== 'OK') {
    const task = systemStatus.status === 'SETUP' ? 'its set-up' : 'its database migration';
    const message = `Stash is waiting for ${task}. Open ${stash.url} and finish it.`;
    throw new StewardError('stash-not-ready', message);
  }
  return name;
}

export async function readConfiguration(stash: ReadOnlyStash): Promise<StashConfiguration> {
  const { general } = (await ReadOnlyStash.clientOf(stash).request(ConfigurationDocument, {}))
    .configuration;
  return {
    endpoints: general.stashBoxes.map((box) => ({
      name: box.name || box.endpoint,
      endpoint: box.endpoint,
      apiKey: box.api_key,
      perMinute: box.max_requests_per_minute > 0 ? box.max_requests_per_minute : DEFAULT_PER_MINUTE,
    })),
    libraryFolders: general.stashes.map((folder) => folder.path),
  };
}

export async function isScanning(stash: ReadOnlyStash): Promise<boolean> {
  const { jobQueue } = await ReadOnlyStash.clientOf(stash).request(PluginJobsDocument, {});
  return (jobQueue ?? []).some(({ description }) => description.startsWith('Scanning'));
}

/** For a command that must work although the data folder cannot be opened. */
export const connectReadOnly = (url: string, apiKey: string): ReadOnlyStash =>
  new Stash(url, apiKey);

/** How a backup names its Stash: without a login, and however the address was spelt. */
export const publicAddressOf = (url: string): string => publicAddress(baseUrlOf(url));
