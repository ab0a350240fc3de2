// Walks the settings' JSON Schema, for what zod does not say of a single key.
import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { z } from 'zod';
import { valueAt, type Path, type Values } from '../../config/values.ts';
import { isRecord } from '../../model/collections.ts';
import { SettingsFile } from './schema.ts';

export type Shape = z.core.JSONSchema.JSONSchema;

export const FILE_SHAPE: Shape = z.toJSONSchema(SettingsFile, { io: 'input' });

const { includes, instances, ...properties } = FILE_SHAPE.properties ?? {};
export const SETTINGS_SHAPE: Shape = { ...FILE_SHAPE, properties };

export const asShape = (value: unknown): Shape => (isRecord(value) ? value : {});

export const variantsOf = (shape: Shape): Shape[] =>
  (shape.oneOf ?? shape.anyOf ?? []).filter(({ type }) => type !== 'null');

/**
 * For a union, the member that the value matches. If that is unclear, the keys of all its members.
 */
function formOf(shape: Shape, value: unknown): Shape {
  const variants = variantsOf(shape);
  const type = Array.isArray(value) ? 'array' : isRecord(value) ? 'object' : undefined;
  const fitting = variants.filter(
    (variant) =>
      (type ? variant.type === type : variant.type !== 'array' && variant.type !== 'object') &&
      Object.entries(variant.properties ?? {}).every(([key, child]) => {
        const words = wordsOf(asShape(child));
        return (
          words.length === 0 ||
          !variant.required?.includes(key) ||
          words.includes(inAnyCase(String(valueAt(value, [key])), words))
        );
      }),
  );
  const forms = fitting.length > 0 ? fitting : variants;
  if (forms.length === 0) return shape;
  const keys = forms.toReversed().flatMap((form) => Object.entries(form.properties ?? {}));
  return {
    ...forms[0],
    ...(keys.length > 0 && { properties: Object.fromEntries(keys) }),
    ...shape,
  };
}

function childOf(shape: Shape, key: string | number, value: unknown): Shape {
  const child =
    typeof key === 'number'
      ? shape.items
      : (valueAt(shape.properties, [key]) ?? shape.additionalProperties);
  return { ...formOf(asShape(child), value), ...(shape.writeOnly && { writeOnly: true }) };
}

/** `values` tell which form a union on the way has. */
export const shapeAt = (path: Path, values: Values = {}): Shape =>
  path.reduce<Shape>(
    (shape, key, index) => childOf(shape, key, valueAt(values, path.slice(0, index + 1))),
    FILE_SHAPE,
  );

export const keysOf = (shape: Shape): string[] => [
  ...Object.keys(shape.properties ?? {}),
  ...wordsOf(asShape(shape.propertyNames)),
];

export const wordsOf = (shape: Shape): string[] =>
  (shape.enum ?? [shape.const]).filter((word) => typeof word === 'string');

/** A value among the settings, however deep. */
export interface Setting {
  path: Path;
  value: unknown;
  shape: Shape;
  parent?: Setting;
}

/** Every value, each before those within it. */
export function settingsIn(values: Values): Setting[] {
  const within = (parent: Setting): Setting[] => {
    const { value: holder } = parent;
    const entries: [string | number, unknown][] = Array.isArray(holder)
      ? [...holder.entries()]
      : Object.entries(isRecord(holder) ? holder : {});
    return entries.flatMap(([key, value]) => {
      const setting = {
        path: [...parent.path, key],
        value,
        shape: childOf(parent.shape, key, value),
        parent,
      };
      return [setting, ...within(setting)];
    });
  };
  return within({ path: [], value: values, shape: FILE_SHAPE });
}

/** Every setting that has a fixed place, whether or not it is set: those outside lists and maps. */
export function fixedSettings(
  shape = SETTINGS_SHAPE,
  prefix: Path = [],
): Pick<Setting, 'path' | 'shape'>[] {
  return Object.keys(shape.properties ?? {}).flatMap((key) => {
    const child = { path: [...prefix, key], shape: childOf(shape, key, undefined) };
    return [child, ...fixedSettings(child.shape, child.path)];
  });
}

const BOOLEANS = new Map([
  ...['true', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', 'no', 'off'].map((word) => [word, false] as const),
]);

/**
 * Converts text from files and the environment to each setting's type. A value that cannot be
 * converted stays as it is, for validation to report.
 */
export function typed(value: unknown, folder: string, shape = FILE_SHAPE): unknown {
  if (shape.type === 'array') {
    return (Array.isArray(value) ? value : [value])
      .filter((item) => item !== null)
      .map((item) => typed(item, folder, childOf(shape, 0, item)));
  }
  if (isRecord(value)) {
    // A key that the user named, such as an instance, counts even if it has no value.
    const isNamed = keysOf(shape).length === 0 && childOf(shape, '', {}).type === 'object';
    const stated = Object.entries(value).filter(([, each]) => isNamed || each !== null);
    const entries = stated.map(([written, each]) => {
      const key = inAnyCase(written, keysOf(shape));
      return [key, typed(each ?? {}, folder, childOf(shape, key, each))];
    });
    return Object.fromEntries(entries) as Values;
  }
  if (typeof value !== 'string') return value;
  const text = value.trim();
  if (shape.type === 'boolean') return BOOLEANS.get(text.toLowerCase()) ?? text;
  if (shape.type === 'number' || shape.type === 'integer')
    return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
  return shape.format === 'path' && text ? pathFrom(folder, text) : inAnyCase(text, wordsOf(shape));
}

export const pathFrom = (folder: string, text: string): string =>
  resolve(folder, text.replace(/^~(?=$|[/\\])/, homedir));

const inAnyCase = (word: string, words: string[]): string =>
  words.find((each) => each.toLowerCase() === word.trim().toLowerCase()) ?? word;
