// The settings that belong to no feature. `app/settings/schema.ts` joins them with the features' own.
import envPaths from 'env-paths';
import { z } from 'zod';
import { findField, GENDERS } from '../model/fields.ts';
import { LEVELS } from '../model/log.ts';
import { Kind } from '../model/values.ts';
import type { TimedSettings } from './schedules.ts';
import {
  about,
  Address,
  DESTINATION,
  FILE_ONLY,
  flag,
  PATH,
  SECRET,
  section,
} from './setting-types.ts';

export const Policy = z.enum(['ignore', 'review', 'apply']);
export type Policy = z.infer<typeof Policy>;

const Policies = z.partialRecord(Kind, z.record(z.string(), Policy)).check(({ value, issues }) => {
  for (const kind of Kind.options) {
    for (const name of Object.keys(value[kind] ?? {}).filter((each) => !findField(kind, each))) {
      const message = `a ${kind} has no such field`;
      issues.push({ code: 'custom', message, path: [kind, name], input: name });
    }
  }
});

const ApiKey = z.string().regex(/^[!-~]*$/, 'expected a key, which has no spaces or line breaks');

const Endpoint = z
  .strictObject({
    endpoint: z
      .string()
      .meta({ ...about('Stash-Box', "Its address, as in Stash's settings."), ...DESTINATION }),
    api_key: ApiKey.optional().meta({
      ...about(
        'API key',
        'Only for a Stash-Box that is not set up in Stash, or to work without Stash.',
      ),
      ...SECRET,
    }),
    name: z
      .string()
      .min(1)
      .optional()
      .meta(about('Name', 'Only for a Stash-Box that is not set up in Stash.')),
    sync: flag(true, 'Sync', 'Propose the changes that are made on this Stash-Box.'),
    identify: flag(true, 'Identify', 'Use this Stash-Box to identify scenes.'),
    max_requests_per_minute: z
      .int()
      .positive()
      .optional()
      .meta(
        about(
          'Requests a minute',
          "The most requests that Steward sends to it. By default the limit in Stash's settings, or 240.",
        ),
      ),
  })
  .refine(
    ({ endpoint, api_key }) => !api_key || /^https?:$/.test(URL.parse(endpoint)?.protocol ?? ''),
    {
      path: ['endpoint'],
      error: 'expected an address that starts with http:// or https://',
    },
  );

const LibraryPath = z.strictObject({
  stash: z.string().min(1).meta(about('In Stash', 'The folder as Stash sees it.')),
  local: z
    .string()
    .min(1)
    .meta({ ...about('Here', 'The same folder as Steward sees it.'), ...PATH }),
});

export const DEFAULT_STASH_URL = 'http://localhost:9999';

/** How Steward starts. These come from the environment or the file, never from the UI. */
export const START_UP_SETTINGS = {
  stash: section('Stash', {
    url: Address.default(DEFAULT_STASH_URL).meta(about('Address', 'Where you open Stash.')),
    api_key: ApiKey.default('').meta({
      ...about('API key', 'Needed when Stash has a login.'),
      ...SECRET,
    }),
  }),
  host: z.string().default('127.0.0.1').meta(about('Host', 'The address that Steward listens on.')),
  port: z
    .int()
    .min(0)
    .max(65535)
    .default(9797)
    .meta(about('Port', 'The port that Steward listens on.')),
  url: Address.optional().meta(
    about(
      'Address for Stash',
      'The address at which Stash reaches Steward. If it is not set, Steward finds it.',
    ),
  ),
  public_url: Address.optional().meta(
    about(
      'Address for browsers',
      'The address at which browsers reach Steward, if it is behind a proxy.',
    ),
  ),
  data: z
    .string()
    .optional()
    .meta({
      ...about(
        'Data folder',
        "Where Steward keeps its data. By default, in the user's data folder.",
      ),
      ...PATH,
    }),
  log_level: z.enum(LEVELS).default('info').meta(about('Log level', 'How much is logged.')),
  request_timeout: z
    .number()
    .positive()
    .max(3600)
    .default(30)
    .meta(about('Request timeout', 'Seconds to wait for a server.')),
  watch_config: flag(
    false,
    'Watch the settings',
    'Reload `steward.yml` when it, or a file that it names, changes.',
  ),
};

/** What Steward sees of the library, and what every source must keep to. */
export const LIBRARY_SETTINGS = {
  paths: z
    .array(LibraryPath)
    .default([])
    .meta({
      ...about(
        'Library paths',
        'Folders that have a different path for Steward than for Stash, as in a container.',
      ),
      ...FILE_ONLY,
    }),
  endpoints: z
    .array(Endpoint)
    .default([])
    .meta(
      about(
        'Stash-Boxes',
        "In order of priority. Those that are not listed here come last, in Stash's order.",
      ),
    ),
  policies: Policies.default({}).meta(
    about(
      'Field policies',
      'What happens to changes, for each kind of entry and each field: `ignore` them, `review` them (the default), or let scheduled runs `apply` the safe ones.',
    ),
  ),
  exclude: section('Exclusions', {
    tags: z
      .array(z.string())
      .default([])
      .meta(
        about(
          'Excluded tags',
          'Steward never adds or removes these tags. `*` stands for any text.',
        ),
      ),
    genders: z
      .array(z.enum(GENDERS))
      .default([])
      .meta(
        about('Excluded genders', 'Steward never adds or removes performers of these genders.'),
      ),
  }),
};

/** The values of some sections of the settings. */
export type ValuesOf<Sections extends z.ZodRawShape> = z.infer<z.ZodObject<Sections>>;

export type CoreSettings = ValuesOf<typeof START_UP_SETTINGS & typeof LIBRARY_SETTINGS> &
  TimedSettings;

/** The settings as a feature sees them: the core ones, and the sections that it names. */
export type SettingsWith<Sections extends z.ZodRawShape> = CoreSettings & ValuesOf<Sections>;

export const dataFolderOf = ({ data }: Pick<CoreSettings, 'data'>): string =>
  data || envPaths('steward', { suffix: '' }).data;

/** These belong to the process, so one instance cannot have its own. */
export const SHARED_KEYS = { host: true, port: true, log_level: true, watch_config: true } as const;
