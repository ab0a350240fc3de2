// The reasons for and against a scraper's result belonging to an entry of the library.
import { squash } from '../../lib/names/words.ts';
import { similarity } from '../../lib/text/similarity.ts';
import { urlKey } from '../../model/compare.ts';
import type { Entity } from '../../model/entity.ts';
import { textOf, textsOf } from '../../model/items.ts';
import type { Fields } from '../../model/values.ts';
import type { Scraped } from '../../servers/stash/scraped.ts';
import { decide } from '../../shared/matching/decide.ts';
import { ClueReader, type Clues } from '../../shared/matching/evidence.ts';
import type { MatchReason } from '../../shared/matching/match-reasons.ts';
import { has, type Reason, type Signal } from '../../shared/matching/reasons.ts';
import { score } from '../../shared/matching/score.ts';
import type { IdentifySettings } from '../../shared/matching/settings.ts';

const SAME_NAME = 0.9;
const SIMILAR_NAME = 0.5;
// prettier-ignore
const OF_ONE_SCENE: Signal[] = [
  'title', 'misspelt-title', 'similar-title', 'cast', 'part-of-cast', 'date', 'adjacent-date', 'code', 'duration',
];

export const titleOf = (fields: Fields): string => textOf(fields.title ?? fields.name);

/**
 * Scores scraped results. Scenes, groups and galleries are scored like a Stash-Box's candidates.
 */
export class ResultScorer {
  private readonly reader: ClueReader;

  constructor(private readonly settings: IdentifySettings) {
    this.reader = new ClueReader(settings);
  }

  /** The text to search for: the entry's title, or else what its file's name says. */
  queryFor(entity: Entity): string {
    if (entity.kind === 'performer') return entity.name;
    return this.cluesOf(entity).descriptions.findLast(({ text }) => text)?.text ?? '';
  }

  weigh(entity: Entity, scraped: Scraped): MatchReason[] {
    if (entity.kind === 'performer') return comparePeople(entity.fields, scraped.fields);
    const clues = this.cluesOf(entity);
    const fields = { ...scraped.fields, title: titleOf(scraped.fields) };
    const candidate = { ...scraped, fields, id: '', deleted: false, complete: true };
    const scored = score(clues, candidate, '', this.settings.undated_studios);
    const isConvincing = decide([scored], clues).outcome === 'certain';
    // People retitle things, and sites move dates: either alone is only a conflict in that field.
    const isRetitled = has(scored.reasons, 'other-words');
    // A page that is gone often leads to the site's front page, which has only the studio right.
    const isUnrelated = !has(scored.reasons, ...OF_ONE_SCENE);
    const roleOf = ({ signal, weight, fromFields }: Reason): MatchReason['is'] => {
      if (signal === 'other-words' && !fromFields && isUnrelated) return 'doubt';
      if (signal === 'other-number' || signal === 'other-duration') return 'doubt';
      if (signal === 'other-date' && isRetitled && !isConvincing) return 'doubt';
      return signal === 'url' || (isConvincing && weight > 0) ? 'proof' : undefined;
    };
    return scored.reasons.map((each) => ({
      text: each.text,
      weight: each.weight,
      is: roleOf(each),
    }));
  }

  private cluesOf({ kind, fields, files }: Entity): Clues {
    const known = [{ from: `your ${kind}`, fields: { ...fields, title: titleOf(fields) } }];
    // What else lies in the folder is not known here.
    return this.reader.read({ path: files[0]?.path ?? '', files, known, sharesFolder: true });
  }
}

/**
 * Compares two performers. The same name is no proof. A different name suggests another person, or
 * a site's front page.
 */
function comparePeople(own: Fields, other: Fields): MatchReason[] {
  const reasons: MatchReason[] = [];
  const urls = textsOf(own.urls).map(urlKey);
  if (textsOf(other.urls).some((url) => urls.includes(urlKey(url)))) {
    reasons.push({ text: 'The performer has this URL', weight: 50, is: 'proof' });
  }
  if (other.name) {
    const namesOf = (fields: Fields): string[] =>
      [titleOf(fields), ...textsOf(fields.aliases)].map(squash);
    const likeness = Math.max(
      ...namesOf(own).flatMap((a) => namesOf(other).map((b) => similarity(a, b))),
    );
    if (likeness >= SAME_NAME) reasons.push({ text: 'The name fits', weight: 35 });
    else if (likeness >= SIMILAR_NAME) reasons.push({ text: 'The name is similar', weight: 15 });
    else reasons.push({ text: `The name is ${titleOf(other)}`, weight: -30, is: 'doubt' });
  }
  const [born, said] = [textOf(own.birthdate), textOf(other.birthdate)];
  if (born && said) {
    const fits = born.startsWith(said) || said.startsWith(born);
    reasons.push({ text: `The birth date ${fits ? 'fits' : 'differs'}`, weight: fits ? 15 : -15 });
  }
  return reasons;
}
