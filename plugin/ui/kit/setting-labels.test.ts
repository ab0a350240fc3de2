import { describe, expect, it } from 'vitest';
import { fixedSettings, SETTINGS_SHAPE as schema } from '../../../sidecar/app/settings/shape.ts';
import { messageParts, settingLabel } from './setting-labels.ts';
import { settingsPagesOf } from './settings-pages.ts';

const small = {
  properties: {
    port: { title: 'Port' },
    stash: { title: 'Stash', properties: { api_key: { title: 'API key' } } },
    endpoints: { title: 'Stash-Boxes', items: { properties: { api_key: { title: 'API key' } } } },
    policies: { title: 'Field policies' },
    tags: { title: 'Declared tags' },
    update_days: { title: 'Days' },
    schedules: { title: 'Schedules', properties: { sync: { title: 'Sync' } } },
    watch: {
      title: 'Watch folder',
      properties: {
        destination: { title: 'Destination' },
        min_size: {},
        rules: { title: 'Rules', items: { properties: { template: { title: 'Template' } } } },
        channels: {
          title: 'Channels',
          additionalProperties: { anyOf: [{ properties: { url: { title: 'Address' } } }] },
        },
      },
    },
  },
};

describe('the label of a setting', () => {
  it.each([
    ['watch.destination', 'Watch folder > Destination'],
    ['watch.min_size', 'Watch folder > Min size'],
    ['watch.rules.0.template', 'Watch folder > Rules > item 1 > Template'],
    ['watch.channels.home.url', 'Watch folder > Channels > home > Address'],
    ['port', 'General > Port'],
    ['stash.api_key', 'General > Stash > API key'],
    ['update_days', 'Schedules > Days'],
    ['endpoints', 'Stash-Boxes'],
    ['policies.scene.title', 'Field policies > Scenes > Title'],
  ])('names the page and the label of %s', (key, label) => {
    expect(settingLabel(small, key)).toBe(`Settings > ${label}`);
  });

  it.each([
    'tags',
    'watch',
    'watch.nothing',
    'watch.constructor',
    'watch.destination.more',
    'endpoints.0.api_key',
    'policies.scene.nothing',
    'instances.home.port',
    'steward.yml',
  ])('is not given for %s', (key) => {
    expect(settingLabel(small, key)).toBeUndefined();
  });

  it('exists for every real setting but the declared tags and studios', () => {
    const keys = fixedSettings()
      .filter(({ shape }) => !shape.properties)
      .map(({ path }) => path.join('.'));
    expect(keys.filter((key) => !settingLabel(schema, key))).toEqual(['tags', 'studios']);
  });
});

describe('a message', () => {
  const shown = (message, root) =>
    messageParts(message, root)
      .map(({ type, text }) => (type === 'text' ? text : `[${type} ${text}]`))
      .join('');

  it.each([
    [
      'Set `port` in `steward.yml`.',
      'Set [setting Settings > General > Port (port)] in [code steward.yml].',
    ],
    ['Set `port`.', 'Set [setting Settings > General > Port].'],
    ['One ` is text.', 'One ` is text.'],
    ['Only port and watch.destination.', 'Only port and watch.destination.'],
    ['kites.mp4: it has no title.', 'kites.mp4: it has no title.'],
    [
      'update_days: expected a day.\nstash.api_key: expected text.',
      '[setting Settings > Schedules > Days]: expected a day.\n[setting Settings > General > Stash > API key]: expected text.',
    ],
  ])('shows %j', (message, expected) => {
    expect(shown(message, small)).toBe(expected);
  });

  it('keeps its keys while the schema is not loaded', () => {
    expect(shown('Set `port`.', undefined)).toBe('Set [code port].');
  });
});

it('lists the Stash-Boxes first, and publishing and upkeep last', () => {
  const keys = settingsPagesOf(schema).pages.map(({ key }) => key);
  expect(keys[0]).toBe('endpoints');
  expect(keys.slice(-6).join(' ')).toBe('publish plex schedules notifications backups retention');
});
