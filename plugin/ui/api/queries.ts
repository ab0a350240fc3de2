import {
  QueryClient,
  useQuery,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import { api, type Input, type Output, type RouteKey } from './client.ts';

export const queryClient = new QueryClient({
  defaultOptions: {
    // A library on a home network needs no internet, whatever the browser thinks of being offline.
    queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false },
    mutations: { networkMode: 'always' },
  },
  // Failures are shown on the page.
  logger: { log: () => undefined, warn: () => undefined, error: () => undefined },
});

export type Query<Data> = UseQueryResult<Data, Error>;

type Options<Data> = Pick<
  UseQueryOptions<Data, Error>,
  'enabled' | 'refetchInterval' | 'staleTime' | 'meta'
> & {
  /** Goes on showing the last answer while that to a new input loads. */
  keepPreviousData?: boolean;
};

/** For an answer that no action of the user's changes, or that is dear to ask for again. */
export const LONG_CACHE = { staleTime: 5 * 60_000, meta: { longCache: true } };

/** Reads a route, and reads it again after every action. */
export function useApi<Key extends RouteKey>(
  key: Key,
  input: Input<Key>,
  options?: Options<Output<Key>>,
): Query<Output<Key>> {
  return useQuery<Output<Key>, Error>({
    queryKey: [key, input],
    queryFn: ({ signal }) => api(key, input, signal),
    ...options,
  });
}

export function refresh(): Promise<void> {
  return queryClient.invalidateQueries({ predicate: (query) => !query.meta?.longCache });
}
