// From the file, the environment and the command line to the settings of each Stash.
import { join, resolve } from 'node:path';
import type { Environment, Inputs } from '../../config/inputs.ts';
import { dataFolderOf } from '../../config/settings.ts';
import { valueAt, withValue, type Path, type Values } from '../../config/values.ts';
import type { SettingsPart } from '../../core/feature.ts';
import { pathKey } from '../../lib/disk/paths.ts';
import { nearest } from '../../lib/text/similarity.ts';
import { isRecord } from '../../model/collections.ts';
import { urlKey } from '../../model/compare.ts';
import { InputError } from '../../model/errors.ts';
import { joined, loadParts } from '../parts.ts';
import { readFile } from './file.ts';
import { merged, settingsOf, type Layer } from './layers.ts';
import type { Settings } from './schema.ts';
import { settingsIn } from './shape.ts';
import { readVariables, VARIABLES } from './variables.ts';

/** One Stash, and the layers of its settings. */
export interface Instance {
  /** Its key under `instances`, if the file has that. */
  name?: string;
  /** Later layers win. */
  layers: readonly Layer[];
}

export type Instances = [Instance, ...Instance[]];

const settingsParts: SettingsPart<Settings>[] = await loadParts('settings');

const DEFAULT_FILE = 'steward.yml';

export const settingsFileOf = (env: Environment, workingFolder: string): string =>
  resolve(workingFolder, env.STEWARD_CONFIG?.trim() || DEFAULT_FILE);

/** Every instance, or the one that there is without `instances`. All of them are valid. */
export function readInstances(inputs: Inputs, flags: readonly Layer[] = []): Instances {
  const named = inputs.env.STEWARD_CONFIG?.trim();
  const file = settingsFileOf(inputs.env, inputs.folder);
  const files =
    named || inputs.expects(file)
      ? readFile(inputs, file, named ? 'STEWARD_CONFIG' : DEFAULT_FILE)
      : [];
  const names = Object.keys(merged(files).instances ?? {});
  // With several servers, STASH_URL and STASH_API_KEY could mean any of them.
  const variables = Object.keys(VARIABLES).filter(
    (name) => names.length === 0 || !name.startsWith('STASH_'),
  );
  const overrides = [...readVariables(inputs, variables), ...flags];
  const top = files.map((layer) => ({
    ...layer,
    values: withValue(layer.values, ['instances'], undefined),
  }));

  const root = dataFolderOf(merged([...top, ...overrides]));
  const instances = names.map((name) => ({
    name,
    layers: [
      { name: 'default', values: { data: join(root, 'instances', name) } },
      ...top.map(withoutFolders),
      ...files.flatMap((layer) => partOf(layer, ['instances', name])),
      ...overrides.map(withoutFolders),
    ],
  }));
  const [first = { layers: [...top, ...overrides] }, ...others] = instances;
  settingsOf(first.layers);
  checkNothingShared(instances, files);
  return [first, ...others];
}

/** The one that a command works on. */
export function pickInstance(instances: Instances, wanted?: string): Instance {
  const names = instances.flatMap(({ name }) => name ?? []);
  if (wanted === undefined && instances.length === 1) return instances[0];
  const found = instances.find(({ name }) => name?.toLowerCase() === wanted?.toLowerCase());
  if (found) return found;
  if (wanted === undefined)
    throw new InputError(`Pick an instance with --instance. There are: ${names.join(', ')}.`);
  const meant = nearest(wanted, names);
  const known =
    names.length > 0 ? `There are: ${names.join(', ')}.` : `${DEFAULT_FILE} has no "instances".`;
  throw new InputError(
    `There is no instance "${wanted}". ${meant ? `Did you mean "${meant}"? ` : ''}${known}`,
  );
}

function partOf({ name, values, where }: Layer, prefix: Path): Layer[] {
  const part = valueAt(values, prefix);
  return isRecord(part)
    ? [{ name, values: part, where: where && ((path) => where([...prefix, ...path])) }]
    : [];
}

/**
 * Removes the folder settings, so that two instances do not inherit the same folder. A list that
 * has a folder in it is removed whole.
 */
function withoutFolders(layer: Layer): Layer {
  const values = settingsIn(layer.values)
    .filter(({ shape }) => shape.format === 'path')
    .reduce<Values>((rest, { path }) => {
      const list = path.findIndex((key) => typeof key === 'number');
      return withValue(rest, list < 0 ? path : path.slice(0, list), undefined);
    }, layer.values);
  return { ...layer, values };
}

/**
 * Checks that no two instances share a Stash or a folder. On one Stash, each would overwrite the
 * other's plugin. In one folder, they would mix up their ids, remove each other's backups, or take
 * each other's downloads.
 */
function checkNothingShared(instances: Required<Instance>[], files: Layer[]): void {
  const owners = new Map<string, string>();
  for (const { name, layers } of instances) {
    const path = ['instances', name];
    const where = files.findLast(({ values }) => valueAt(values, path))?.where?.(path) ?? name;
    const settings = settingsOf(layers);
    if (!valueAt(merged(layers), ['stash', 'url']))
      throw new InputError(
        `${where}: it needs \`stash.url\`, the address of its Stash.`,
        'bad-setting',
      );
    const own = {
      name: name.toLowerCase(),
      'stash.url': urlKey(settings.stash.url),
      data: dataFolderOf(settings),
      ...joined(settingsParts.map((part) => part.exclusiveFolders?.(settings) ?? {})),
    };
    for (const [key, value] of Object.entries(own)) {
      if (!value) continue;
      const owner = owners.get(`${key} ${pathKey(value)}`);
      if (owner)
        throw new InputError(
          `${where}: it has the same ${key} as "${owner}". Give each its own.`,
          'bad-setting',
        );
      owners.set(`${key} ${pathKey(value)}`, name);
    }
  }
}
