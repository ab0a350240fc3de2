// What is known of a video, and the clues that are read from it.
import { codeIn } from '../../lib/names/forms.ts';
import { afterMarker, spaced, withoutLikelyExtension, withoutJunk } from '../../lib/names/junk.ts';
import { NameParser, type ParsedName } from '../../lib/names/parser.ts';
import { hasPhrase, isEdition, numberingsOf, squash, wordsOf } from '../../lib/names/words.ts';
import { findDate, readDate } from '../../lib/text/dates.ts';
import { fileNameOf, linksOf, type VideoFile } from '../../model/entity.ts';
import { describe, isRef, itemsOf, textOf, textsOf } from '../../model/items.ts';
import type { Fields, Link } from '../../model/values.ts';
import type { IdentifySettings } from './settings.ts';

export type Hashes = Partial<Pick<VideoFile, 'duration' | 'oshash' | 'phash'>>;

/** A video, in Stash or not. */
export interface Evidence {
  /** The file's name, after the names of any folders that may help to identify it. */
  path: string;
  /** The main file first. */
  files: Hashes[];
  /** Its folder holds other videos too, so the folder's name may describe one of those. */
  sharesFolder?: boolean;
  /** Metadata that exists already, such as in Stash (`your scene`) or in `the NFO file`. */
  known?: { from: string; fields: Fields }[];
  /** The Stash-Boxes on which it is linked already. They are not asked. */
  linkedOn?: string[];
  /** Candidates that the user has rejected. They are ignored. */
  rejected?: Link[];
}

/** What one file name, folder name or set of fields says about the scene. */
export interface Description {
  /** Where it comes from: `the name`, `the folder's name`, `your scene`… */
  from: string;
  /** True for a file or folder name. False for fields, which the user may have edited. */
  isName: boolean;
  form: string;
  site?: string;
  /** A studio has exactly this name, so `site` is not short for a longer one. */
  isWholeSite?: boolean;
  /** Several when the date is ambiguous. */
  dates: string[];
  code?: string;
  /** The title, the performers or both. A candidate must account for all of it. */
  text: string;
  /** Words that may count for a candidate, but never against it. */
  asides: string;
  /** Words in brackets or among the release tags that look like a title. */
  strays?: string;
  /** It is the name of a folder with several videos. */
  isShared?: boolean;
}

export interface Clues {
  files: Hashes[];
  descriptions: Description[];
  /** The names of the folders above the video, which may be named after the studio. */
  folders: string[];
  urls: string[];
  links: Link[];
}

export type NameSettings = Pick<
  IdentifySettings,
  'patterns' | 'date_order' | 'prefer_folder' | 'abbreviations'
>;

const FOLDER = "the folder's name";
const GENERIC =
  /^(vid|videos?|mov|movies?|clips?|files?|img|dsc|pxl|scenes?|untitled|unknown|downloads?|output|new|final|copy|main|index|stream|screen|recording)$/i;
const ASIDE = /\[[^\]]*\]|\bwww\.[\w-]+\.[a-z]+\b|\bcopy$/gi;

export class ClueReader {
  private readonly parser: NameParser;
  private readonly abbreviations: Map<string, string>;

  constructor(private readonly settings: NameSettings) {
    this.parser = new NameParser({ patterns: settings.patterns, dateOrder: settings.date_order });
    const entries = Object.entries(settings.abbreviations);
    this.abbreviations = new Map(entries.map(([short, name]) => [squash(short), name]));
  }

  read({ path, files, sharesFolder, known = [] }: Evidence): Clues {
    const fileName = fileNameOf(path);
    const folders = path.split(/[\\/]/).slice(0, -1).filter(Boolean).slice(-2);
    const name = this.readName(fileName, folders.at(-1));
    if (name && isFromFolder(name)) name.isShared = sharesFolder;
    const stated = known.flatMap(({ from, fields }) => describeFields(from, fields, fileName));
    return {
      files,
      descriptions: name ? [name, ...stated] : stated,
      folders,
      urls: known.flatMap(({ fields }) => textsOf(fields.urls)).filter(leadsToOnePage),
      links: known.flatMap(({ fields }) => linksOf(fields)),
    };
  }

  private readName(fileName: string, folderName = ''): Description | undefined {
    const stem = withoutLikelyExtension(fileName);
    const file = this.describe('the name', stem, this.parser.parse(fileName));
    const folder = this.describe(FOLDER, folderName, this.parser.parseStem(folderName));
    // One word may be a title, but in a release's folder it is more likely gibberish.
    const isTerse = !isStructured(file) && meaningfulWords(file).length <= 1;
    const prefersFolder = isStructured(folder) && (this.settings.prefer_folder || isTerse);
    const chosen = (prefersFolder ? [folder, file] : [file, folder]).find(isInformative);
    const qualifiers = qualifiersIn(stem);
    if (chosen) return withQualifiers(chosen, qualifiers);
    return qualifiers.length > 0 ? file : undefined;
  }

