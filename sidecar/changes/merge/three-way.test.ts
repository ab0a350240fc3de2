import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fieldOf } from '../../model/fields.ts';
import { afterEdits } from '../library/edits.ts';
import { KindIndex } from '../library/entity-index.ts';
import { Resolver } from '../library/resolver.ts';
import { merge } from './three-way.ts';

const resolver = new Resolver(
  { of: () => new KindIndex() },
  { draftOf: () => undefined, successorOf: (link) => link },
);
const [TITLE, URLS] = [fieldOf('scene', 'title'), fieldOf('scene', 'urls')];
const holds = (property) => fc.assert(property, { seed: 1, numRuns: 500 });

const trust = fc.constantFrom('own-word', 'suggestion', 'unverified');
const text = fc.constantFrom(null, 'Kite', 'kite', 'Zoë', 'Two\nlines');
const list = fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 'd', 'e'));
const orNone = (value) => fc.option(value, { nil: undefined });

/** Another way to write the same text. */
const respelling = fc.constantFrom(
  (value) => value,
  (value) => ` ${value ?? ''}\n`,
  (value) => value?.normalize('NFD').replace('\n', '\r\n') ?? '',
);

/** The table of docs/architecture.md, row by row. */
function verdictOf({ base, local, incoming, trust }) {
  if (incoming === base || incoming === local) return undefined;
  if (base !== undefined) return incoming !== null && local === base ? 'update' : 'conflict';
  if (incoming === null) return undefined;
  if (local === null) return 'fill';
  return trust === 'own-word' ? 'update' : 'conflict';
}

describe('a single field', () => {
  const sides = fc.record({ base: orNone(text), local: text, incoming: text, trust });

  it('follows the table, however its values are written', () =>
    holds(
      fc.property(sides, respelling, respelling, (given, one, other) => {
        const { changes } = merge(
          TITLE,
          { ...given, local: one(given.local), incoming: other(given.incoming) },
          resolver,
        );
        expect(changes.map(({ status }) => status)).toEqual([verdictOf(given) ?? []].flat());
      }),
    ));

  it('advances its base exactly when nothing is left to decide', () =>
    holds(
      fc.property(sides, (given) => {
        const { base, changes } = merge(TITLE, given, resolver);
        expect(base).toBe(changes.length > 0 ? given.base : given.incoming);
      }),
    ));
});

describe('a list', () => {
  const sides = fc.record({ base: orNone(list), local: list, incoming: list, trust });
  const applied = (local, changes) => afterEdits('scene', { urls: local }, changes).urls ?? local;

  it("takes what the source added or removed, and nothing of the user's", () =>
    holds(
      fc.property(sides, (given) => {
        const { base = [], local, incoming } = given;
        const result = applied(local, merge(URLS, given, resolver).changes);
        for (const item of 'abcde') {
          const hasMoved = base.includes(item) !== incoming.includes(item);
          expect(result.includes(item)).toBe((hasMoved ? incoming : local).includes(item));
        }
      }),
    ));

  it('is a conflict only where nothing shows which side changed', () =>
    holds(
      fc.property(sides, (given) => {
        const isUnknown =
          given.base === undefined && given.trust === 'unverified' && given.local.length > 0;
        for (const { status } of merge(URLS, given, resolver).changes)
          expect(status === 'conflict').toBe(isUnknown);
      }),
    ));

  it('proposes the same again until it is applied, and then nothing, whatever the user does next', () =>
    holds(
      fc.property(sides, list, (given, later) => {
        const first = merge(URLS, given, resolver);
        const again = merge(URLS, { ...given, base: first.base }, resolver);
        expect(again.changes.map(({ key }) => key)).toEqual(first.changes.map(({ key }) => key));
        const settled = merge(
          URLS,
          { ...given, base: first.base, local: applied(given.local, first.changes) },
          resolver,
        );
        expect(settled.changes).toEqual([]);
        expect(
          merge(URLS, { ...given, base: settled.base, local: later }, resolver).changes,
        ).toEqual([]);
      }),
    ));
});
