// The XML of an NFO file, as programs and people really write it.
import { isUtf8 } from 'node:buffer';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import iconv from 'iconv-lite';
import { decodeText } from '../../lib/text/decode.ts';
import { isRecord } from '../../model/collections.ts';
import { InputError, messageOf } from '../../model/errors.ts';

export interface Element {
  /** In lower case, as are the names of attributes. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** Includes the text of its descendants. */
  text: string;
}

export class XmlError extends InputError {
  constructor(
    message: string,
    readonly line?: number,
  ) {
    super(message);
  }
}

const UNPAIRED = ['br', 'BR', 'hr'];

// The parser expands no entities, so a file can neither define its own nor name another file.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  removeNSPrefix: true,
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  unpairedTags: UNPAIRED,
  maxNestedTags: 32,
});

// XML's five, and those of HTML that come along when text is copied from a page.
// prettier-ignore
const ENTITIES = new Map(Object.entries({
  amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ', hellip: '…', ndash: '–', mdash: '—',
  lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', copy: '©', reg: '®', szlig: 'ß',
}));
// prettier-ignore
const ACCENTS = new Map(Object.entries({
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308', ring: '\u030A', cedil: '\u0327',
}));

/**
 * A file that is valid UTF-8 is read as that whatever it declares: editors do not update the
 * declaration.
 */
export function decodeXml(bytes: Buffer): { text: string; warning?: string } {
  const head = bytes.toString('latin1', 0, 200);
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/i.exec(head)?.[1] ?? 'utf-8';
  if (isUtf8(bytes) || /^utf/i.test(declared) || !iconv.encodingExists(declared)) {
    return decodeText(bytes);
  }
  // What is called Latin-1 nearly always has Windows' quotes and dashes in it.
  return {
    text: iconv.decode(bytes, /8859-1$|latin-?1$|ascii/i.test(declared) ? 'cp1252' : declared),
  };
}

/**
 * Removes comments, and turns CDATA and a stray `<` into escaped text. Line numbers stay the same.
 */
export function plainMarkup(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replace(
      /<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|<(?![\p{L}_/!?])/gu,
      (found, data?: string) =>
        found.startsWith('<!--')
          ? found.replace(/.+/g, '')
          : (data ?? found).replaceAll('&', '&amp;').replaceAll('<', '&lt;'),
    );
}

/** Reads one element of plain markup, which starts on `firstLine` of its file. */
export function parseElement(markup: string, firstLine: number): Element {
  // An unescaped `&` is the most common mistake and has only one meaning, so it is allowed.
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- its successor is another package
  const verdict = XMLValidator.validate(markup.replaceAll('&', '+'), { unpairedTags: UNPAIRED });
  if (verdict !== true) {
    const { msg, line } = verdict.err;
    // An unclosed tag is noticed at the end, but the user needs the line on which it was opened.
    const [aside = '', opened = line] = / \(opened in line (\d+)[^)]*\)/.exec(msg) ?? [];
    const cause = msg.replace(aside, '').slice(0, 200);
    throw new XmlError(`It is not well-formed XML: ${cause}`, firstLine + Number(opened) - 1);
  }
  try {
    return toElement((parser.parse(markup) as unknown[])[0]);
  } catch (error) {
    throw new XmlError(`It cannot be read as XML: ${messageOf(error)}`);
  }
}

function toElement(node: unknown): Element {
  const { ':@': attributes = {}, ...rest } = isRecord(node) ? node : {};
  const [tag = '', content = ''] = Object.entries(rest)[0] ?? [];
  const name = tag.toLowerCase();
  const nodes = Array.isArray(content) ? content.map(toElement) : [];
  const inner =
    typeof content === 'string' ? unescape(content) : nodes.map(({ text }) => text).join('');
  return {
    name,
    attributes: Object.fromEntries(
      Object.entries(attributes as Record<string, string>).map(([key, value]) => [
        key.toLowerCase(),
        unescape(value).trim(),
      ]),
    ),
    children: nodes.filter((child) => child.name !== '#text'),
    text: name === 'br' || name === 'p' ? `${inner}\n` : inner,
  };
}

function unescape(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z]{2,8});/gi, (whole, name: string) => {
    if (name.startsWith('#')) {
      const code = Number(`0${name.slice(1)}`);
      return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    }
    const accent = ACCENTS.get(name.slice(1));
    return ENTITIES.get(name) ?? (accent ? (name.charAt(0) + accent).normalize() : whole);
  });
}
