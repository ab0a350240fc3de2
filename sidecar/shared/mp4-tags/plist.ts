// The property list in the tag `iTunMOVI`, where Apple TV finds the studio and the people.
import { chunks } from '../../model/collections.ts';
import type { PublishedRecord } from '../record/record.ts';
import { branch, leaf, XML_DECLARATION } from '../record/xml.ts';

const STEWARD_KEY = 'steward';

/**
 * Builds the list. Existing keys that the record has no value for are kept, unless Steward wrote
 * them.
 */
export function plistOf(record: PublishedRecord, old = ''): string | undefined {
  const people = (names: string[]): string[] =>
    names.length > 0
      ? branch('array', ...names.map((n) => entries([['name', leaf('string', n)]])))
      : [];
  const all: [string, string[]][] = [
    ['studio', leaf('string', record.studio)],
    ['cast', people(record.cast.map(({ name }) => name))],
    ['directors', people(record.director ? [record.director] : [])],
  ];
  const own = all.filter(([, value]) => value.length > 0);
  const names = own.map(([name]) => name);
  const found = entriesIn(old);
  const written =
    found.find(([name]) => name === STEWARD_KEY)?.[1][0]?.match(/studio|cast|directors/g) ?? [];
  const kept = found.filter(([name]) => ![...names, ...written, STEWARD_KEY].includes(name));
  if (own.length === 0 && written.length === 0) return undefined;
  // Jellyfin keeps only the people under the second-last key, so the directors must be there.
  const list = entries([...kept, ...own, [STEWARD_KEY, [`<string>${names.join(' ')}</string>`]]]);
  return [XML_DECLARATION, '<plist version="1.0">', ...list, '</plist>', ''].join('\n');
}

const entries = (pairs: [string, string[]][]): string[] =>
  branch('dict', ...pairs.flatMap(([name, value]) => [[`<key>${name}</key>`], value]));

/** The keys of a list, each with its value as XML. Empty if the list cannot be read. */
function entriesIn(xml: string): [string, string[]][] {
  // namer escapes nothing, and one bare `&` would spoil the whole list.
  const [, inner = ''] = /<dict>([^]*)<\/dict>/.exec(xml.replace(/&(?!#?\w+;)/g, '&amp;')) ?? [];
  const elements: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: tag, index } of inner.matchAll(/<\/?\w+\s*\/?>/g)) {
    if (depth === 0) start = index;
    if (!tag.endsWith('/>')) depth += tag.startsWith('</') ? -1 : 1;
    if (depth === 0) elements.push(inner.slice(start, index + tag.length));
  }
  return [...chunks(depth === 0 ? elements : [], 2)].flatMap(([key = '', value]) => {
    const [, name] = /^<key>(.*)<\/key>$/.exec(key) ?? [];
    return name && value ? [[name, [value]] as [string, string[]]] : [];
  });
}
