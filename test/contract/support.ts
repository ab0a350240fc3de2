import { parse } from 'graphql';
import { PNG } from 'pngjs';
import { afterEach, beforeEach } from 'vitest';
import type { GraphqlClient } from '../../sidecar/lib/http/client.ts';
import { startServers, type Servers, type TestBox, type TestStash } from '../support/servers.ts';

export let stash: TestStash;
export let box: TestBox;

/** Gives each test of the file an empty `stash` and `box`. */
export function useServers() {
  let servers: Servers | undefined;
  beforeEach(async () => {
    ({ stash, box } = servers = await startServers());
  });
  afterEach(() => servers?.close());
}

/** For facts that Steward's clients hide, or steer clear of. */
export const ask = (
  server: { client: { graphql: GraphqlClient } },
  query: string,
  variables = {},
) => server.client.graphql.request(parse(query), variables);

export function png(shade: number) {
  const image = new PNG({ width: 16, height: 9 });
  image.data.fill(Buffer.from([shade, 80, 160, 255]));
  return PNG.sync.write(image);
}

export const dataUrl = (bytes: Buffer) => ({
  url: `data:image/png;base64,${bytes.toString('base64')}`,
});

export async function collect<T>(pages: AsyncIterable<T[]>) {
  const items: T[] = [];
  for await (const page of pages) items.push(...page);
  return items;
}

export const names = (refs) => refs.map((ref) => ref.name).sort();

/** An entity of the Stash-Box that must exist. */
export async function upstream(kind, id: string, deep = true) {
  const lookup = (await box.client.find(kind, [id], deep)).get(id);
  if (lookup?.status !== 'found') throw new Error(`Not found: ${JSON.stringify(lookup)}`);
  return lookup.upstream;
}
