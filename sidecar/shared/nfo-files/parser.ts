// One NFO file's contents, in the flavours of Kodi, Jellyfin, Emby and namer.
import { isPresent, uniqueBy } from '../../model/collections.ts';
import { foldText, urlKey } from '../../model/compare.ts';
import type { Draft } from '../../model/statement.ts';
import type { Fields, Ref } from '../../model/values.ts';
import { isWebAddress, readClearDate, readGender } from '../../servers/stash/scraped-values.ts';
import { withoutEmptyFields } from '../../servers/stash/scraped.ts';
import type { NfoSettings } from './settings.ts';
import { decodeXml, parseElement, plainMarkup, XmlError, type Element } from './xml.ts';

export interface Nfo {
  fields: Fields;
  drafts: Draft[];
  /** Addresses and paths, the best for a wide cover first. */
  pictures: string[];
  /** Stash-Box ids, by the site's name in lower case, such as `stashdb`. */
  ids: Map<string, string>;
  /** What it says of the video: its length in seconds, and its phash. */
  duration?: number;
  phash?: string;
  /** The address of its trailer. */
  trailer?: string;
  /** Steward's mark on a file that it exported. */
  stamp?: string;
  warnings: string[];
}

type Options = Pick<NfoSettings, 'genres_as_tags' | 'sets_as_groups'>;

const ROOT = /<(movie|episodedetails|musicvideo)(?=[\s/>])/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** What Kodi, .NET and Python write where they have no date. */
const NO_DATE = /^(0001-|1601-|1969-12-31|-?[01]$|None$)/;
const CAST_TYPES = ['', 'actor', 'gueststar'];

/** Undefined for a file that describes no video, such as a release's text notes or `tvshow.nfo`. */
export function parseNfo(bytes: Buffer, options: Options): Nfo | undefined {
  if (bytes.length === 0) return withoutXml({}, ['The file is empty.']);
  if (!mayBeNfo(bytes)) return undefined;
  const { text, warning } = decodeXml(bytes);
  const markup = plainMarkup(text);
  const start = ROOT.exec(markup);
  if (!start) return onlyAddresses(text);

  const before = markup.slice(0, start.index);
  if (/<!ENTITY/i.test(markup)) {
    throw new XmlError(
      'It defines XML entities, which are not read. Write their text out instead.',
    );
  }
  const rest = markup.slice(start.index);
  const end = new RegExp(`^<${start[1]}\\s*/>|</${start[1]}\\s*>`, 'i').exec(rest);
  if (!end) {
    const lastLine = markup.trimEnd().split('\n').length;
    throw new XmlError(`It ends before </${start[1]}>. Was it cut short?`, lastLine);
  }
  const length = end.index + end[0].length;
  const after = rest.slice(length);
  if (ROOT.test(after)) return withoutXml({}, ['It describes several videos, and was skipped.']);

  const root = parseElement(rest.slice(0, length), before.split('\n').length);
  // Kodi lets the address of a page follow the XML.
  const nfo = toNfo(root, after.split(/\s+/), options);
  return warning ? { ...nfo, warnings: [warning, ...nfo.warnings] } : nfo;
}

/**
 * A quick check before decoding. Many `.nfo` files are plain text notes, whose encoding errors
 * should not be reported.
 */
const mayBeNfo = (bytes: Buffer): boolean =>
  /<(movie|episodedetails|musicvideo)\b|^\W*https?:/i.test(
    bytes.toString('latin1').replaceAll('\0', ''),
  );

/** Kodi also takes a file that is nothing but the address of a page. */
function onlyAddresses(text: string): Nfo | undefined {
  const urls = text.trim().split(/\s+/);
  return urls.every(isWebAddress) ? withoutXml({ urls }) : undefined;
}

function withoutXml(fields: Fields, warnings: string[] = []): Nfo {
  return { fields, drafts: [], pictures: [], ids: new Map(), warnings };
}

function toNfo(root: Element, trailing: string[], options: Options): Nfo {
  const warnings: string[] = [];
  const drafts = castOf(root);
  const genres = options.genres_as_tags
    ? lines(root, 'genre').flatMap((genre) => genre.split(' / '))
    : [];
  const sets = options.sets_as_groups ? all(root, 'set').map(nameOf) : [];
  const directors = lines(root, 'director')
    .flatMap((each) => each.split(/ ?, ?/))
    .filter(Boolean);
  const addresses = lines(root, 'url', 'website', 'homepage', 'sourceid', 'uniqueid');
  const fields = withoutEmptyFields({
    title: lines(root, 'title', 'originaltitle')[0],
    date: dateOf(root, warnings),
    code: lines(root, 'code', 'num')[0],
    director: uniqueBy(directors, foldText).join(', '),
    details: all(root, 'plot', 'outline').map(paragraphsOf).find(Boolean),
    studio: refsOf(lines(root, 'studio'))[0],
    performers: drafts.map(({ ref }) => ref),
    tags: refsOf([...lines(root, 'tag'), ...genres]),
    groups: refsOf(sets),
    urls: uniqueBy([...addresses, ...trailing].filter(isWebAddress), urlKey),
    rating: ratingOf(root, warnings),
  });
  const phash = lines(root, 'phash').find((hash) => /^[\da-f]{1,16}$/i.test(hash));
  const [pictures, ids, duration] = [picturesOf(root), idsOf(root), durationOf(root)];
  const [stamp] = lines(root, 'steward');
  const trailer = lines(root, 'trailer').find(isWebAddress);
  return { fields, drafts, pictures, ids, duration, phash, trailer, stamp, warnings };
}

