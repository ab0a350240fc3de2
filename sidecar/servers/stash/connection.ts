import { GraphqlClient, type ClientOptions } from '../../lib/http/client.ts';
import type { Server } from '../../lib/http/server.ts';

/** Where Stash is opened, also when given as its GraphQL endpoint. */
export const baseUrlOf = (url: string): string => url.replace(/\/*(graphql\/*)?$/, '');

export function connectToStash(
  { url, apiKey, advice }: Omit<Server, 'name'>,
  options: ClientOptions,
): GraphqlClient {
  const server = { name: 'Stash', url: `${baseUrlOf(url)}/graphql`, apiKey, advice };
  return new GraphqlClient(server, options);
}