  private describe(from: string, stem: string, parsed: ParsedName | undefined): Description {
    const whole = parsed
      ? [parsed.code, ...parsed.performers, parsed.title].filter(Boolean).join(', ')
      : stem;
    const found = parsed?.written ? undefined : findDate(whole);
    const undated = withoutJunk(found ? whole.replace(found, '_') : whole);
    const text = spaced(undated.replace(ASIDE, '_'));
    const site = parsed?.studio?.replace(/^www\W|\W(com|net|org|tv)$/gi, '');
    const asides = undated.match(ASIDE) ?? [];
    return {
      from,
      isName: true,
      form: parsed?.form ?? 'words',
      dates: parsed?.written?.readings ?? readDate(found ?? '', this.settings.date_order).readings,
      code: parsed?.code ?? codeIn(undated),
      asides: asides.join(' '),
      strays: [...asides, afterMarker(stem).replace(ASIDE, '')].filter(mayBeTitle).join(' '),
      ...this.expand(site, text, parsed?.code !== undefined),
    };
  }

  /** Expands a studio's abbreviation. It is looked for in the site, or else in the first word. */
  private expand(
    site: string | undefined,
    text: string,
    startsWithCode: boolean,
  ): Pick<Description, 'site' | 'text'> {
    if (site) return { site: this.abbreviations.get(squash(site)) ?? site, text };
    const [first = '', ...rest] = text.split(' ');
    const studio = startsWithCode ? undefined : this.abbreviations.get(squash(first));
    return studio ? { site: studio, text: rest.join(' ') } : { text };
  }
}

/**
 * A description with a site or a date means one scene. Words alone, such as `final cut 2`, may mean
 * anything.
 */
export const isAboutScene = ({ site, dates }: Description): boolean =>
  site !== undefined || dates.length > 0;

export const isFromFolder = ({ from }: Description): boolean => from === FOLDER;

/** Whether it says enough to find a scene by itself. */
export const isFindable = (description: Description): boolean =>
  isAboutScene(description) ||
  description.code !== undefined ||
  meaningfulWords(description).length > 3;

/** Several words, or one with a capital. `[rip]`, `[GRP]` and `[example.com]` are tags. */
const mayBeTitle = (text: string): boolean =>
  !/\.(com|net|org|tv|to)\b/i.test(text) &&
  /\p{L}{2}[\s._-]+\p{L}{2}|(?<!\p{L})\p{Lu}\p{Ll}{2}|\p{Lo}{2}/u.test(text);

const isStructured = ({ form, dates }: Description): boolean =>
  form !== 'words' || dates.length > 0;

const isInformative = (name: Description): boolean =>
  name.code !== undefined || meaningfulWords(name).length > 0;

/** The words that help to identify a scene. A camera's `VID` and a hash do not. */
const meaningfulWords = ({ site = '', text }: Description): string[] =>
  `${site} ${text}`
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter((word) => /^([\p{L}\p{M}]{3,}\d{0,2}|[^\0-\u024f]{2,})$/u.test(word))
    .filter((word) => !GENERIC.test(word.replace(/\d+$/, '')));

/**
 * Words such as `part2` or `trailer` in a file's name. They count even among the release tags, or
 * when the folder's name is used.
 */
function qualifiersIn(stem: string): string[][] {
  // The `e4` inside a hash is not an episode number.
  const isReadable = (run: string): boolean => /^(s\d+e|\D*)\d{0,3}$/i.test(run);
  const words = wordsOf(
    stem
      .split(/[^\p{L}\p{N}]+/u)
      .filter(isReadable)
      .join(' '),
  );
  const parts = numberingsOf(words).flatMap(({ marker, value }) =>
    marker ? [[marker, value]] : [],
  );
  return [...parts, ...words.filter(isEdition).map((word) => [word])];
}

function withQualifiers(name: Description, qualifiers: string[][]): Description {
  const said = wordsOf(`${name.site ?? ''} ${name.text}`);
  const missing = qualifiers.filter((phrase) => !hasPhrase(said, phrase)).flat();
  return { ...name, text: [name.text, ...missing].join(' ').replaceAll('#', '').trim() };
}

function describeFields(from: string, fields: Fields, fileName: string): Description[] {
  const title = textOf(fields.title);
  const isPlaceholder = [fileName, withoutLikelyExtension(fileName)]
    .map(squash)
    .includes(squash(title));
  const performers = itemsOf(fields.performers).filter(isRef);
  const description = {
    from,
    isName: false,
    form: 'fields',
    site: describe(fields.studio) || undefined,
    dates: textsOf(fields.date),
    code: textOf(fields.code) || undefined,
    text: isPlaceholder ? '' : withoutJunk(title).trim(),
    asides: [...performers.map(({ name }) => name), textOf(fields.code)].join(' ').trim(),
  };
  const { site, dates, text, asides } = description;
  return site || dates.length > 0 || text || asides ? [description] : [];
}

/** A site's home page is listed on many scenes. */
const leadsToOnePage = (url: string): boolean => /^https?:\/\/[^/?]+[/?]./i.test(url.trim());
