// A Plex Media Server's own API.
import { z } from 'zod';
import { bodyWithin } from '../../lib/http/body.ts';
import type { Image } from '../../lib/http/download.ts';
import { RemoteError } from '../../lib/http/errors.ts';
import { causeOf } from '../../lib/http/server.ts';
import { isTooDense, TOO_DENSE } from '../../model/sizes.ts';
import { MOVIE } from './contract.ts';

/** In megabytes. */
const LARGEST_REPLY = 64;

const listOf = <Item extends z.ZodType>(item: Item): z.ZodDefault<z.ZodArray<Item>> =>
  z.array(item).default([]);

const Id = z.coerce.string().regex(/^\d+$/);

const Metadata = z.object({
  ratingKey: Id,
  guid: z.string().default(''),
  title: z.string().default(''),
  userRating: z.number().optional(),
  thumb: z.string().optional(),
  Collection: listOf(z.object({ tag: z.string() })),
  Field: listOf(z.object({ name: z.string(), locked: z.unknown().optional() })),
  Media: listOf(z.object({ Part: listOf(z.object({ file: z.string().optional() })) })),
});

const Reply = z.object({
  MediaContainer: z.object({
    totalSize: z.number().optional(),
    Directory: listOf(z.object({ key: z.string(), type: z.string() })),
    Metadata: listOf(Metadata),
  }),
});

/** As much of an item as a library's listing gives in full. */
export interface Item {
  id: string;
  sectionId: string;
  guid: string;
  title: string;
  rating?: number;
  files: string[];
}

export interface ItemDetails extends Item {
  collections: string[];
  /** Where Plex serves its poster, and whether that was chosen rather than left to the provider. */
  poster?: { path: string; isLocked: boolean };
}

type Query = Record<string, string | number>;

const PAGE_SIZE = 500;
const OUTAGE = { outage: 'Plex' };
const ADVICE = 'Check that Plex is running, and that `plex.url` is its address.';

const isGone = (error: unknown): boolean =>
  error instanceof RemoteError && error.details.status === 404;

export class PlexServer {
  private readonly url: string;
  private sections?: Promise<string[]>;