function dateOf(root: Element, warnings: string[]): string | undefined {
  const texts = lines(root, 'premiered', 'releasedate', 'aired', 'year');
  const isUnset = (text: string): boolean =>
    NO_DATE.test(text) ||
    (text.length === 4 && texts.some((each) => NO_DATE.test(each) && each.startsWith(text)));
  for (const text of texts.filter((each) => !isUnset(each))) {
    const date = readClearDate(text);
    if (date) return date;
    warnings.push(
      `"${text.slice(0, 60)}" is not a clear date, and was left out. Write YYYY-MM-DD.`,
    );
  }
  return undefined;
}

/** `rating` is some site's average; only `userrating` is what Stash means by one. */
function ratingOf(root: Element, warnings: string[]): number | undefined {
  const [text = '0'] = lines(root, 'userrating');
  const rating = Number(text.replace(',', '.'));
  if (rating >= 0 && rating <= 10) return Math.round(rating * 10) || undefined;
  warnings.push(`"${text.slice(0, 60)}" is not a rating from 1 to 10, and was left out.`);
  return undefined;
}

function castOf(root: Element): Draft[] {
  const drafts = all(root, 'actor').flatMap((actor): Draft | [] => {
    const name = nameOf(actor);
    if (!name || !CAST_TYPES.includes(foldText(lines(actor, 'type')[0] ?? ''))) return [];
    // namer keeps the gender in `role`.
    const gender = lines(actor, 'role').map(readGender).find(isPresent);
    const url = lines(actor, 'thumb', 'image').find(isWebAddress);
    const fields = withoutEmptyFields({ name, gender, image: url && { url } });
    return { kind: 'performer', ref: { name, ...(gender && { gender }) }, fields };
  });
  return uniqueBy(drafts, ({ ref }) => foldText(ref.name));
}

function picturesOf(root: Element): string[] {
  const thumbs = (...aspects: string[]): string[] =>
    all(root, 'thumb')
      .filter(({ attributes }) => aspects.includes(attributes.aspect ?? ''))
      .map(lineOf);
  const art = (parent: string, name: string): string[] =>
    all(root, parent).flatMap((each) => lines(each, name));
  return [
    ...thumbs('landscape', 'thumb', ''),
    ...art('art', 'landscape'),
    ...art('art', 'poster'),
    ...thumbs('poster'),
    ...art('fanart', 'thumb'),
    ...art('art', 'fanart'),
    ...art('art', 'background'),
  ].filter(Boolean);
}

/** Kodi writes `<uniqueid type="site">`; Jellyfin, Emby and namer `<siteid>` or `<siteguid>`. */
function idsOf(root: Element): Map<string, string> {
  const entries = root.children.flatMap((child): [string, string][] => {
    const site =
      child.name === 'uniqueid' ? child.attributes.type : /^(.+?)(gu)?id$/.exec(child.name)?.[1];
    const id = lineOf(child).toLowerCase();
    return site && UUID.test(id) ? [[site.toLowerCase(), id]] : [];
  });
  return new Map(entries);
}

function durationOf(root: Element): number | undefined {
  const streams = ['fileinfo', 'streamdetails', 'video'].reduce(
    (parents, name) => parents.flatMap((parent) => all(parent, name)),
    [root],
  );
  const seconds = streams.flatMap((video) => lines(video, 'durationinseconds')).map(Number);
  const minutes = lines(root, 'runtime').map((text) => Number(text.replace(/ ?min.*/i, '')));
  return [...seconds, ...minutes.map((each) => each * 60)].find((each) => each > 0);
}

/** The children with these names, in the order of the names. */
const all = (parent: Element, ...names: string[]): Element[] =>
  names.flatMap((name) => parent.children.filter((child) => child.name === name));

const lineOf = ({ text }: Element): string => text.replace(/\s+/g, ' ').trim().normalize();

const lines = (parent: Element, ...names: string[]): string[] =>
  all(parent, ...names)
    .map(lineOf)
    .filter(Boolean);

/** Kodi writes a line break as `[CR]`. */
const paragraphsOf = ({ text }: Element): string =>
  text
    .split(/\n|\[CR\]|<br ?\/?>/i)
    .map((line) => line.trim())
    .join('\n')
    .trim()
    .normalize();

/** Both `<set><name>…</name></set>` and the older `<set>…</set>`. */
const nameOf = (element: Element): string =>
  element.children.length > 0 ? (lines(element, 'name')[0] ?? '') : lineOf(element);

const refsOf = (names: string[]): Ref[] =>
  uniqueBy(names.filter(Boolean), foldText).map((name) => ({ name }));
