// The part of JSON Schema that zod writes for the settings.
import { humanize } from './format.ts';

export interface Schema {
  type?: string | string[];
  title?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  writeOnly?: boolean;
  format?: string;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  items?: Schema;
  uniqueItems?: boolean;
  anyOf?: Schema[];
}

/** A value that may also be null is edited as that value. */
export function simplify(schema: Schema): Schema {
  const [first] = schema.anyOf?.filter(({ type }) => type !== 'null') ?? [];
  const merged = { ...first, ...schema };
  return { ...merged, type: [merged.type].flat().find((type) => type !== 'null') };
}

export const titleOf = (schema: Schema, path: readonly string[]): string =>
  schema.title ?? humanize(path.at(-1) ?? '');
