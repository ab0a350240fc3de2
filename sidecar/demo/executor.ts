import { readFileSync } from 'node:fs';
import * as graphql from 'graphql';
import { packagePath } from '../lib/system/package.ts';
import { jsonReply, type Reply } from './listener.ts';

/** By type, then by field. A field without a resolver is read from its source. */
export type Resolvers<Context> = Record<
  string,
  Record<string, (source: never, args: never, context: Context) => unknown> | undefined
>;

export interface Operation {
  query: string;
  variables?: Record<string, unknown>;
}

/** The part of a real server's schema that Steward's operations use. */
export interface Schema {
  types: graphql.GraphQLSchema;
  /** The operations that were found valid, by their text. */
  valid: Map<string, graphql.DocumentNode>;
}

/** This is slow, so all stand-ins of one server share the result. */
export function loadSchema(server: 'stash' | 'stash-box', extension = ''): Schema {
  const text = readFileSync(packagePath('graphql', server, 'schema.graphql'), 'utf8');
  return { types: graphql.buildSchema(text + extension, { assumeValid: true }), valid: new Map() };
}

export function combine<Context>(...parts: Resolvers<Context>[]): Resolvers<Context> {
  const whole: Resolvers<Context> = {};
  for (const [type, fields] of parts.flatMap((part) => Object.entries(part))) {
    whole[type] = { ...whole[type], ...fields };
  }
  return whole;
}

export function invalid(messages: readonly string[]): Reply {
  const extensions = { code: 'GRAPHQL_VALIDATION_FAILED' };
  const errors = messages.map((message) => ({ message, extensions }));
  return jsonReply(422, { errors, data: null });
}

/** Answers operations the way that gqlgen, which both real servers are built on, does. */
export class Executor<Context> {
  constructor(
    private readonly schema: Schema,
    private readonly resolvers: Resolvers<Context>,
  ) {}

  async run({ query, variables }: Operation, context: Context): Promise<Reply> {
    const { types, valid } = this.schema;
    const document = valid.get(query) ?? graphql.parse(query, { noLocation: true });
    const faults = valid.has(query) ? [] : graphql.validate(types, document);
    if (faults.length > 0) return invalid(faults.map((fault) => fault.message));
    valid.set(query, document);
    const { data, errors } = await graphql.execute({
      schema: types,
      document,
      variableValues: variables,
      contextValue: context,
      fieldResolver: this.resolve,
    });
    if (data === undefined) return invalid((errors ?? []).map((error) => error.message));
    return jsonReply(200, {
      errors: errors?.map(({ message, path }) => ({ message, path })),
      data,
    });
  }

  private readonly resolve: graphql.GraphQLFieldResolver<unknown, Context> = (
    source,
    args,
    context,
    { parentType, fieldName },
  ) => {
    const resolver = this.resolvers[parentType.name]?.[fieldName];
    if (resolver) return resolver(source as never, args as never, context);
    if (source === undefined) throw new Error(`The stand-in does not serve ${fieldName}.`);
    return (source as Record<string, unknown>)[fieldName];
  };
}
