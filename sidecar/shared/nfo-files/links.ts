import type { Link } from '../../model/values.ts';

/** Turns an NFO file's ids into links, by the host or name of each of the user's Stash-Boxes. */
export function linksFor(
  ids: Map<string, string>,
  endpoints: readonly { name: string; endpoint: string }[],
): Link[] {
  return [...ids].flatMap(([site, id]) => {
    const fitting = endpoints.filter(({ name, endpoint }) =>
      [name, URL.parse(endpoint)?.hostname.split('.').at(-2) ?? '']
        .map(plain)
        .includes(plain(site)),
    );
    // One site may be set up several times, and the file does not say which is meant.
    return fitting.length === 1 ? fitting.map(({ endpoint }) => ({ endpoint, id })) : [];
  });
}

const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
