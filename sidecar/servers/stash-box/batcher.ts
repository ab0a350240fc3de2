import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { DocumentNode } from 'graphql';
import type { Answer, GraphqlClient, Sizing } from '../../lib/http/client.ts';
import { isRemoteError, type RemoteError } from '../../lib/http/errors.ts';
import { zip } from '../../model/collections.ts';
import { prune, unknownFieldsIn, type FieldName } from './pruning.ts';

const FIRST_ITEMS = 25;

/**
 * Servers word their limits in many ways, so any error that names no unknown field may be about
 * size.
 */
const sizingUpTo = (most: number): Sizing => ({
  first: Math.min(FIRST_ITEMS, most),
  most,
  meansTooMany: (error: RemoteError) => unknownFieldsIn(error).length === 0,
});

/**
 * Sends a Stash-Box as many items at a time as it accepts, and asks only for fields that it has.
 */
export class Batcher {
  private readonly pruned = new WeakMap<DocumentNode, DocumentNode>();

  constructor(private readonly client: GraphqlClient) {}

  /** Asks about each item under its own alias. */
  each<Data, Variables extends object>(
    document: TypedDocumentNode<Data, Variables>,
    items: readonly Variables[],
    limit = 100,
  ): Promise<Answer<Data>[]> {
    return this.withKnownFields(document, (known) =>
      this.client.requestEach(known, items, sizingUpTo(limit)),
    );
  }

  /** For an operation that takes a list, and gives a list with one result for each item. */
  async list<Result, Variables extends object, Item>(
    document: TypedDocumentNode<{ result: Result[] }, Variables>,
    items: readonly Item[],
    limit: number,
    variablesFor: (part: Item[]) => Variables,
  ): Promise<Result[]> {
    const results: Result[] = [];
    while (results.length < items.length) {
      const rest = items.slice(results.length);
      const { count, result } = await this.withKnownFields(document, (known) =>
        this.client.requestSome(known, rest.length, sizingUpTo(limit), (n) =>
          variablesFor(rest.slice(0, n)),
        ),
      );
      results.push(...zip(rest.slice(0, count), result.result).map(([, each]) => each));
    }
    return results;
  }

  /** The document without the fields that this server is known to lack. */
  known<Document extends DocumentNode>(document: Document): Document {
    return (this.pruned.get(document) ?? document) as Document;
  }

  /**
   * Stops asking for these fields. False if that changes nothing, or would remove an essential
   * field.
   */
  leaveOut(document: DocumentNode, fields: FieldName[]): boolean {
    const before = this.known(document);
    const after = prune(before, fields);
    if (!after || JSON.stringify(after) === JSON.stringify(prune(before, []))) return false;
    if (fields.some(({ name }) => name === 'id' || name.startsWith('find'))) return false;
    this.pruned.set(document, after);
    return true;
  }

  private async withKnownFields<Document extends DocumentNode, Result>(
    document: Document,
    ask: (known: Document) => Promise<Result>,
  ): Promise<Result> {
    for (;;) {
      try {
        return await ask(this.known(document));
      } catch (error) {
        if (!isRemoteError(error, 'refused') || !this.leaveOut(document, unknownFieldsIn(error)))
          throw error;
      }
    }
  }
}
