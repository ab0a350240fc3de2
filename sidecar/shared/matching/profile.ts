import { squash } from '../../lib/names/words.ts';
import { refKey } from '../../model/compare.ts';
import { isRef, itemsOf, textOf, textsOf } from '../../model/items.ts';
import type { Fields, Ref } from '../../model/values.ts';
import type { Candidate } from '../../servers/stash-box/stash-box.ts';

/**
 * A candidate with all the names and aliases of its studios and performers. In each list, the real
 * name is first.
 */
export interface Profile {
  title: string;
  date: string;
  code: string;
  /** The studio, then the networks above it. */
  studios: string[][];
  performers: string[][];
}

/** A shorter prefix would fit too many studio names. */
const SHORTEST_START = 3;

export function profileOf({ fields, drafts }: Candidate): Profile {
  const fieldsOf = (ref: Ref): Fields =>
    drafts.find((draft) => refKey(draft.ref) === refKey(ref))?.fields ?? {};
  const namesOf = (ref: Ref): string[] =>
    [ref.name, ref.creditedAs ?? [], textsOf(fieldsOf(ref).aliases)].flat();
  const studios = new Map<string, string[]>();
  for (
    let ref = fields.studio;
    isRef(ref) && !studios.has(refKey(ref));
    ref = fieldsOf(ref).parent
  ) {
    studios.set(refKey(ref), namesOf(ref));
  }
  return {
    title: textOf(fields.title),
    date: textOf(fields.date),
    code: textOf(fields.code),
    studios: [...studios.values()],
    performers: itemsOf(fields.performers).filter(isRef).map(namesOf),
  };
}

const spellingsOf = (name: string): string[] =>
  [name, name.replace(/^the\b|\.(com|net|org|tv)$/gi, ''), name.replaceAll('&', '')].map(squash);

export function isSameStudio(site: string, name: string): boolean {
  const spellings = spellingsOf(name);
  return spellingsOf(site).some((spelling) => spelling && spellings.includes(spelling));
}

/** Whether a site in a file's name is this name, or the start of it. */
export function mayMean(site: string, name: string): boolean {
  const start = squash(site);
  return (
    isSameStudio(site, name) ||
    (start.length >= SHORTEST_START && spellingsOf(name).some((each) => each.startsWith(start)))
  );
}

/** The start of a longer name that a site spells: `Red Kite` of `Red Kite VR`, for `redkite`. */
export function startOf(name: string, site: string): string | undefined {
  if (!mayMean(site, name) || isSameStudio(site, name)) return undefined;
  const starts = Array.from(name, (_, end) => name.slice(0, end));
  return starts.find((start) => isSameStudio(site, start));
}
