// The address at which Stash fetches the plugin.
import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import { isRemoteError } from '../lib/http/errors.ts';
import { urlKey } from '../model/compare.ts';
import { StewardError } from '../model/errors.ts';
import { AvailablePluginsDocument } from '../servers/stash/generated.ts';
import type { Stash } from '../servers/stash/stash.ts';
import { isLoopback, PLUGIN_ID } from './protocol.ts';

export interface ListenAddress {
  host: string;
  port: number;
  /** `STEWARD_URL`. Worked out when unset. */
  url?: string;
  /** Each of several has its own package. */
  instance?: string;
}

export const indexAt = (url: string, instance?: string): string =>
  `${urlKey(url)}${instance ? `/instances/${encodeURIComponent(instance)}` : ''}/plugin/index.yml`;

/** The first address at which Stash finds this very version of the plugin. Stash does the asking. */
export async function findSource(
  stash: Stash,
  listener: ListenAddress,
  version: string,
): Promise<string> {
  const failures: string[] = [];
  for (const address of addressesOf(listener)) {
    const source = indexAt(address, listener.instance);
    const failure = await trySource(stash, source, version);
    if (!failure) return source;
    failures.push(`${address} (${failure})`);
  }
  const message = `Stash cannot reach Steward at ${failures.join(', or at ')}. ${adviceFor(listener)}`;
  throw new StewardError('steward-unreachable', message);
}

function addressesOf({ host, port, url }: ListenAddress): string[] {
  if (url) return [url];
  const hosts = ['0.0.0.0', '::', ''].includes(host)
    ? ['127.0.0.1', ...networkAddresses()]
    : [host];
  return hosts.map((each) => `http://${isIPv6(each) ? `[${each}]` : each}:${port}`);
}

function networkAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}

/** What went wrong, if anything did. */
async function trySource(
  stash: Stash,
  source: string,
  version: string,
): Promise<string | undefined> {
  try {
    const { availablePackages } = await stash.graphql.request(AvailablePluginsDocument, { source });
    const offered = availablePackages.find((each) => each.package_id === PLUGIN_ID);
    return offered?.version === version ? undefined : 'something else answers there';
  } catch (error) {
    if (!isRemoteError(error, 'refused')) throw error;
    // Go wraps an error in each caller's words; the cause comes last.
    return error.message.split(': ').at(-1);
  }
}

function adviceFor({ host, url }: ListenAddress): string {
  const listenWidely =
    'If Stash is on another machine or in a container, set STEWARD_HOST=0.0.0.0.';
  const nameAddress = 'Set STEWARD_URL to the address at which Stash can reach Steward.';
  if (!isLoopback(host)) return nameAddress;
  return url ? `${nameAddress} ${listenWidely}` : listenWidely;
}
