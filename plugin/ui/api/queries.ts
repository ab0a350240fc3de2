import {
  QueryClient,
  useQuery,
  type UseQueryOptions,
  type UseQueryResult,
} from '@tanstack/react-query';
import { api, type Input, type Output, type RouteKey } from './client.ts';

export const queryClient = new QueryClient({
  defaultOptions: {
    // Steward is on the home network, so send requests even when the browser says it is offline.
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
  /** Keeps showing the previous data while the data for a new input loads. */
  keepPreviousData?: boolean;
};

/** For data that the user's actions do not change, or that is expensive to fetch again. */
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
