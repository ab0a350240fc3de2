// steward.yml, and the files that it names.
import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Inputs } from '../../config/inputs.ts';
import { dotted, valueAt, withValue, type Path, type Values } from '../../config/values.ts';
import { readYaml } from '../../lib/text/yaml.ts';
import { isRecord } from '../../model/collections.ts';
import { InputError } from '../../model/errors.ts';
import { checked, type Layer } from './layers.ts';
import { pathFrom, settingsIn, shapeAt, typed } from './shape.ts';

type Where = (path: Path) => string;

const settingError = (message: string): InputError => new InputError(message, 'bad-setting');

/** The layers of a file: those that it includes, and then its own. Later layers win. */
export function readFile(
  inputs: Inputs,
  file: string,
  namedBy: string,
  includers: string[] = [],
): Layer[] {
  const text = inputs.text(file, namedBy);
  const chain = [...includers, realpathSync(file)];
  if (new Set(chain).size < chain.length)
    throw settingError(
      `${namedBy}: these files include each other in a cycle: ${chain.join(' > ')}. Take one of the includes out.`,
    );

  const document = readYaml(text, file);
  const written = document.value ?? {};
  if (!isRecord(written))
    throw settingError(`${file}, line 1: expected settings, such as "port: 9797".`);
  const lineOf = (path: Path): number =>
    document.lineOf(asWritten(written, path)) ?? (path.length > 0 ? lineOf(path.slice(0, -1)) : 1);
  // If the space after the colon is missing, the key holds the value too, which may be a secret.
  const where: Where = (path) =>
    `${file}, line ${String(lineOf(path))}: ${dotted(path).replace(/([:=]).+/s, '$1…')}`;

  const folder = dirname(file);
  const stated = typed(withVariables(written, inputs, where), folder) as Values;
  const { includes = [], ...values } = checked(
    withSecretFiles(stated, inputs, folder, where),
    where,
  );
  const included = (includes as string[]).flatMap((other, index) =>
    readFile(inputs, other, where(['includes', index]), chain),
  );
  return [...included, { name: file, values, where }];
}

/** Keys may be written in any letter case. */
function asWritten(value: unknown, [key, ...rest]: Path): Path {
  if (key === undefined) return [];
  const keys = isRecord(value) && !Object.hasOwn(value, key) ? Object.keys(value) : [];
  const written = keys.find((each) => each.toLowerCase() === String(key).toLowerCase()) ?? key;
  return [written, ...asWritten(valueAt(value, [written]), rest)];
}

/** A value that is `${NAME}` and nothing else stands for that variable. */
function withVariables(values: Values, inputs: Inputs, where: Where): Values {
  return settingsIn(values).reduce((all, { path, value }) => {
    const [, name] = (typeof value === 'string' && /^\$\{(\w+)\}$/.exec(value.trim())) || [];
    if (!name) return all;
    const variable = inputs.variable(name);
    if (!variable) throw settingError(`${where(path)}: set the variable ${name}, or ${name}_FILE.`);
    return withValue(all, path, variable.text);
  }, values);
}

/** Any secret, such as `api_key`, may be given as `api_key_file`. */
function withSecretFiles(values: Values, inputs: Inputs, folder: string, where: Where): Values {
  return settingsIn(values).reduce((all, { path, value }) => {
    const [, key] = /^(.+)_file$/i.exec(String(path.at(-1))) ?? [];
    const secret = key && path.with(-1, key.toLowerCase());
    if (!secret || !shapeAt(secret, values).writeOnly) return all;
    if (typeof value !== 'string')
      throw settingError(`${where(path)}: expected the path of a file.`);
    if (valueAt(values, secret))
      throw settingError(`${where(path)}: give either this or ${key}, not both.`);
    const text = inputs.text(pathFrom(folder, value), where(path)).trim();
    return withValue(withValue(all, path, undefined), secret, text);
  }, values);
}
