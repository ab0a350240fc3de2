import { StewardError } from '../model/errors.ts';
import * as gql from '../servers/stash/generated.ts';
import { waitForJob } from '../servers/stash/jobs.ts';
import type { Stash } from '../servers/stash/stash.ts';
import { PLUGIN_NAME, type PluginPackage, type BrowserAddress } from './package.ts';
import { isLoopback, PLUGIN_ID, type PluginSettings } from './protocol.ts';
import { findSource, indexAt, type ListenAddress } from './source.ts';

/** This Steward, as Stash should know it. */
export interface PluginInstallation extends BrowserAddress, ListenAddress {
  pluginPackage: PluginPackage;
  token: string;
}

interface InstallOptions extends PluginInstallation {
  log: { info(message: string): void };
  signal?: AbortSignal;
}

type PackageSource =
  gql.PluginStateQuery['configuration']['general']['pluginPackageSources'][number];

/**
 * Installs this version of the plugin in Stash, with our token. The package must be served already.
 * If nothing has to change it takes one request; otherwise it may wait for Stash's other jobs.
 */
export async function installPlugin(stash: Stash, options: InstallOptions): Promise<void> {
  const { pluginPackage, url, log, signal } = options;
  const { version } = pluginPackage;
  const { plugin, settings, sources } = await readState(stash);
  if (!holdsOurSettings(settings, options)) {
    await stash.graphql.request(gql.ConfigurePluginDocument, {
      id: PLUGIN_ID,
      settings: { ...settings, ...settingsOf(options) },
    });
  }
  const isListed = sources.some((each) =>
    url ? each.url === indexAt(url, options.instance) : isOurs(each),
  );
  if (plugin?.version === version && isListed) return;

  const source = await findSource(stash, options, version);
  await listSource(stash, source);
  log.info(`${plugin ? 'Upgrading' : 'Installing'} the plugin in Stash.`);
  const job = await stash.graphql.request(gql.InstallPluginDocument, { id: PLUGIN_ID, source });
  await waitForJob(stash.graphql, job.installPackages, signal);
  // Stash reports a failed install as finished, so look at the result.
  if ((await readState(stash)).plugin?.version !== version) {
    const message = `Stash did not install the plugin from ${source}. Its log (Settings > Logs) says why; most often it cannot write to its plugins folder.`;
    throw new StewardError('plugin-not-installed', message);
  }
  log.info('The plugin is installed. Reload Stash in your browser to see it.');
}

/** The installed plugin's version. Throws unless it is current, switched on and holds our token. */
export async function checkPlugin(stash: Stash, installation: PluginInstallation): Promise<string> {
  const { plugin, settings } = await readState(stash);
  const { version } = installation.pluginPackage;
  const notReady = (message: string): Error => new StewardError('plugin-not-ready', message);
  if (!plugin) throw notReady('The plugin is not installed. "steward serve" installs it.');
  if (plugin.version !== version) {
    throw notReady(
      `Stash has version ${plugin.version} of the plugin, and this Steward has ${version}. Restart "steward serve" to upgrade it.`,
    );
  }
  if (!holdsOurSettings(settings, installation)) {
    throw notReady(
      'The plugin holds the token or address of another Steward. Restart "steward serve" to fix that.',
    );
  }
  if (!plugin.enabled) {
    throw notReady('The plugin is switched off. Enable it under Settings > Plugins in Stash.');
  }
  return version;
}

async function readState(stash: Stash) {
  const state = await stash.graphql.request(gql.PluginStateDocument, { id: PLUGIN_ID });
  return {
    plugin: state.plugins?.find(({ id }) => id === PLUGIN_ID),
    settings: state.configuration.plugins[PLUGIN_ID] ?? {},
    sources: state.configuration.general.pluginPackageSources,
  };
}

function settingsOf({ token, port, publicUrl = '', host }: PluginInstallation): PluginSettings {
  return { token, port, public_url: publicUrl, loopback: isLoopback(host) };
}

function holdsOurSettings(
  settings: Record<string, unknown>,
  installation: PluginInstallation,
): boolean {
  return Object.entries(settingsOf(installation)).every(([key, value]) => settings[key] === value);
}

const isOurs = ({ name, url }: PackageSource): boolean =>
  name === PLUGIN_NAME && url.endsWith(indexAt(''));

/** Stash replaces the whole list, so the user's other sources are read afresh and sent back. */
async function listSource(stash: Stash, url: string): Promise<void> {
  const { sources } = await readState(stash);
  if (sources.some((each) => each.url === url)) return;
  // The folder stays when the address moves, or Stash would hold the plugin twice.
  const folder = sources.find(isOurs)?.local_path ?? PLUGIN_ID;
  await stash.graphql.request(gql.SetPluginSourcesDocument, {
    sources: [
      ...sources.filter((each) => !isOurs(each)),
      { name: PLUGIN_NAME, url, local_path: folder },
    ],
  });
}
