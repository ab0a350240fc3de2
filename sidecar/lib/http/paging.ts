import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { GraphqlClient, Sizing } from './client.ts';

/** A list that a server gives in numbered pages. */
export interface PagedList<Data, Variables, Item> {
  document: TypedDocumentNode<Data, Variables>;
  sizing: Sizing;
  variablesFor: (page: number, perPage: number) => Variables;
  itemsIn: (data: Data) => Item[];
}

/**
 * The items from a position on, as many as one request gives. The size of a page changes from one
 * request to the next, so a page may begin before that position.
 */
export async function readFrom<Data, Variables extends object, Item>(
  client: GraphqlClient,
  { document, sizing, variablesFor, itemsIn }: PagedList<Data, Variables, Item>,
  offset: number,
): Promise<{ items: Item[]; isLast: boolean }> {
  const { count, result } = await client.requestSome(document, sizing.most, sizing, (perPage) =>
    variablesFor(Math.floor(offset / perPage) + 1, perPage),
  );
  const page = itemsIn(result);
  return { items: page.slice(offset % count), isLast: page.length < count };
}
