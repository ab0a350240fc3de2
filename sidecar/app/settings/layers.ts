// Settings come in layers, such as a file or a variable. This checks them, and makes them one.
import type { z } from 'zod';
import { SHARED_KEYS } from '../../config/settings.ts';
import {
  dotted,
  overlay,
  valueAt,
  withValue,
  type Path,
  type Values,
} from '../../config/values.ts';
import { nearest } from '../../lib/text/similarity.ts';
import { readYaml } from '../../lib/text/yaml.ts';
import { isRecord } from '../../model/collections.ts';
import { InputError } from '../../model/errors.ts';
import { Settings, SettingsFile } from './schema.ts';
import { fixedSettings, keysOf, settingsIn, shapeAt, typed } from './shape.ts';

/** Some settings, and the name of where they come from. */
export interface Layer {
  name: string;
  values: Values;
  /** How a message points at one of its settings. By default, with the layer's name and the key. */
  where?: (path: Path) => string;
}

type Issue = z.core.$ZodIssue;

/** Later layers win. */
export function merged(layers: readonly Pick<Layer, 'values'>[]): Values {
  return layers.reduce<Values>(
    (under, { values }) =>
      overlay(
        displacedBy(values).reduce((rest, path) => withValue(rest, path, undefined), under),
        values,
      ),
    {},
  );
}

/** The settings that these values replace, as an interval replaces a cron expression. */
export const displacedBy = (values: Values): Path[] =>
  settingsIn(values).flatMap(({ path, value, shape }) => {
    const alternative = shape['x-instead-of'];
    return typeof alternative === 'string' && value !== null ? [path.with(-1, alternative)] : [];
  });

/** Merges and validates the layers. An error names the last layer that sets the bad value. */
export function settingsOf(layers: readonly Layer[]): Settings {
  const values = merged(layers);
  const { data, error } = Settings.safeParse(values);
  if (data) return data;
  const where = (path: Path, stated = path): string => {
    const layer = layers.findLast((each) => valueAt(each.values, stated) !== undefined);
    if (!layer) return stated.length > 0 ? where(path, stated.slice(0, -1)) : dotted(path);
    return layer.where?.(path) ?? `${layer.name}: ${dotted(path)}`;
  };
  throw settingsError(error.issues.flatMap((issue) => messagesOf(issue, values, where)));
}

/** The values, if each is valid by itself. What they leave out, another layer may state. */
export function checked(values: Values, where: (path: Path) => string): Values {
  const issues = (SettingsFile.safeParse(values).error?.issues ?? []).filter((issue) => {
    const value = valueAt(values, issue.path as Path);
    const isInList = issue.path.some((key) => typeof key === 'number');
    return isInList || (value !== undefined && !(issue.code === 'custom' && isRecord(value)));
  });
  const conflicting = displacedBy(values).filter((path) => valueAt(values, path) !== undefined);
  const messages = [
    ...issues.flatMap((issue) => messagesOf(issue, values, where)),
    ...conflicting
      .slice(0, 1)
      .map(
        (path) =>
          `${where(path)}: give either this or ${String(shapeAt(path)['x-instead-of'])}, not both.`,
      ),
  ];
  if (messages.length > 0) throw settingsError(messages);
  return values;
}

/** One setting, as it is typed on a command line. */
export function valuesFrom(key: string, text: string, folder: string): Values {
  const path = key.split('.');
  const isText = shapeAt(path).type === 'string' && text !== 'null';
  const values = withValue({}, path, isText ? text : readYaml(text, 'The value').value);
  return valueAt(values, path) === null ? values : (typed(values, folder) as Values);
}

/** An option of the command line, such as `--log-level` for `log_level`. */
export function flagLayer(key: string, value: unknown): Layer {
  const name = `--${key.replaceAll('_', '-')}`;
  return { name, values: checked(typed({ [key]: value }, '.') as Values, () => name) };
}

const settingsError = (messages: string[]): InputError =>
  new InputError(messages.join('\n'), 'bad-setting');

const TYPES: Partial<Record<string, string>> = {
  boolean: 'true or false',
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  array: 'a list',
  object: 'settings, each as "key: value"',
  record: 'entries, each as "name: value"',
};

/** A message never repeats a value, which may be a key. */
function messagesOf(issue: Issue, values: Values, where: (path: Path) => string): string[] {
  const path = issue.path as Path;
  // For a union, use the issues of the member whose type the value has.
  const meant =
    issue.code === 'invalid_union' &&
    issue.errors.find((form) =>
      form.every((each) => each.path.length > 0 || each.code !== 'invalid_type'),
    );
  if (meant)
    return meant.flatMap((each) =>
      messagesOf({ ...each, path: [...path, ...each.path] }, values, where),
    );
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => `${where([...path, key])}: ${adviceOn(key, path, values)}`);
  const { message } = (issue.code === 'invalid_key' && issue.issues[0]) || issue;
  const type =
    issue.code === 'invalid_type' && message.startsWith('Invalid') && TYPES[issue.expected];
  const cause = type
    ? `expected ${type}`
    : message.replace(/^Invalid \w+: /, '').replace(/\.$/, '');
  return [`${where(path)}: ${cause}.`];
}

function adviceOn(key: string, path: Path, values: Values): string {
  if (path.length === 2 && path[0] === 'instances' && Object.hasOwn(SHARED_KEYS, key))
    return 'this setting is for all instances, so put it at the top level. The address of Stash is `stash.url`.';
  if (/[:=]/.test(key)) return 'expected a colon and a space after the key.';
  const shape = shapeAt(path, values);
  const known = keysOf(shape);
  const misplaced = fixedSettings(shape).find((setting) => setting.path.at(-1) === key);
  const meant = misplaced ? dotted(misplaced.path) : nearest(key, known);
  return `no such setting. ${meant ? `Did you mean "${meant}"?` : `There are: ${known.join(', ')}.`}`;
}
