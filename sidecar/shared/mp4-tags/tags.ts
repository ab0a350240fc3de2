// A published record as the mp4 tags that Apple TV, Plex and Jellyfin read.
import type { Image } from '../../lib/http/download.ts';
import type { Mp4 } from '../../lib/media/mp4/file.ts';
import { DATA_TYPES, item, valueOf } from '../../lib/media/mp4/items.ts';
import type { PublishedRecord } from '../record/record.ts';
import { plistOf } from './plist.ts';

interface Extras {
  url?: string;
  /** JPEG or PNG. */
  cover?: Image;
}

const PEOPLE = '----:com.apple.iTunes:iTunMOVI';
const ADDRESS = '----:com.apple.iTunes:URL';
const CERTIFICATE = '----:com.apple.iTunes:iTunEXTC';
/** Lists the tags that Steward wrote, so that it can later remove those, and only those. */
const OWN = '----:stash-steward:steward';
/**
 * Steward puts the studio, collections and URL in these tags, because players look there. People
 * also use them for their usual purpose, so a value that Steward did not write is kept.
 */
const REPURPOSED_TAGS = ['cprt', 'tvnn', '©alb', '©cmt'];

const MOVIE = 9;
const SHORT_DESCRIPTION = 255;
/** The sizes that Apple counts as 720p, 1080p and 4K. */
const HD = [
  [1280, 720],
  [1920, 1080],
  [3840, 2160],
] as const;
const CERTIFICATES: Partial<Record<string, number>> = {
  G: 100,
  PG: 200,
  'PG-13': 300,
  R: 400,
  'NC-17': 500,
};

/** The tags that must change, by name. Null removes one. */
export function changesFor(
  mp4: Mp4,
  record: PublishedRecord,
  extras: Extras,
): Map<string, Buffer | null> {
  const textIn = (name: string): string | undefined => valueOf(mp4.items.get(name))?.toString();
  const wanted = tagsOf(mp4, record, extras);
  const own = textIn(OWN)?.split(' ') ?? [];
  for (const name of REPURPOSED_TAGS) if (textIn(name) && !own.includes(name)) wanted.delete(name);
  const stale = own.filter((name) => !wanted.has(name));
  const shared = texts({
    [PEOPLE]: plistOf(record, textIn(PEOPLE)),
    [OWN]: [...wanted.keys()].join(' '),
  });
  return new Map([
    ...[...wanted, ...shared].filter(([name, bytes]) => !mp4.items.get(name)?.equals(bytes)),
    ...stale.filter((name) => mp4.items.has(name)).map((name) => [name, null] as const),
  ]);
}

function tagsOf(mp4: Mp4, record: PublishedRecord, { url, cover }: Extras): Map<string, Buffer> {
  const { date, summary, studio, contentRating } = record;
  const [long, short] = [Math.max(mp4.width, mp4.height), Math.min(mp4.width, mp4.height)];
  const definition = HD.filter(([width, height]) => long >= width || short >= height).length;
  const tags = new Map(
    texts({
      '©nam': record.title,
      // At noon, it is the same day in nearly every time zone.
      '©day': date?.length === 10 ? `${date}T12:00:00Z` : date?.slice(0, 4),
      cprt: studio,
      tvnn: studio,
      '©ART': record.cast.map(({ name }) => name).join(', '),
      desc: summary && Array.from(summary).slice(0, SHORT_DESCRIPTION).join(''),
      ldes: summary,
      '©gen': slashed(record.genres),
      '©alb': slashed(record.collections.map(({ name }) => name)),
      '©cmt': url,
      [ADDRESS]: url,
      [CERTIFICATE]:
        contentRating && `mpaa|${contentRating}|${String(CERTIFICATES[contentRating] ?? 0)}|`,
    }),
  );
  tags.set('stik', item('stik', DATA_TYPES.integer, Buffer.of(MOVIE)));
  tags.set('hdvd', item('hdvd', DATA_TYPES.integer, Buffer.of(definition)));
  const coverType = cover?.type === 'image/png' ? DATA_TYPES.png : DATA_TYPES.jpeg;
  return cover ? tags.set('covr', item('covr', coverType, cover.bytes)) : tags;
}

const texts = (values: Record<string, string | undefined>): [string, Buffer][] =>
  Object.entries(values).flatMap(([name, text]): [string, Buffer][] =>
    text ? [[name, item(name, DATA_TYPES.text, Buffer.from(text.replaceAll('\0', '')))]] : [],
  );

/**
 * Plex and Jellyfin split at a slash, so a slash inside a name is replaced by a similar character.
 */
const slashed = (names: string[]): string =>
  names.map((name) => name.replaceAll('/', '\u2215')).join('/');
