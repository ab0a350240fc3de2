// A published record as the movie NFO that Kodi, Jellyfin, Emby and Plex's NFO agent all read.
import { createHash } from 'node:crypto';
import { uniqueBy } from '../../model/collections.ts';
import type { FileDetails, SceneDetails } from '../../model/scene.ts';
import type { PublishedRecord } from '../record/record.ts';
import { branch, leaf, XML_DECLARATION } from '../record/xml.ts';

export interface RenderedNfo {
  text: string;
  /**
   * A hash of the rest of the text. It is written into the file, so Steward recognises the file
   * after a move.
   */
  stamp: string;
}

const STAMP = / {2}<steward>(\w+)<\/steward>\n/;

export function renderNfo(
  record: PublishedRecord,
  scene: Pick<SceneDetails, 'id' | 'links'>,
  video: Pick<FileDetails, 'duration'> = {},
): RenderedNfo {
  const { date, cast } = record;
  const elements = [
    leaf('title', record.title),
    leaf('plot', record.summary),
    // Jellyfin and Emby take nothing but a whole date here.
    leaf('premiered', date?.length === 10 ? date : undefined),
    leaf('year', date?.slice(0, 4)),
    leaf('runtime', Math.round((video.duration ?? 0) / 60) || undefined),
    leaf('studio', record.studio),
    leaf('director', record.director),
    leaf('mpaa', record.contentRating),
    leaf('rating', record.rating?.toFixed(1)),
    leaf('userrating', record.userRating),
    ...record.genres.map((genre) => leaf('genre', genre)),
    ...record.collections.map(({ name }) => branch('set', leaf('name', name))),
    // Kodi reads `order`, and Emby `sortorder`.
    ...cast.map(({ name }, index) =>
      branch('actor', leaf('name', name), leaf('order', index), leaf('sortorder', index)),
    ),
    ...idsOf(scene).map(([type, id], index) =>
      leaf('uniqueid', id, { type, ...(index === 0 && { default: 'true' }) }),
    ),
  ];
  const textWith = (last: string[]): string =>
    [XML_DECLARATION, ...branch('movie', ...elements, last), ''].join('\n');
  const stamp = stampOf(textWith([]));
  return { text: textWith(leaf('steward', stamp)), stamp };
}

/**
 * Who wrote an NFO file. Line endings and a byte-order mark are ignored, since copying can change
 * them.
 */
export function authorOf(bytes: Buffer): 'steward' | 'edited' | 'foreign' {
  const text = plainText(bytes);
  const stamp = STAMP.exec(text)?.[1];
  if (stamp === stampOf(text.replace(STAMP, ''))) return 'steward';
  return text.includes('<steward>') ? 'edited' : 'foreign';
}

export const plainText = (bytes: Buffer): string =>
  new TextDecoder().decode(bytes).replaceAll('\r\n', '\n');

const stampOf = (text: string): string =>
  createHash('sha256').update(text).digest('hex').slice(0, 20);

/** A Stash-Box is named by its domain, as in `stashdb`. */
function idsOf({ id, links }: Pick<SceneDetails, 'id' | 'links'>): [string, string][] {
  const linked = links.flatMap((link): [string, string][] => {
    const site = URL.parse(link.endpoint)?.hostname.split('.').at(-2) ?? '';
    return /[a-z]/.test(site) ? [[site, link.id]] : [];
  });
  const own: [string, string][] = id ? [['stash', id]] : [];
  return uniqueBy([...own, ...linked], ([type]) => type);
}
