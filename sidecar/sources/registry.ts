import { declaredSource } from '../features/declared/source.ts';
import { identifySource } from '../features/identify/source.ts';
import { mappingSource } from '../features/mappings/source.ts';
import { nfoSource } from '../features/nfo/source.ts';
import { plexSource } from '../features/plex/source.ts';
import { scraperSource } from '../features/scrapers/source.ts';
import type { Source } from '../core/source.ts';
import { upstreamSource } from '../features/sync/source.ts';

/** A source is a folder beside this file, and a line here. */
export const SOURCES: readonly Source[] = [
  upstreamSource,
  identifySource,
  mappingSource,
  declaredSource,
  scraperSource,
  nfoSource,
  plexSource,
];
