// Choices that were made on cards and not applied yet. They survive a new proposal id, a change of
// page and a reload. Otherwise "Apply all" could overwrite a value that the user chose to keep.
import { useEffect, useState } from 'react';
import { signatureOf } from '../../../../sidecar/model/change.ts';
import type { Choice, Proposal } from '../../../../sidecar/model/proposal.ts';
import { api } from '../../kit/index.ts';
import { cardKeyOf, type Choices } from './choices.ts';

interface Draft extends Pick<Proposal, 'source' | 'kind' | 'entityId'> {
  /**
   * Keyed by the change's signature, so that a choice is dropped when the change's values differ.
   */
  choices: Partial<Record<string, Choice>>;
}

const STORAGE_KEY = 'steward-choices';

const drafts = load();
const listeners = new Set<() => void>();

export function choicesOf(proposal: Proposal): Choices {
  const draft = drafts.get(cardKeyOf(proposal));
  if (!draft) return {};
  return Object.fromEntries(
    proposal.changes.flatMap((change) => {
      const choice = draft.choices[signatureOf(change)];
      return choice ? [[change.key, choice]] : [];
    }),
  );
}

export const choose = (proposal: Proposal, more: Choices): void =>
  replace(proposal, { ...choicesOf(proposal), ...more });

/** Forgets the choices that were applied. Only "Decide later" is kept. */
export function forgetApplied(proposal: Proposal): void {
  const open = Object.entries(choicesOf(proposal)).filter(([, each]) => each?.action === 'later');
  replace(proposal, Object.fromEntries(open));
}

/** Draws the component again whenever a choice is made. */
export function useDrafts(): void {
  const [, redraw] = useState({});
  useEffect(() => {
    const listener = (): void => redraw({});
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }, []);
}

/** The open proposals on which something other than Accept has been chosen. */
export async function idsNotFullyAccepted(): Promise<string[]> {
  const found = await Promise.all(
    [...drafts].map(async ([key, { source, kind, entityId }]) => {
      const { items } = await api('GET /proposals', { source, kind, entityId, limit: 1000 });
      const proposal = items.find((each) => cardKeyOf(each) === key);
      if (!proposal) drafts.delete(key);
      return proposal && isNotFullyAccepted(proposal) ? [proposal.id] : [];
    }),
  );
  return found.flat();
}

const isNotFullyAccepted = (proposal: Proposal): boolean =>
  Object.values(choicesOf(proposal)).some((choice) => choice?.action !== 'accept');

function replace(proposal: Proposal, byKey: Choices): void {
  const { source, kind, entityId, changes } = proposal;
  const chosen = changes.filter(({ key }) => byKey[key]);
  const choices = Object.fromEntries(chosen.map((each) => [signatureOf(each), byKey[each.key]]));
  if (chosen.length > 0) drafts.set(cardKeyOf(proposal), { source, kind, entityId, choices });
  else drafts.delete(cardKeyOf(proposal));
  save();
  for (const listener of listeners) listener();
}

function load(): Map<string, Draft> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [string, Draft][]);
  } catch {
    return new Map();
  }
}

function save(): void {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...drafts]));
  } catch {
    // Storage is full or switched off, so the choices last until a reload.
  }
}
