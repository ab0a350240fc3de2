import { loadParts } from '../app/parts.ts';
import type { Steward } from '../app/steward.ts';
import { check, type Check } from '../core/checks.ts';
import type { ChecksPart } from '../core/feature.ts';
import { createApp } from '../http/server.ts';
import { ffmpegVersion } from '../lib/media/ffmpeg.ts';
import { localUrl } from '../lib/system/addresses.ts';
import { codeOf } from '../model/errors.ts';
import { checkPlugin, type PluginInstallation } from '../plugin/install.ts';
import { findSource } from '../plugin/source.ts';
import { checkStash } from '../servers/stash/system.ts';
import { installationOf } from './instance-runner.ts';
import { listen, stopListening } from './listen.ts';

const parts: ChecksPart<Steward>[] = await loadParts('checks');

/** Tests each connection in turn. It changes nothing in Stash. */
export async function runChecks(steward: Steward): Promise<Check[]> {
  const { stash, store, settings } = steward;
  const toStash = await check(
    'Steward to Stash',
    async () => `Stash ${await checkStash(stash)} at ${stash.url}`,
  );
  const hasStash = toStash.status === 'ok';
  const results: Check[] = [{ name: 'Data folder', status: 'ok', message: store.folder }, toStash];
  if (hasStash) {
    const installation = installationOf(steward, settings.port);
    results.push(
      await check('Stash to Steward', () => reachFromStash(steward, installation)),
      await check('Plugin', async () => `version ${await checkPlugin(stash, installation)}`),
    );
  }
  results.push(await check('ffmpeg', ffmpegVersion, 'warning'));
  for (const { withoutStash, run } of parts.flatMap(({ checks }) => checks))
    if (hasStash || withoutStash) results.push(...(await run(steward)));
  return results;
}

/** Opens the stand-alone page, signed in. The token is in the fragment, which no server sees. */
export function pageAddressOf(
  { settings, token }: Steward,
  url = localUrl(settings.host, settings.port),
): string {
  return `${(settings.public_url ?? url).replace(/\/+$/, '')}/#token=${token}`;
}

/**
 * Tests that Stash can reach Steward. If `serve` is not running, it listens on the port meanwhile.
 */
async function reachFromStash(steward: Steward, installation: PluginInstallation): Promise<string> {
  const { host, port, pluginPackage } = installation;
  const temporary = await listen(
    createApp(() => [{ steward, pluginPackage }]),
    host,
    port,
  ).catch((error: unknown) => {
    if (codeOf(error) !== 'port-in-use') throw error;
  });
  try {
    const source = await findSource(
      steward.stash,
      { ...installation, port: temporary?.port ?? port },
      pluginPackage.version,
    );
    return `${new URL(source).origin}${temporary ? ', once "steward serve" is running' : ''}`;
  } finally {
    if (temporary) await stopListening(temporary.server);
  }
}
