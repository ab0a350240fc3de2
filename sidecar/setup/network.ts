// How Stash and browsers reach Steward.
import type { Settings } from '../app/settings/schema.ts';
import { localUrl } from '../lib/system/addresses.ts';
import { isRecord } from '../model/collections.ts';
import { codeOf, InputError } from '../model/errors.ts';
import { buildPackage } from '../plugin/package.ts';
import { isLoopback } from '../plugin/protocol.ts';
import { findSource } from '../plugin/source.ts';
import { listen, stopListening } from '../serve/listen.ts';
import type { Stash } from '../servers/stash/stash.ts';
import { isThisComputer, readAddress } from './addresses.ts';
import type { Dialogue } from './dialogue.ts';

export type Network = Pick<Settings, 'host' | 'port' | 'url' | 'public_url'>;

/** `serving`: a Steward runs on the port already, so nothing could be tested. */
export type NetworkStatus = 'reached' | 'unreached' | 'serving';

type Given = Partial<Record<keyof Network, string>>;

const EVERYWHERE = '0.0.0.0';
const HERE_ONLY = '127.0.0.1';

export async function askForNetwork(
  dialogue: Dialogue,
  stash: Stash,
  present: Network,
  given: Given,
): Promise<Network & { status: NetworkStatus }> {
  const isBeside = await isThisComputer(stash.url);
  const network = {
    ...present,
    host: given.host ?? (await askForHost(dialogue, present, isBeside)),
  };
  if (given.url) network.url = readAddress(given.url);

  const { port, isServing } = await dialogue.ask({
    text: "Steward's port",
    given: given.port,
    offered: String(present.port),
    check: (answer) => checkPort(network.host, answer),
  });
  network.port = port;
  const found = isServing ? undefined : await askUntilReached(dialogue, stash, network, given);

  // A page calls Steward on Stash's own host name, and a page from HTTPS may call only HTTPS.
  const isSecure = stash.url.startsWith('https:');
  if (given.public_url ?? present.public_url ?? (isSecure || !isBeside))
    network.public_url = await askForPublicUrl(
      dialogue,
      isSecure,
      given.public_url,
      present.public_url ?? (isSecure ? undefined : found),
    );
  return { ...network, status: isServing ? 'serving' : found ? 'reached' : 'unreached' };
}

async function askForHost(
  dialogue: Dialogue,
  { host }: Network,
  isBeside: boolean,
): Promise<string> {
  const isOpen = await dialogue.confirm(
    'May other computers and phones on your network reach Steward? They still need its token',
    !isLoopback(host) || !isBeside,
  );
  if (isOpen) return isLoopback(host) ? EVERYWHERE : host;
  return isLoopback(host) ? host : HERE_ONLY;
}

async function checkPort(
  host: string,
  answer: string,
): Promise<{ port: number; isServing: boolean }> {
  const port = Number(answer);
  if (!/^\d+$/.test(answer) || port < 1 || port > 65_535)
    throw new InputError('A port is a number from 1 to 65535, such as 9797.');
  try {
    await stopListening((await listen(() => undefined, host, port)).server);
    return { port, isServing: false };
  } catch (error) {
    if (codeOf(error) !== 'port-in-use') throw error;
    if (await isSteward(localUrl(host, port))) return { port, isServing: true };
    throw new InputError(
      `Another program uses port ${answer}. Choose another port.`,
      'port-in-use',
    );
  }
}

async function isSteward(url: string): Promise<boolean> {
  const health: unknown = await fetch(`${url}/health`, { signal: AbortSignal.timeout(3000) })
    .then((response) => response.json())
    .catch(() => undefined);
  return isRecord(health) && health.status === 'ok' && 'version' in health;
}

/** Changes `network` as the answers say. Gives the address at which Stash found Steward, if it did. */
async function askUntilReached(
  dialogue: Dialogue,
  stash: Stash,
  network: Network,
  given: Given,
): Promise<string | undefined> {
  let found = await addressForStash(stash, network);
  if (!found && isLoopback(network.host) && !given.host) {
    dialogue.explain('Stash cannot reach Steward. That is usual when Stash runs in a container.');
    // A script has to ask for this with --host.
    if (
      await dialogue.confirm(
        'May Steward listen on the network, so that Stash can?',
        dialogue.isAsking,
      )
    ) {
      network.host = EVERYWHERE;
      found = await addressForStash(stash, network);
    }
  }
  const example = `http://192.168.1.20:${String(network.port)}`;
  // No other address can help while Steward listens only on this computer.
  if (!found && !isLoopback(network.host)) {
    dialogue.explain(
      `Stash has not found Steward. Give this computer's address as Stash sees it, such as ${example}.`,
    );
    found = await dialogue.ask({
      text: 'Where Stash reaches Steward (Enter skips this)',
      async check(answer) {
        if (!answer) return undefined;
        const url = readAddress(answer);
        if (!(await addressForStash(stash, { ...network, url })))
          throw new InputError(
            `Stash does not find Steward at ${url}. A firewall may be closed for port ${String(network.port)}.`,
          );
        return (network.url = url);
      },
    });
  }
  if (found) dialogue.good(`Stash reaches Steward at ${found}.`);
  else
    dialogue.warn(
      `Stash cannot reach Steward, so Steward's tab will not appear. Commands still work. To fix it, run "steward setup --host ${EVERYWHERE} --steward-url ADDRESS", with an address such as ${example}.`,
    );
  return found;
}

/** Serves the plugin's index for a moment, and has Stash fetch it. */
async function addressForStash(stash: Stash, network: Network): Promise<string | undefined> {
  const { index, version } = buildPackage(network);
  const { server } = await listen((_, response) => response.end(index), network.host, network.port);
  try {
    return (await findSource(stash, network, version)).replace(/\/plugin\/index\.yml$/, '');
  } catch (error) {
    if (codeOf(error) !== 'steward-unreachable') throw error;
    return undefined;
  } finally {
    await stopListening(server);
  }
}

async function askForPublicUrl(
  dialogue: Dialogue,
  isSecure: boolean,
  given?: string,
  offered?: string,
): Promise<string | undefined> {
  const needsProxy =
    'You open Stash over HTTPS, so browsers need an HTTPS address for Steward too, through your proxy.';
  if (isSecure) dialogue.explain(needsProxy);
  const url = await dialogue.ask({
    text: 'Where browsers reach Steward',
    given,
    offered,
    check(answer) {
      const address = answer && readAddress(answer);
      if (isSecure && address.startsWith('http:')) throw new InputError(needsProxy);
      return address || undefined;
    },
  });
  if (!url)
    dialogue.warn(
      'Browsers may not reach Steward. If its tab says so, run "steward setup --public-url ADDRESS".',
    );
  return url;
}
