import type { Inputs } from '../../config/inputs.ts';
import { withValue, type Path, type Values } from '../../config/values.ts';
import { checked, type Layer } from './layers.ts';
import { fixedSettings, typed } from './shape.ts';

const secrets = fixedSettings()
  .filter(({ path, shape }) => shape.writeOnly && shape.type === 'string' && path[0] !== 'stash')
  .map(({ path }): [string, Path] => [`STEWARD_${path.join('_').toUpperCase()}`, path]);

/** The setting that each variable sets. Every secret outside a list has one. */
export const VARIABLES: Record<string, Path> = {
  STASH_URL: ['stash', 'url'],
  STASH_API_KEY: ['stash', 'api_key'],
  STEWARD_DATA: ['data'],
  STEWARD_HOST: ['host'],
  STEWARD_PORT: ['port'],
  STEWARD_URL: ['url'],
  STEWARD_PUBLIC_URL: ['public_url'],
  ...Object.fromEntries(secrets),
};

export function readVariables(inputs: Inputs, names: string[]): Layer[] {
  return names.flatMap((name) => {
    const variable = inputs.variable(name);
    if (!variable) return [];
    const where = (): string => variable.from;
    const values = typed(
      withValue({}, VARIABLES[name] ?? [], variable.text),
      inputs.folder,
    ) as Values;
    return { name: variable.from, values: checked(values, where), where };
  });
}
