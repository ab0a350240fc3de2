// Turns the user's choices into edits.
import { isSafe, signatureOf } from '../../model/change.ts';
import { fieldOf } from '../../model/fields.ts';
import type { Skip } from '../../model/history.ts';
import { isRef, itemOf, itemsOf } from '../../model/items.ts';
import type { Change, Proposal } from '../../model/proposal.ts';
import type { Item } from '../../model/values.ts';
import type { Edit } from '../library/edits.ts';
import type { Selection, Verdict } from './selection.ts';

export interface Decided {
  edits: Edit[];
  /** The changes that the edits apply. In `kept` are those for which the local value stays. */
  accepted: Change[];
  kept: Change[];
  skipped: Skip[];
}

/** `seen` is what the person saw; `fresh` are the changes as they stand now. */
export function decide(
  selection: Selection,
  seen: Proposal,
  fresh: readonly Change[],
  local: (field: string) => Item[],
): Decided {
  const decided: Decided = { edits: [], accepted: [], kept: [], skipped: [] };
  for (const shown of seen.changes) {
    const verdict = selection.verdictOn(shown);
    const change = fresh.find(({ key }) => key === shown.key);
    // A change that is gone was made meanwhile, by hand or by another proposal.
    if (verdict.action === 'later' || !change) continue;
    const { field } = change;
    const { label, list } = fieldOf(seen.kind, field);
    if (
      signatureOf(change) !== signatureOf(shown) ||
      (verdict.action === 'safe' && !isSafe(change))
    ) {
      decided.skipped.push({
        field,
        reason: 'edited-since',
        message: `${label} has changed since it was proposed, so it is proposed again.`,
      });
    } else if (verdict.action === 'keep') {
      decided.kept.push(change);
    } else if (
      verdict.action !== 'custom' &&
      isRef(change.incoming) &&
      (change.candidates?.length ?? 0) > 1
    ) {
      decided.skipped.push({
        field,
        reason: 'ambiguous',
        message: `Several entries may be meant by "${change.incoming.name}". Choose one.`,
      });
    } else {
      decided.accepted.push(change);
      // A custom list replaces the whole list; a custom item, that item.
      const replaced =
        list && verdict.action === 'custom' && Array.isArray(verdict.value)
          ? local(field)
          : undefined;
      decided.edits.push(...editsOf(change, verdict, replaced));
    }
  }
  return decided;
}

function editsOf(change: Change, verdict: Verdict, replaced: Item[] | undefined): Edit[] {
  const { field, local, incoming } = change;
  const alias = (name: Item | null): Edit => ({ field: 'aliases', local: null, incoming: name });
  switch (verdict.action) {
    case 'accept-with-alias':
      return [change, alias(local)];
    case 'keep-with-alias':
      return [alias(incoming)];
    case 'custom':
      if (!replaced) return [{ field, local, incoming: itemOf(verdict.value) }];
      return [
        ...replaced.map((item) => ({ field, local: item, incoming: null })),
        ...itemsOf(verdict.value).map((item) => ({ field, local: null, incoming: item })),
      ];
    default:
      return [{ field, local, incoming: (isRef(incoming) && change.candidates?.[0]) || incoming }];
  }
}
