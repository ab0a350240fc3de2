import { itemKey, linkKey, refKey } from './compare.ts';
import type { Field } from './fields.ts';
import { isLink, isPicture, isRef } from './items.ts';
import type { Change, ConflictReason } from './proposal.ts';
import type { Item } from './values.ts';

export const changeKey = (field: Field, item: Item | null): string =>
  field.list && item !== null ? `${field.name}:${itemKey(field, item)}` : field.name;

export const fieldNameOf = (key: string): string =>
  key.includes(':') ? key.slice(0, key.indexOf(':')) : key;

export const isSafe = (change: Change): boolean => change.status !== 'conflict';

/** Whether applying this change creates the performer, studio or tag that it names. */
export const createsEntity = ({ incoming, candidates = [] }: Change): boolean =>
  isRef(incoming) && !incoming.id && candidates.length === 0;

/**
 * A text that stays the same as long as the user would be asked the same question. It leaves out
 * whether the incoming entity is in the library yet.
 */
export function signatureOf({ key, local, incoming, irreversible }: Change): string {
  const identify = (item: Item | null): unknown => {
    if (isRef(item)) return refKey(item);
    if (isLink(item)) return linkKey(item);
    return isPicture(item) ? (item.digest ?? item.url) : item;
  };
  const withoutId = isRef(incoming) ? { ...incoming, id: undefined } : incoming;
  const incomingKey = isPicture(withoutId) ? withoutId.url : identify(withoutId);
  return JSON.stringify([key, identify(local), incomingKey, irreversible]);
}

/** Turns a safe change into a conflict. One that is a conflict already keeps its own reason. */
export function asConflict(change: Change, reason: ConflictReason, note?: string): Change {
  return isSafe(change) ? { ...change, status: 'conflict', reason, note } : change;
}

const EXPLANATIONS: Record<ConflictReason, string> = {
  'both-changed': 'The source has changed this, and your value differs from its earlier value.',
  'no-base':
    'Your value differs from the source, and Steward cannot tell which of the two has changed.',
  'older-value':
    'The source had your value before you linked this entry. It may be out of date, or you may have chosen it.',
  cleared: 'The source has removed this value.',
  undone: 'You undid this change.',
  outranked: 'A source with a higher priority has a different value.',
  disputed: 'The same source gives two different values for this.',
  collision: 'Stash would refuse this value.',
  ambiguous: 'It is not clear which entry of your library is meant.',
  uncertain: 'This waits until you pick the match.',
  'deleted-upstream':
    'This entry was deleted on the Stash-Box. Accepting removes only the link; your data stays.',
  'unknown-upstream':
    'The Stash-Box does not know this Stash ID. Accepting removes only the link; your data stays.',
  duplicate: 'On the Stash-Box, this entry was merged into another one that your library has too.',
};

/** The sentence that tells the user why a change needs their decision. */
export function explain(change: Change): string | undefined {
  return change.note ?? (change.reason && EXPLANATIONS[change.reason]);
}
