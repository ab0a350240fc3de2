// An operation of library.graphql spreads one fragment for its entity. These put another in its place.
import { Kind, visit, type DocumentNode, type SelectionNode } from 'graphql';
import type { Identified, Operation, Page } from '../servers/stash/table.ts';

function replacing(document: DocumentNode, selection: SelectionNode): DocumentNode {
  return visit(document, {
    FragmentDefinition: () => null,
    FragmentSpread: { leave: () => selection },
  });
}

export function selecting<Data>(operation: DocumentNode, fragment: DocumentNode): Operation<Data> {
  const [own] = fragment.definitions;
  if (own?.kind !== Kind.FRAGMENT_DEFINITION) throw new Error('The document holds no fragment.');
  const { definitions } = replacing(operation, { kind: Kind.FRAGMENT_SPREAD, name: own.name });
  return { kind: Kind.DOCUMENT, definitions: [...definitions, ...fragment.definitions] };
}

export const selectingIds = (operation: DocumentNode): Operation<Page<Identified>> =>
  replacing(operation, { kind: Kind.FIELD, name: { kind: Kind.NAME, value: 'id' } });
