import { sameEndpoint } from '../../../../sidecar/model/compare.ts';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import type { Origin } from '../../../../sidecar/model/statement.ts';
import type { Kind } from '../../../../sidecar/model/values.ts';
import { humanize, isWebAddress, LONG_CACHE, pluralOf, useApi } from '../../kit/index.ts';

/** The sources whose id is not the word that the pages use. */
const SOURCE_LABELS: Partial<Record<string, string>> = {
  upstream: 'Sync',
  mapping: 'Mapping file',
  nfo: 'NFO file',
  scrapers: 'Scraper',
  declared: 'Settings file',
};

export const sourceLabel = (source: string): string => SOURCE_LABELS[source] ?? humanize(source);

/** The subject of "… had" on a card. A file's name would be too long there. */
export function sourceNameOf(
  { type, place }: Origin,
  placeName: (place: string) => string,
): string {
  if (type === 'mapping' || type === 'nfo') return 'The file';
  if (type === 'plex') return 'Plex';
  if (type === 'scraper') return 'The scraper';
  const name = placeName(place);
  return isWebAddress(name) ? 'The Stash-Box' : name;
}

/** Names a Stash-Box as Stash does, and a file without its folders. */
export function usePlaceNames(): (place: string) => string {
  const endpoints = useApi('GET /overview', {}, LONG_CACHE).data?.endpoints ?? [];
  return (place) =>
    endpoints.find(({ endpoint }) => sameEndpoint(endpoint, place))?.name ??
    (isWebAddress(place) ? place : fileNameOf(place));
}

/** The entity's page on the Stash-Box. */
export function pageOf(kind: Kind, { type, place, id }: Origin): string | undefined {
  if (type !== 'link') return undefined;
  return `${place.replace(/\/graphql\/*$/, '')}/${pluralOf(kind)}/${encodeURIComponent(id)}`;
}
