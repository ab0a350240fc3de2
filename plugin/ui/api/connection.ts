// Where the sidecar is, and what to say when it does not answer.
import { urlKey } from '../../../sidecar/model/compare.ts';
import { StewardError } from '../../../sidecar/model/errors.ts';
import { isLoopback, PLUGIN_ID, type PluginSettings } from '../../../sidecar/plugin/protocol.ts';

interface Connection {
  url: string;
  token: string;
  /** Absent on the host page. */
  settings?: PluginSettings;
}

let known: Promise<PluginSettings> | undefined;

export async function connect(): Promise<Connection> {
  const { standalone } = window.PluginApi;
  if (standalone) return { url: urlKey(standalone.url), token: standalone.token() };
  const settings = await (known ??= readSettings());
  const url = urlKey(settings.public_url) || `http://${location.hostname}:${settings.port}`;
  return { url, token: settings.token, settings };
}

/** Call this after a failure: Steward may have restarted with another port or token. */
export function forgetConnection(): void {
  known = undefined;
}

/** Reads the token with the user's Stash login, so everyone who can use Stash can use Steward. */
async function readSettings(): Promise<PluginSettings> {
  const response = await fetch(new URL('graphql', document.baseURI), {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({
      query: 'query ($id: ID!) { configuration { plugins(include: [$id]) } }',
      variables: { id: PLUGIN_ID },
    }),
  }).catch(() => undefined);
  if (!response?.ok) {
    throw new StewardError('unreachable', 'Stash does not answer. Reload the page.');
  }
  const reply = (await response.json()) as {
    data?: { configuration: { plugins: Record<string, PluginSettings | undefined> } } | null;
  };
  const settings = reply.data?.configuration.plugins[PLUGIN_ID];
  if (settings?.token) return settings;
  const message = 'Steward has not connected to this Stash yet. Run "steward serve".';
  throw new StewardError('unreachable', message);
}

/**
 * A browser never says why a request failed, so this works out the likely cause from the settings.
 */
export function whyUnreachable(
  { url, settings }: Connection,
  page: Pick<Location, 'protocol' | 'hostname'>,
): string {
  const failure = `Cannot reach Steward at ${url}.`;
  const running = 'Check that "steward serve" is running.';
  if (!settings) return `${failure} ${running}`;
  if (page.protocol === 'https:' && url.startsWith('http:') && !isLoopback(page.hostname)) {
    return `${failure} Stash is on HTTPS, so this browser can only connect to HTTPS addresses. Put Steward behind your proxy too, and set STEWARD_PUBLIC_URL to its https:// address.`;
  }
  if (settings.public_url) {
    return `${failure} ${running} If it is, check that your proxy passes that address (STEWARD_PUBLIC_URL) on to port ${settings.port}, then reload this page.`;
  }
  if (settings.loopback && !isLoopback(page.hostname)) {
    return `${failure} It accepts connections only from the computer that it runs on. Set STEWARD_HOST=0.0.0.0 and restart it.`;
  }
  return `${failure} ${running} If it is not on the same computer as Stash, set STEWARD_PUBLIC_URL to its address. If its port has changed, reload this page.`;
}
