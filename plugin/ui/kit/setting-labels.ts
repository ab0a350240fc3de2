// The sidecar names a setting by its key. The pages name it as the Settings page does.
import { isRecord } from '../../../sidecar/model/collections.ts';
import { findField, KINDS } from '../../../sidecar/model/fields.ts';
import { humanize, pluralOf } from './format.ts';
import { settingsPagesOf, USUAL_TIMES } from './settings-pages.ts';
import { simplify, titleOf, type Schema } from './settings-schema.ts';

export type MessagePart =
  { type: 'text' | 'code'; text: string } | { type: 'setting'; text: string; key: string };

/** Text in backticks, or the key that starts each line of an error about invalid settings. */
const MARKED = /(`[^`]+`|^[a-z]+[._][\w.-]+(?=: ))/m;

/** A message that sends the user to the settings file or a terminal must give the key as well. */
const NEEDS_KEY = /steward\.yml|config set/;

export const mayNameSetting = (message: string): boolean => MARKED.test(message);

/** Splits a message into text, code and settings. Without a schema, every key stays as it is. */
export function messageParts(message: string, root: Schema | undefined): MessagePart[] {
  return message.split(MARKED).map((text, index): MessagePart => {
    if (index % 2 === 0) return { type: 'text', text };
    const key = text.replaceAll('`', '');
    const label = root && settingLabel(root, key);
    if (label) {
      return { type: 'setting', text: NEEDS_KEY.test(message) ? `${label} (${key})` : label, key };
    }
    return { type: key === text ? 'text' : 'code', text: key };
  });
}

/**
 * Such as "Settings > Watch folder > Destination". Undefined if the Settings page does not show it.
 */
export function settingLabel(root: Schema, key: string): string | undefined {
  const labels = labelsOf(root, key.split('.'));
  return labels && ['Settings', ...labels].join(' > ');
}

function labelsOf(root: Schema, path: string[]): string[] | undefined {
  const [first = '', ...rest] = path;
  // The name of a group, such as `nfo` or `backups`, is also used for a value or a folder.
  if (rest.length === 0 && root.properties?.[first]?.properties) return undefined;
  const { pages, general } = settingsPagesOf(root);
  const onPage = (key: string, labels: string[] | undefined): string[] | undefined => {
    const page = [...pages, general].find((each) => each.key === key);
    return page && labels && [page.label, ...labels];
  };
  if (USUAL_TIMES.includes(first)) return onPage('schedules', labelsWithin(root, path));
  if (first === 'policies') return onPage(first, policyLabels(rest));
  // That page lists the Stash-Boxes of Stash, so it has no field for an item's address or key.
  if (first === 'endpoints') return onPage(first, rest.length === 0 ? [] : undefined);
  const page = pages.find(({ key }) => key === first);
  return page
    ? onPage(first, labelsWithin(page.schema, rest))
    : onPage(general.key, labelsWithin(general.schema, path));
}

function labelsWithin(parent: Schema, [key, ...rest]: string[]): string[] | undefined {
  if (key === undefined) return [];
  const child = childOf(simplify(parent), key);
  const labels = child && labelsWithin(child.schema, rest);
  return labels && [child.label, ...labels];
}

function childOf(parent: Schema, key: string): { label: string; schema: Schema } | undefined {
  const { properties = {}, items, additionalProperties } = parent;
  const schema = Object.hasOwn(properties, key) ? properties[key] : undefined;
  if (schema) return { label: titleOf(simplify(schema), [key]), schema };
  if (items && /^\d+$/.test(key)) return { label: `item ${Number(key) + 1}`, schema: items };
  // The user chooses the names in a map, such as the name of a notification channel.
  return isRecord(additionalProperties) ? { label: key, schema: additionalProperties } : undefined;
}

/** The schema of the policies has no titles: its page takes them from the fields. */
function policyLabels(path: string[]): string[] | undefined {
  if (path.length === 0) return [];
  const [kindName, fieldName] = path;
  const kind = KINDS.find((each) => each === kindName);
  if (!kind || path.length > 2) return undefined;
  const kindLabel = humanize(pluralOf(kind));
  if (fieldName === undefined) return [kindLabel];
  const field = findField(kind, fieldName);
  return field && [kindLabel, field.label];
}
