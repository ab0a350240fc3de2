import { z } from 'zod';
import { about, flag, parsesWith, section } from '../../config/setting-types.ts';
import { NameParser } from '../../lib/names/parser.ts';
import { DATE_ORDERS } from '../../lib/text/dates.ts';

const SOURCES = ['nfo', 'endpoints', 'scrapers'] as const;

/** Those that are features with a `finder`, as against the Stash-Boxes. */
export const FINDER_SOURCES = SOURCES.filter((source) => source !== 'endpoints');

const NamePattern = z.string().check(parsesWith((text) => new NameParser({ patterns: [text] })));

export const IdentifySettings = section('Identification', {
  sources: z
    .array(z.enum(SOURCES))
    .refine((sources) => new Set(sources).size === sources.length, 'expected each source once')
    .default([...SOURCES])
    .meta(
      about(
        'Sources',
        'Tried in this order. `endpoints` means your Stash-Boxes. A source that is left out is not asked.',
      ),
    ),
  include_linked: flag(
    false,
    'Linked scenes too',
    'Look for them on the Stash-Boxes that they have no link to.',
  ),
  include_organized: flag(
    false,
    'Organised scenes too',
    'If off, scenes marked as organised are skipped.',
  ),
  saved_filter: z
    .string()
    .default('')
    .meta(
      about(
        'Saved filter',
        'The name of a saved scene filter in Stash. Its scenes are identified.',
      ),
    ),
  limit: z
    .int()
    .min(0)
    .default(0)
    .meta(
      about(
        'Scenes per run',
        'The most that one run tries. Scenes that were never tried come first. 0 is no limit.',
      ),
    ),
  mark_organized: flag(
    false,
    'Mark as organised',
    'Mark a scene as organised when its match is applied.',
  ),
  patterns: z
    .array(NamePattern)
    .default([])
    .meta(
      about(
        'Name patterns',
        'Regular expressions with the groups `studio`, `title`, `date`, `performers` or `code`.',
      ),
    ),
  date_order: z
    .enum(DATE_ORDERS)
    .optional()
    .meta(about('Date order', 'How to read a date such as (21.10.25).')),
  prefer_folder: flag(
    false,
    "Folder's name first",
    "If off, the folder's name is used only when the file's name has nothing to search for.",
  ),
  abbreviations: z
    .record(z.string(), z.string())
    .default({})
    .meta(
      about('Abbreviations', 'Short forms of studios in file names, such as `lf: Lantern Films`.'),
    ),
  undated_studios: z
    .array(z.string())
    .default([])
    .meta(about('Studios without dates', 'Their scenes are matched whatever the date.')),
  send_fingerprints: flag(
    false,
    'Allow sending fingerprints',
    'Only when you ask, and only for matches that you picked. Sending cannot be undone.',
  ),
});
export type IdentifySettings = z.infer<typeof IdentifySettings>;
