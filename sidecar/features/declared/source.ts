// The tags and studios that steward.yml says should exist.
import { z } from 'zod';
import type { Source, SourceContext } from '../../core/source.ts';
import { fitsAny } from '../../lib/text/wildcards.ts';
import { foldText } from '../../model/compare.ts';
import { placeholderIdFor } from '../../model/placeholder-id.ts';
import { originKey, type Statement } from '../../model/statement.ts';
import type { Fields, Kind } from '../../model/values.ts';
import { declarationOf, ownersOf, parentsOf, type Declaration } from './settings.ts';
import type { Settings } from './settings.ts';

const PLACE = 'steward.yml';

export const source: Source<Settings> = {
  name: 'declared',
  options: z.strictObject({}),
  followsPolicies: true,
  proposesNewEntities: true,

  async gather(context) {
    const { tags, studios } = context.settings;
    const statements: Statement[] = [];
    for (const [kind, items] of [
      ['tag', tags],
      ['studio', studios],
    ] as const) {
      context.count(`${kind}s`, items.length);
      for (const declaration of parentsFirst(items.map(declarationOf)))
        statements.push(...(await statementsOf(context, kind, declaration)));
    }
    const keyOf = ({
      kind,
      entityId,
      origin,
    }: Pick<Statement, 'kind' | 'entityId' | 'origin'>): string =>
      [kind, entityId, originKey(origin)].join();
    const stated = new Set(statements.map(keyOf));
    await context.withdraw(
      context.claims({ source: 'declared' }).filter((claim) => !stated.has(keyOf(claim))),
    );
    await context.propose(statements);
  },
};

async function statementsOf(
  context: SourceContext<Settings>,
  kind: Kind,
  declaration: Declaration,
): Promise<Statement[]> {
  const { name } = declaration;
  const warn = (message: string): [] => {
    context.report({ severity: 'warning', subject: name, message });
    return [];
  };
  if (kind === 'tag' && fitsAny(context.settings.exclude.tags, name))
    return warn('It is left out, as `exclude.tags` names it.');
  const fields = fieldsOf(declaration);
  const origin = { type: 'mapping', place: PLACE, id: foldText(name) } as const;
  const common = { kind, origin, trust: 'own-word' } as const;
  const resolution = await context.resolve(kind, { name });

  if (resolution.status === 'found') {
    const { id = '', name: present } = resolution.ref;
    if (foldText(present) === foldText(name)) return [{ ...common, entityId: id, fields }];
    warn(`It is an alias of the ${kind} "${present}", which keeps its name.`);
    return [{ ...common, entityId: id, fields: { ...fields, name: undefined } }];
  }
  if (resolution.status !== 'missing')
    return warn(
      `It may be any of ${resolution.candidates.map((each) => `"${each.name}"`).join(', ')}.`,
    );

  const entityId = placeholderIdFor(name);
  // If it was created and has been deleted since, it is proposed again.
  const [former] = context.claims({ kind, entityIds: [entityId], withRetired: true });
  const mode = former?.retired && former.muted.length === 0 ? 'afresh' : undefined;
  return [{ ...common, entityId, fields, mode }];
}

/** Only the fields that the declaration sets. */
function fieldsOf({ parent, parents, ...plain }: Declaration): Fields {
  return {
    ...plain,
    ...(parent && { parent: { name: parent } }),
    ...(parents && { parents: parents.map((name) => ({ name })) }),
  };
}

/**
 * Sorts parents before their children, so that they are created first. A parent's alias is replaced
 * by its name.
 */
function parentsFirst(all: Declaration[]): Declaration[] {
  const owners = ownersOf(all);
  const nameOf = (name: string): string => owners.get(foldText(name))?.name ?? name;
  const ordered = new Set<Declaration>();
  const place = (each: Declaration | undefined): void => {
    if (!each || ordered.has(each)) return;
    for (const name of parentsOf(each)) place(owners.get(foldText(name)));
    ordered.add(each);
  };
  all.forEach(place);
  return [...ordered].map((each) => ({
    ...each,
    parent: each.parent && nameOf(each.parent),
    parents: each.parents?.map(nameOf),
  }));
}
