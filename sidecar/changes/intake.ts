// Stores the statements of sources as claims, and updates their proposals.
import { yieldToOtherWork } from '../lib/system/pause.ts';
import { changeKey, fieldNameOf } from '../model/change.ts';
import { groupBy } from '../model/collections.ts';
import { sameValue } from '../model/compare.ts';
import { passesIdentityCheck } from '../model/entity.ts';
import { fieldOf, FIELDS } from '../model/fields.ts';
import { itemsOf } from '../model/items.ts';
import { originKey, type Claim, type Statement } from '../model/statement.ts';
import type { Kind } from '../model/values.ts';
import type { EntityWithClaims } from './library/identity.ts';
import { restate, withFirstBase } from './merge/restate.ts';
import type { WorkContext } from './work-context.ts';
import { locked } from './write/locking.ts';

interface Page {
  source: string;
  kind: Kind;
  statements: Statement[];
}

/** Gives the ids of the claims that the statements became. */
export async function storeStatements(context: WorkContext, given: Page): Promise<number[]> {
  const statements = given.statements.map((statement) => ({
    ...context.pictures.interned(statement),
    drafts: statement.drafts?.map((draft) => context.pictures.interned(draft)),
  }));
  const page = { ...given, statements };
  await yieldToOtherWork();
  await hashPictures(context, page);
  return locked(context, () => storeUnderLock(context, page));
}

/** Hashing is slow and its results are kept, so it is done before the lock is taken. */
async function hashPictures(context: WorkContext, page: Page): Promise<void> {
  const comparesPictures = page.statements.some(({ fields }) => fields.cover ?? fields.image);
  if (comparesPictures && context.policy.takesPicturesFrom(page.source)) {
    await context.proposals.prepare(
      (await restateAll(context, page, { retires: false })).withClaims,
    );
  }
}

async function storeUnderLock(context: WorkContext, page: Page): Promise<number[]> {
  const { store } = context;
  store.transaction(() => {
    for (const { drafts = [], fate } of page.statements) {
      for (const draft of drafts) store.claims.saveDraft(draft);
      if (fate?.type === 'merged') store.claims.saveSuccessor(fate.from, fate.into);
    }
  });
  if (page.statements.some(({ fate }) => fate?.type === 'merged'))
    context.library.index.forget(page.kind);

  const { withClaims, restated } = await restateAll(context, page, { retires: true });
  const stated = new Set(restated.map(keyOf));
  const isStated = (claim: Claim): boolean => stated.has(keyOf(claim));
  const prepared = await context.proposals.prepare(withClaims);
  return store.transaction(() => {
    for (const claim of withClaims.flatMap(({ claims }) => claims).filter(isStated))
      dropEndedDismissals(context, claim);
    return context.proposals
      .save(prepared)
      .filter(isStated)
      .map(({ id }) => id);
  });
}

const keyOf = ({ entityId, origin }: Claim | Statement): string => entityId + originKey(origin);

async function restateAll(
  context: WorkContext,
  { source, kind, statements }: Page,
  { retires }: { retires: boolean },
): Promise<{ withClaims: EntityWithClaims[]; restated: Claim[] }> {
  await context.library.index.load(new Set(statements.flatMap(kindsInHistory)));
  const byEntity = groupBy(statements, (statement) => statement.entityId);
  const ids = [...byEntity.keys()];
  const stated = new Set(statements.map(keyOf));
  const isRestated = (claim: Claim): boolean => stated.has(keyOf(claim));
  const withClaims = context.identity.withClaims(kind, ids, await context.library.read(kind, ids), {
    retires,
    isRestated,
  });
  const restated: Claim[] = [];
  for (const item of withClaims) {
    const { entity, isReusedId } = item;
    const claims = new Map(item.claims.map((claim) => [keyOf(claim), claim]));
    for (const statement of isReusedId ? [] : (byEntity.get(entity.id) ?? [])) {
      const previous = claims.get(keyOf(statement));
      // If the id belonged to another entity before, the old claim's base and dismissals do not
      // apply.
      const isAnother = previous && !passesIdentityCheck(previous.witness, entity, true);
      const next = restate(
        previous,
        isAnother ? { ...statement, mode: 'afresh' } : statement,
        source,
        entity,
      );
      const claim = withFirstBase(next, statement, entity, context.library.resolver);
      claims.set(keyOf(statement), claim);
      restated.push(claim);
    }
    item.claims = [...claims.values()];
  }
  return { withClaims, restated };
}

/** Rebuilding a base looks up related entities only where an edit changed them. */
function kindsInHistory({ kind, history = [] }: Statement): Kind[] {
  return FIELDS[kind].flatMap((field) => {
    const isEdited =
      field.to &&
      history.some(
        (version) => !sameValue(field, version.fields[field.name], history[0]?.fields[field.name]),
      );
    return isEdited && field.to ? field.to : [];
  });
}

/**
 * Removes the dismissals that have ended: one "for now" when its source's value has changed, and
 * one "for good" when the claim has been reset.
 */
function dropEndedDismissals({ store }: WorkContext, claim: Claim): void {
  for (const { id, dismissal, settlement } of claim.id ? store.dismissals.of(claim.id) : []) {
    const isStillStated = (key: string): boolean => {
      const field = fieldOf(claim.kind, fieldNameOf(key));
      const stated = itemsOf(claim.stated[field.name]).filter(
        (item) => changeKey(field, item) === key,
      );
      const dismissed = itemsOf(settlement.to[field.name]).filter(
        (item) => changeKey(field, item) === key,
      );
      return claim.base[field.name] !== undefined && sameValue(field, stated, dismissed);
    };
    const stillApplies = dismissal.forever
      ? claim.muted.length > 0
      : settlement.keys.some(isStillStated);
    if (!stillApplies) store.dismissals.remove(id);
  }
}
