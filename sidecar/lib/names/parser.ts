// The one parser of file names, for identification and for mappings.
import { InputError } from '../../model/errors.ts';
import { readDate, type DateOrder } from '../text/dates.ts';
import { Pattern } from '../text/patterns.ts';
import { FORMS, type Parts } from './forms.ts';
import { withoutLikelyExtension } from './junk.ts';

export interface ParsedName {
  /** The pattern that fitted: a built-in one such as `{title} {date}`, or the user's own. */
  form: string;
  studio?: string;
  performers: string[];
  title?: string;
  code?: string;
  /** Set only if the date can be read in one way, or its order is known. */
  date?: string;
  /** The date as it was written, and every date that it may mean. */
  written?: { text: string; readings: string[] };
}

export interface NameOptions {
  /** Regular expressions, tried in order before the built-in forms. */
  patterns?: readonly string[];
  dateOrder?: DateOrder;
}

const GROUPS = ['studio', 'title', 'date', 'performers', 'code'];
const COMMAS = /[,，、،､﹐]/u;
/** No file system allows a longer name. */
const LONGEST_NAME = 1024;

export class NameParser {
  private readonly patterns: Pattern[];

  /** Throws an `InputError` for a pattern that cannot be used. */
  constructor(private readonly options: NameOptions = {}) {
    this.patterns = (options.patterns ?? []).map(namePattern);
  }

  /** Reads a file's name, with its extension. Undefined when no pattern fits. */
  parse(fileName: string): ParsedName | undefined {
    return this.parseStem(withoutLikelyExtension(fileName), fileName);
  }

  /** Reads a name that has no extension, such as a folder's. */
  parseStem(stem: string, whole = stem): ParsedName | undefined {
    if (whole.length > LONGEST_NAME) return undefined;
    const name = stem.normalize().trim();
    for (const pattern of this.patterns) {
      // A pattern may spell the extension out.
      const groups = pattern.match(name) ?? pattern.match(whole.normalize());
      if (groups) return this.interpret({ ...groups, form: pattern.source, order: undefined });
    }
    for (const form of FORMS) {
      const parts = form(name);
      if (parts) return this.interpret(parts);
    }
    return undefined;
  }

  private interpret(parts: Parts): ParsedName {
    const text = parts.date?.replace(/^\s*[[(]|[\])]\s*$/g, '');
    // `25.10.2021` cannot be in the order of a form that puts the year first.
    const fixed = text && parts.order && !/\D\d{4}$/.test(text) ? parts.order : undefined;
    const reading = text ? readDate(text, fixed ?? this.options.dateOrder) : undefined;
    return {
      form: parts.form,
      studio: filled(parts.studio),
      performers: (parts.performers ?? '').split(COMMAS).flatMap((name) => filled(name) ?? []),
      title: filled(parts.title),
      code: filled(parts.code),
      date: reading?.date,
      written: text && reading ? { text, readings: reading.readings } : undefined,
    };
  }
}

const filled = (text = ''): string | undefined => text.trim() || undefined;

function namePattern(source: string): Pattern {
  const pattern = new Pattern(source);
  if (pattern.groups.some((group) => GROUPS.includes(group))) return pattern;
  throw new InputError(
    `The pattern ${source} names none of the groups ${GROUPS.join(', ')}. Write one as (?P<title>.+) or (?<title>.+).`,
  );
}
