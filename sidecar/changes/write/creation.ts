// Creates the related entities that a batch needs: each once, and after those that it refers to.
import { groupBy, zip } from '../../model/collections.ts';
import { foldText, refKey } from '../../model/compare.ts';
import { fieldOf, findField, KINDS, LINKS } from '../../model/fields.ts';
import type { Outcome } from '../../model/history.ts';
import { isRef, itemsOf, textOf, textsOf } from '../../model/items.ts';
import { originOf } from '../../model/statement.ts';
import type { CreateStep } from '../../model/step.ts';
import type { Fields, Item, Kind, Ref } from '../../model/values.ts';
import type { WorkContext } from '../work-context.ts';
import type { Writer } from './writer.ts';

/** A related entity, and the source that names it. */
export interface Wanted {
  kind: Kind;
  ref: Ref;
  source: string;
  /**
   * For an entity that was proposed itself: the accepted fields, and a callback for the outcome.
   */
  proposed?: Pick<CreateStep, 'after' | 'settlement' | 'claim'> & {
    onOutcome: (outcome: Outcome) => void;
  };
}

/** Creates the wanted entities that the library lacks. One that cannot be created stays missing. */
export async function createMissing(
  context: WorkContext,
  writer: Writer,
  wanted: readonly Wanted[],
): Promise<void> {
  const pending = new Map<string, Wanted & { fields: Fields; related: Wanted[] }>();
  const proposed = new Map(
    wanted.filter((each) => each.proposed).map((each) => [keyOf(each), each]),
  );
  const visit = async (each: Wanted): Promise<void> => {
    if (pending.has(keyOf(each))) return;
    await context.library.index.load([each.kind]);
    if (!isMissing(context, each)) return;
    const own = proposed.get(keyOf(each)) ?? each;
    const fields = own.proposed?.after ?? draftOf(context, each);
    await context.library.index.load(kindsIn(context, each.kind, fields));
    const related = relatedIn(context, each, fields);
    pending.set(keyOf(each), { ...own, fields, related });
    for (const other of related) await visit(other);
  };
  for (const each of wanted) await visit(each);

  while (pending.size > 0) {
    const kind = KINDS.find((each) => [...pending.values()].some((other) => other.kind === each));
    const ofKind = [...pending.values()].filter((each) => each.kind === kind);
    const ready = ofKind.filter((each) => !each.related.some((other) => pending.has(keyOf(other))));
    // If the rest refer to each other in a cycle, one of them is created first.
    const wave = withoutOverlap(ready.length > 0 ? ready : ofKind.slice(0, 1));
    for (const each of wave) pending.delete(keyOf(each));
    await context.library.index.load(
      wave.flatMap((each) => [each.kind, ...kindsIn(context, each.kind, each.fields)]),
    );
    const missing = wave.filter((each) => isMissing(context, each));
    const outcomes = await writer.write(missing.map((each) => stepOf(context, each, each.fields)));
    for (const [each, outcome] of zip(missing, outcomes)) each.proposed?.onOutcome(outcome);
  }
}

const keyOf = ({ kind, ref }: Wanted): string => `${kind} ${refKey(ref)}`;

const isMissing = (context: WorkContext, { kind, ref }: Wanted): boolean =>
  ref.name.trim() !== '' && context.library.resolver.resolve(kind, ref).status === 'missing';

/** Every field that the source has for it. */
function draftOf(context: WorkContext, { kind, ref }: Wanted): Fields {
  const { name, disambiguation, urls, gender, link } = ref;
  const stash_ids = link && [{ endpoint: link.endpoint, id: link.id }];
  const fields = Object.entries({
    name,
    disambiguation,
    urls,
    gender,
    ...context.store.claims.draftOf(kind, ref),
    stash_ids,
  });
  return Object.fromEntries(
    fields.filter(([key, value]) => value !== undefined && findField(kind, key)),
  );
}

/** The kinds of the entities that these fields name. */
const kindsIn = ({ policy }: WorkContext, kind: Kind, fields: Fields): Kind[] =>
  Object.entries(fields).flatMap(([name, value]) => {
    const field = fieldOf(kind, name);
    return field.to && itemsOf(value).some(isRef) && !policy.ignores(kind, field) ? field.to : [];
  });

function relatedIn(
  { policy, library: { resolver } }: WorkContext,
  { kind, source }: Wanted,
  fields: Fields,
): Wanted[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const field = fieldOf(kind, name);
    const refs = itemsOf(value)
      .filter(isRef)
      .filter((ref) => !policy.ignores(kind, field) && !policy.excludes(field, ref, resolver));
    return refs.flatMap((ref) => (field.to ? { kind: field.to, ref, source } : []));
  });
}

/** Two that share a name may be one, so the second is looked up again after the first. */
function withoutOverlap<T extends { fields: Fields }>(all: T[]): T[] {
  const namesOf = ({ fields }: T): string[] =>
    [fields.name, fields.aliases].flatMap(textsOf).map(foldText);
  const holders = groupBy(
    all.flatMap((each) => namesOf(each).map((name) => ({ name, each }))),
    ({ name }) => name,
  );
  return all.filter((each) => namesOf(each).every((name) => holders.get(name)?.[0]?.each === each));
}

function stepOf(
  context: WorkContext,
  { kind, ref, source, proposed }: Wanted,
  stated: Fields,
): CreateStep {
  const after: Fields = {};
  for (const [name, value] of Object.entries(stated)) {
    const field = fieldOf(kind, name);
    if (context.policy.ignores(kind, field) && name !== 'name' && field !== LINKS) continue;
    const items = itemsOf(value).flatMap((item): Item[] => {
      if (!isRef(item) || !field.to) return [item];
      const resolution =
        !context.policy.excludes(field, item, context.library.resolver) &&
        context.library.resolver.resolve(field.to, item);
      return resolution && resolution.status === 'found' ? [resolution.ref] : [];
    });
    after[name] = field.list ? items : (items[0] ?? null);
  }
  const name = textOf(after.name);
  const disambiguation = foldText(textOf(after.disambiguation));
  const isTaken = context.library.index
    .of(kind)
    .named(name)
    .some((other) => foldText(other.disambiguation) === disambiguation);
  // A performer with this name and another id is someone else, so Stash needs a disambiguation.
  if (kind === 'performer' && isTaken && ref.link) after.disambiguation = ref.link.id.slice(0, 8);
  const claim = ref.link && {
    origin: originOf(ref.link),
    source,
    trust: 'unverified' as const,
    stated,
  };
  const { settlement } = proposed ?? {};
  return {
    type: 'create',
    kind,
    name,
    before: {},
    after,
    claim: proposed?.claim ?? claim,
    settlement,
  };
}
