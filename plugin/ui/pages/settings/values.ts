// Reads and edits the values of the settings.
import { isRecord } from '../../../../sidecar/model/collections.ts';
import { simplify, type Schema } from '../../kit/settings-schema.ts';

export type Path = readonly string[];
export type Values = Record<string, unknown>;

export function valueAt(values: unknown, path: Path): unknown {
  return path.reduce((value, key) => (isRecord(value) ? value[key] : undefined), values);
}

export function withValue(values: unknown, [key, ...rest]: Path, value: unknown): unknown {
  if (key === undefined) return value;
  const record = isRecord(values) ? values : {};
  return { ...record, [key]: withValue(record[key], rest, value) };
}

/**
 * The patch for `PATCH /settings` that turns `saved` into `edited`. Undefined if they are the same.
 */
export function patchOf(saved: unknown, edited: unknown): unknown {
  if (!isRecord(edited)) {
    return JSON.stringify(saved) === JSON.stringify(edited) ? undefined : (edited ?? null);
  }
  const before = isRecord(saved) ? saved : {};
  const changes = Object.keys({ ...before, ...edited })
    .map((key) => [key, patchOf(before[key], edited[key])])
    .filter(([, change]) => change !== undefined);
  return changes.length > 0 ? Object.fromEntries(changes) : undefined;
}

/** A new member for a list or a map. */
export function blankOf(schema: Schema): unknown {
  const { type, properties = {}, ...rest } = simplify(schema);
  if (rest.default !== undefined) return rest.default;
  if (type === 'object') {
    return Object.fromEntries(
      Object.entries(properties).map(([key, each]) => [key, blankOf(each)]),
    );
  }
  return rest.enum?.[0] ?? { array: [], boolean: false }[String(type)];
}
