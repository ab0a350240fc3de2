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
      .meta({ ...about('Endpoint', "Its address, as in Stash's settings."), ...DESTINATION }),
    api_key: ApiKey.optional().meta({
      ...about('API key', 'For an endpoint that Stash lacks, or to work without a Stash.'),
      ...SECRET,
    }),
    name: z.string().min(1).optional().meta(about('Name', 'For an endpoint that Stash lacks.')),
    sync: flag(true, 'Sync', 'Follow its changes.'),
    identify: flag(true, 'Identify', 'Look scenes up in it.'),
    max_requests_per_minute: z
      .int()
      .positive()
      .optional()
      .meta(about('Requests a minute', "In place of the rate in Stash's settings, or 240.")),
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
    about('Address for Stash', 'How Stash reaches Steward. Worked out when unset.'),
  ),
  public_url: Address.optional().meta(
    about('Address for browsers', 'How browsers reach Steward, behind a proxy.'),
  ),
  data: z
    .string()
    .optional()
    .meta({ ...about('Data folder', "By default the user's data folder."), ...PATH }),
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
      ...about('Library paths', 'Folders that Steward sees under another path than Stash does.'),
      ...FILE_ONLY,
    }),
  endpoints: z
    .array(Endpoint)
    .default([])
    .meta(about('Endpoints', "In order of priority. Those not listed follow, in Stash's order.")),
  policies: Policies.default({}).meta(
    about(
      'Field policies',
      'By kind and field: `ignore`, `review` (the default), or `apply` when safe, in scheduled runs.',
    ),
  ),
  exclude: section('Exclusions', {
    tags: z
      .array(z.string())
      .default([])
      .meta(about('Excluded tags', 'Never added or removed. `*` stands for any text.')),
    genders: z
      .array(z.enum(GENDERS))
      .default([])
      .meta(about('Excluded genders', 'Such performers are never added or removed.')),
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
