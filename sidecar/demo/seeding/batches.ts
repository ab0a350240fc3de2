import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { GraphqlClient } from '../../lib/http/client.ts';
import { chunks } from '../../model/collections.ts';

export const BATCH_SIZE = 100;

/** Runs an operation for each set of variables, many to a request. Any refusal is thrown. */
export async function requestAll<Data, Variables extends object>(
  client: GraphqlClient,
  document: TypedDocumentNode<Data, Variables>,
  each: readonly Variables[],
): Promise<Data[]> {
  const results: Data[] = [];
  for (const batch of chunks(each, BATCH_SIZE)) {
    for (const { data, error } of await client.requestEach(document, batch)) {
      if (error) throw error;
      results.push(data);
    }
  }
  return results;
}

export function only<T>([item]: readonly T[]): T {
  if (item === undefined) throw new Error('The server has no such entity.');
  return item;
}