  constructor(
    url: string,
    private readonly token: string,
    /** In milliseconds. */
    private readonly timeout: number,
  ) {
    // People copy the address from Plex's web app.
    this.url = url.replace(/\/*(web(\/.*)?)?$/, '');
  }

  /** The items of every film library, or only those with a guid. */
  async *items(guid?: string): AsyncGenerator<Item[]> {
    for (const sectionId of await (this.sections ??= this.filmLibraries())) {
      for (let start = 0, total = 1; start < total;) {
        const { Metadata: rows, totalSize = 0 } = await this.read(
          `/library/sections/${sectionId}/all`,
          {
            type: MOVIE,
            ...(guid && { guid }),
            'X-Plex-Container-Start': start,
            'X-Plex-Container-Size': PAGE_SIZE,
          },
        );
        if (rows.length === 0) break;
        yield rows.filter((row) => !guid || row.guid === guid).map((row) => toItem(row, sectionId));
        start += rows.length;
        // Plex need not say how many there are.
        total = totalSize || (rows.length === PAGE_SIZE ? start + 1 : 0);
      }
    }
  }

  async details({ id, sectionId }: Item): Promise<ItemDetails> {
    const [row] = (await this.read(`/library/metadata/${id}`)).Metadata;
    if (!row) throw new RemoteError('refused', `Plex no longer has the item ${id}.`);
    const isLocked = row.Field.some(({ name, locked }) => name === 'thumb' && Number(locked) === 1);
    return {
      ...toItem(row, sectionId),
      collections: row.Collection.map(({ tag }) => tag),
      poster: row.thumb ? { path: row.thumb, isLocked } : undefined,
    };
  }

  /** Undefined for a picture that Plex does not serve itself. */
  async download(path: string): Promise<Buffer | undefined> {
    if (!path.startsWith('/')) return undefined;
    return this.send('GET', path).catch((error: unknown) => {
      if (isGone(error)) return undefined;
      throw error;
    });
  }

  /** Plex then asks the provider for the item again, and keeps the fields that are locked. */
  async refresh({ id }: Item): Promise<void> {
    await this.send('PUT', `/library/metadata/${id}/refresh`);
  }

  async rate({ id }: Item, rating: number | undefined): Promise<void> {
    const identifier = 'com.plexapp.plugins.library';
    await this.send('PUT', '/:/rate', { identifier, key: id, rating: rating ?? -1 });
  }

  /** `names` are all that the item is to have: then it does not matter if Plex adds or replaces. */
  async addCollections(item: Item, names: readonly string[]): Promise<void> {
    const tags = names.map((name, index) => [`collection[${String(index)}].tag.tag`, name]);
    await this.editCollections(item, Object.fromEntries(tags) as Query);
  }

  async removeCollections(item: Item, names: readonly string[]): Promise<void> {
    // Plex splits this value at commas, and then decodes each name once more.
    const list = names.map(encodeURIComponent).join(',');
    await this.editCollections(item, { 'collection[].tag.tag-': list });
  }

  async uploadPoster({ id }: Item, image: Image): Promise<void> {
    const path = `/library/metadata/${id}/poster`;
    // Plex's documentation has the singular, and well-known clients use the plural.
    await this.send('POST', path, {}, image).catch((error: unknown) => {
      if (isGone(error)) return this.send('POST', `${path}s`, {}, image);
      throw error;
    });
  }

  /** The field is locked, or Plex's next refresh would drop the collections. */
  private async editCollections({ id, sectionId }: Item, edits: Query): Promise<void> {
    const query = { type: MOVIE, id, 'collection.locked': 1, ...edits };
    await this.send('PUT', `/library/sections/${sectionId}/all`, query);
  }

  async filmLibraries(): Promise<string[]> {
    const { Directory } = await this.read('/library/sections/all');
    return Directory.filter(({ type }) => type === 'movie').map(({ key }) =>
      encodeURIComponent(key),
    );
  }

  private async read(
    path: string,
    query: Query = {},
  ): Promise<z.infer<typeof Reply>['MediaContainer']> {
    const body = await this.send('GET', path, query);
    if (isTooDense(body))
      throw new RemoteError('refused', `Plex at ${this.url} sent ${TOO_DENSE}. ${ADVICE}`);
    try {
      return Reply.parse(JSON.parse(body.toString())).MediaContainer;
    } catch {
      throw new RemoteError('refused', `${this.url} did not answer as Plex does. ${ADVICE}`);
    }
  }

  private async send(
    method: string,
    path: string,
    query: Query = {},
    image?: Image,
  ): Promise<Buffer> {
    const pairs = Object.entries(query).map((pair) => pair.map(encodeURIComponent).join('='));
    const request = fetch([this.url + path, pairs.join('&')].filter(Boolean).join('?'), {
      method,
      headers: {
        Accept: 'application/json',
        'X-Plex-Token': this.token,
        'X-Plex-Client-Identifier': 'stash-steward',
        'X-Plex-Product': 'Steward',
        ...(image && { 'Content-Type': image.type }),
      },
      body: image && new Uint8Array(image.bytes),
      // Following a redirect would hand the token to whichever host it names.
      redirect: 'manual',
      signal: AbortSignal.timeout(this.timeout),
    });
    const { status, body } = await request
      .then(async (reply) => ({
        status: reply.status,
        body: await bodyWithin(LARGEST_REPLY, reply),
      }))
      .catch((error: unknown) => {
        throw new RemoteError(
          'unreachable',
          `Cannot reach Plex at ${this.url} (${causeOf(error)}). ${ADVICE}`,
          OUTAGE,
        );
      });
    if (!body) {
      const message = `Plex at ${this.url} sent over ${String(LARGEST_REPLY)} MB in answer to ${method} ${path}. ${ADVICE}`;
      throw new RemoteError('refused', message);
    }
    if (status < 300) return body;
    if (status === 401) {
      const message = `Plex at ${this.url} refused the token. Set \`plex.token\` to the token of the server's owner.`;
      throw new RemoteError('key-refused', message, OUTAGE);
    }
    const message = `Plex at ${this.url} answered HTTP ${String(status)} to ${method} ${path}.`;
    throw new RemoteError('refused', message, { status });
  }
}

const toItem = (row: z.infer<typeof Metadata>, sectionId: string): Item => ({
  id: row.ratingKey,
  sectionId,
  guid: row.guid,
  title: row.title,
  rating: row.userRating && row.userRating > 0 ? row.userRating : undefined,
  files: row.Media.flatMap(({ Part }) => Part.flatMap(({ file }) => file ?? [])),
});
