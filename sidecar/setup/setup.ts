// `steward setup`: asks, checks each answer at once, and writes steward.yml at the end.
import { dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import {
  pickInstance,
  readInstances,
  settingsFileOf,
  type Instance,
} from '../app/settings/instances.ts';
import { settingsOf } from '../app/settings/layers.ts';
import type { Settings } from '../app/settings/schema.ts';
import { pathFrom } from '../app/settings/shape.ts';
import { readVariables, VARIABLES } from '../app/settings/variables.ts';
import { Inputs } from '../config/inputs.ts';
import { SHARED_KEYS } from '../config/settings.ts';
import { valueAt } from '../config/values.ts';
import type { Shell } from '../core/commands/shell.ts';
import { NO_ENDPOINT } from '../core/endpoints.ts';
import { ffmpegVersion } from '../lib/media/ffmpeg.ts';
import { packagePath } from '../lib/system/package.ts';
import { readConfiguration } from '../servers/stash/system.ts';
import { Dialogue } from './dialogue.ts';
import { askForPaths, readPathPairs } from './library.ts';
import { askForNetwork, type Network, type NetworkStatus } from './network.ts';
import { startCommands } from './next-steps.ts';
import { SettingsFile } from './settings-file.ts';
import { askForStash, connect } from './stash.ts';

export interface SetupFlags {
  stashUrl?: string;
  apiKey?: string;
  host?: string;
  port?: string;
  stewardUrl?: string;
  publicUrl?: string;
  path?: string[];
  yes?: boolean;
}

export interface SetupResult {
  file: string;
  changed: boolean;
  stashUrl: string;
  /** Whether Stash has reached Steward. */
  connection: NetworkStatus;
  warnings: string[];
  start: string;
  atBoot: { how: string; command: string };
}

type Answers = Network & Pick<Settings, 'stash' | 'paths'> & { status: NetworkStatus };

export async function setUp(shell: Shell, flags: SetupFlags): Promise<SetupResult> {
  const { env, folder, stdin } = shell.terminal;
  const file = await SettingsFile.open(settingsFileOf(env, folder));
  // The file may not exist yet, even where STEWARD_CONFIG names it.
  const inputs = new Inputs(env, folder);
  const instance = file.isNew
    ? { layers: readVariables(inputs, Object.keys(VARIABLES)) }
    : pickInstance(readInstances(inputs), shell.options.instance);
  const isScripted = Object.keys(flags).length > 0 && !stdin?.isTTY;
  const dialogue = new Dialogue(shell, !flags.yes && !isScripted);
  try {
    const answers = await askAll(dialogue, settingsOf(instance.layers), flags, folder);
    warnOfVariables(dialogue, instance, answers);
    dialogue.throwIfCancelled();
    noteAnswers(file, instance, answers);
    noteDataFolder(dialogue, file, inputs);
    if (await file.showsKeyToOthers([...sectionOf(instance), 'stash']))
      dialogue.warn(
        `${file.path} holds the API key, and other users of this computer can read it. "chmod 600" on the file stops that.`,
      );
    const commands = startCommands({
      platform: process.platform,
      node: process.execPath,
      main: packagePath('dist/sidecar/cli/main.js'),
      folder,
      namedFile: env.STEWARD_CONFIG?.trim() ? file.path : undefined,
      usesNpx: env.npm_command === 'exec',
    });
    const changed = await file.save();
    return {
      file: file.path,
      changed,
      stashUrl: answers.stash.url,
      connection: answers.status,
      warnings: dialogue.warnings,
      ...commands,
    };
  } finally {
    dialogue.close();
  }
}

async function askAll(
  dialogue: Dialogue,
  present: Settings,
  flags: SetupFlags,
  workingFolder: string,
): Promise<Answers> {
  const { stashUrl, apiKey, host, port, stewardUrl, publicUrl } = flags;
  const givenPaths = readPathPairs(flags.path ?? [], workingFolder);
  const access = await askForStash(dialogue, present.stash, { url: stashUrl, api_key: apiKey });
  const stash = connect(access);
  const network = await askForNetwork(dialogue, stash, present, {
    host,
    port,
    url: stewardUrl,
    public_url: publicUrl,
  });

  const { libraryFolders: folders, endpoints } = await readConfiguration(stash);
  if (folders.length === 0)
    dialogue.warn('Stash has no library folder. Add one under Settings > Library in Stash.');
  const paths = await askForPaths(
    dialogue,
    { stash, folders, workingFolder },
    present.paths,
    givenPaths,
  );
  if (endpoints.length > 0)
    dialogue.good(`Stash is set up for ${endpoints.map(({ name }) => name).join(', ')}.`);
  else if (!present.endpoints.some(({ api_key }) => api_key)) dialogue.warn(NO_ENDPOINT);
  await ffmpegVersion().then(
    () => dialogue.good('ffmpeg is installed.'),
    () =>
      dialogue.warn(
        'ffmpeg is missing. The watch folder, "steward rename" and mp4 tags need it. Install it from ffmpeg.org, or with your package manager.',
      ),
  );
  return { ...network, stash: access, paths };
}

const variableOf = (layer: { name: string }): string[] | undefined =>
  VARIABLES[layer.name.replace(/_FILE$/, '')]?.map(String);

function warnOfVariables(dialogue: Dialogue, { layers }: Instance, answers: Answers): void {
  for (const layer of layers) {
    const path = variableOf(layer);
    const answer = path && valueAt(answers, path);
    if (path && answer !== undefined && answer !== valueAt(layer.values, path))
      dialogue.warn(
        `The variable ${layer.name} has another value, and wins over the file. Remove it.`,
      );
  }
}

/** Only what differs from the files is written. Variables do not count: they may be gone tomorrow. */
function noteAnswers(file: SettingsFile, { name, layers }: Instance, answers: Answers): void {
  const stated = layers.filter((layer) => !variableOf(layer));
  const before = settingsOf(stated);
  const own = sectionOf({ name });
  const { stash, paths } = answers;
  const namesStash = stated.some(({ values }) => valueAt(values, ['stash', 'url']));
  if (stash.url !== before.stash.url || !namesStash) file.set([...own, 'stash', 'url'], stash.url);
  if (stash.api_key !== before.stash.api_key) file.setKey([...own, 'stash'], stash.api_key, name);
  for (const key of ['host', 'port', 'url', 'public_url'] as const) {
    const value = answers[key];
    if (value !== undefined && value !== before[key])
      file.set(key in SHARED_KEYS ? [key] : [...own, key], value);
  }
  for (const pair of paths)
    if (!before.paths.some((each) => isDeepStrictEqual(each, pair)))
      file.setPathPair([...own, 'paths'], pair, paths);
}

const sectionOf = ({ name }: Pick<Instance, 'name'>): string[] => (name ? ['instances', name] : []);

/** At boot the variable is not set, and Steward would start with an empty history. */
function noteDataFolder(dialogue: Dialogue, file: SettingsFile, inputs: Inputs): void {
  const [layer] = readVariables(inputs, ['STEWARD_DATA']);
  const folder = layer?.values.data;
  if (typeof folder !== 'string') return;
  const stated = file.textAt(['data']);
  if (stated === undefined) file.set(['data'], folder);
  else if (pathFrom(dirname(file.path), stated) !== folder)
    dialogue.warn(
      'The variable STEWARD_DATA names another data folder than the file does. Remove one of them.',
    );
}
