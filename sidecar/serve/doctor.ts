import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { NO_ENDPOINT } from '../core/endpoints.ts';
import { checkEndpoints } from '../features/overview/overview.ts';
import { historyInWords } from '../features/history/retention.ts';
import type { Steward } from '../app/steward.ts';
import { WatchFolder } from '../features/watch/watch-folder.ts';
import { offlineMessage } from '../changes/library/offline.ts';
import { createApp } from '../http/server.ts';
import { plural } from '../model/collections.ts';
import { codeOf, messageOf } from '../model/errors.ts';
import { checkPlugin, type Installation } from '../plugin/install.ts';
import { findSource } from '../plugin/source.ts';
import { plexServerOf } from '../features/plex/push.ts';
import { checkStash } from '../servers/stash/system.ts';
import { localUrl } from '../lib/system/addresses.ts';
import { listen, stopListening } from './listen.ts';
import { installationOf } from './instance-runner.ts';

export interface Check {
  name: string;
  /** A warning is of something that Steward can do without. */
  status: 'ok' | 'warning' | 'failed';
  /** For one that is not ok, it says how to mend it. */
  message: string;
}

/** Tries each link in turn. It changes nothing in Stash. */
export async function runChecks(steward: Steward): Promise<Check[]> {
  const { stash, store, settings } = steward;
  const data: Check = { name: 'Data folder', status: 'ok', message: store.folder };
  const history: Check = { name: 'History', status: 'ok', message: historyInWords(steward) };
  const toStash = await check(
    'Steward to Stash',
    async () => `Stash ${await checkStash(stash)} at ${stash.url}`,
  );
  const ffmpeg = await check('ffmpeg', ffmpegVersion, 'warning');
  if (toStash.status !== 'ok') return [data, toStash, ffmpeg, history];

  const installation = installationOf(steward, settings.port);
  const endpoints = (await checkEndpoints(steward)).map(({ name, account, error }): Check => ({
    name: `Endpoint ${name}`,
    status: error ? 'failed' : 'ok',
    message: error ?? `signed in as ${account}`,
  }));
  const noEndpoint: Check = { name: 'Endpoints', status: 'warning', message: NO_ENDPOINT };
  return [
    data,
    toStash,
    await check('Stash to Steward', () => reachFromStash(steward, installation)),
    await check('Plugin', async () => `version ${await checkPlugin(stash, installation)}`),
    ...(endpoints.length > 0 ? endpoints : [noEndpoint]),
    ...(settings.plex.url ? [await check('Steward to Plex', () => reachPlex(steward))] : []),
    ffmpeg,
    await check('Library folders', () => seeLibrary(steward), 'warning'),
    ...(settings.watch.folder
      ? [await check('Watch folder', () => new WatchFolder(steward).check())]
      : []),
    await check('Folder for backups', () => steward.backups.disk.check(), 'warning'),
    history,
  ];
}

/** Opens the stand-alone page, signed in. The token is in the fragment, which no server sees. */
export function linkOf(
  { settings, token }: Steward,
  url = localUrl(settings.host, settings.port),
): string {
  return `${(settings.public_url ?? url).replace(/\/+$/, '')}/#token=${token}`;
}

async function check(
  name: string,
  attempt: () => Promise<string>,
  otherwise: Check['status'] = 'failed',
): Promise<Check> {
  try {
    return { name, status: 'ok', message: await attempt() };
  } catch (error) {
    return { name, status: otherwise, message: messageOf(error) };
  }
}

/** Where `serve` is not running, it stands in for it for a moment. */
async function reachFromStash(steward: Steward, installation: Installation): Promise<string> {
  const { host, port, pluginPackage } = installation;
  const own = await listen(
    createApp(() => [{ steward, pluginPackage }]),
    host,
    port,
  ).catch((error: unknown) => {
    if (codeOf(error) !== 'port-in-use') throw error;
  });
  try {
    const source = await findSource(
      steward.stash,
      { ...installation, port: own?.port ?? port },
      pluginPackage.version,
    );
    return `${new URL(source).origin}${own ? ', once "steward serve" is running' : ''}`;
  } finally {
    if (own) await stopListening(own.server);
  }
}

async function seeLibrary({ disks }: Steward): Promise<string> {
  const offline = await disks.refresh().offlineFolders();
  await disks.remember();
  if (offline.length > 0) throw new Error(offlineMessage(...offline));
  return 'none is offline';
}

async function reachPlex({ settings }: Steward): Promise<string> {
  const { length } = await plexServerOf(settings).filmLibraries();
  return plural(length, 'film library', 'film libraries');
}

async function ffmpegVersion(): Promise<string> {
  const { stdout } = await promisify(execFile)('ffmpeg', ['-version']).catch(() => {
    throw new Error('It is not on the PATH. Install it if Steward is to read video files itself.');
  });
  return /version \S+/.exec(stdout)?.[0] ?? 'found';
}
