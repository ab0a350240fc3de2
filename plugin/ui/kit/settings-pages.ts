// Which page of Settings shows which setting. The Settings page and the messages both use this.
import { titleOf, type Schema } from './settings-schema.ts';

export interface SettingsPage {
  key: string;
  label: string;
  schema: Schema;
}

/** These are top-level settings, but the Schedules page shows them. */
export const USUAL_TIMES = ['update_days', 'update_times'];

/** Declared tags and studios can only be edited in the settings file. */
const NOT_SHOWN = ['tags', 'studios'];

/** These have a page of their own, although they are a list and a map and not groups. */
const OWN_PAGE = ['endpoints', 'policies'];

/**
 * Publishing follows the pages about files, and upkeep comes last. Other pages keep the schema's
 * order.
 */
const LAST_PAGES = ['publish', 'plex', 'schedules', 'notifications', 'backups', 'retention'];

/** Each group of settings has a page. The other settings, such as the port, share "General". */
export function settingsPagesOf(root: Schema): { pages: SettingsPage[]; general: SettingsPage } {
  const shown = Object.entries(root.properties ?? {})
    .map(([key, schema]) => ({ key, label: titleOf(schema, [key]), schema }))
    .filter(({ key }) => !NOT_SHOWN.includes(key) && !USUAL_TIMES.includes(key))
    .filter(({ schema: { properties } }) => !properties || Object.keys(properties).length > 0);
  const pages = shown
    .filter(({ key, schema }) => OWN_PAGE.includes(key) || (schema.properties && key !== 'stash'))
    .toSorted((a, b) => LAST_PAGES.indexOf(a.key) - LAST_PAGES.indexOf(b.key));
  const others = shown.filter((each) => !pages.includes(each));
  const properties = Object.fromEntries(others.map(({ key, schema }) => [key, schema]));
  const label = 'General';
  return { pages, general: { key: 'general', label, schema: { title: label, properties } } };
}
