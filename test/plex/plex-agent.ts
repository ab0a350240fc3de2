// What a Plex Media Server does with a metadata provider. It is written from Plex's published
// contract (its OpenAPI description, 1.2.2), shares no code with the provider, and checks each reply.
import { z } from 'zod';

const Identifier = z.string().regex(/^tv\.plex\.agents\.custom\.[a-zA-Z0-9.]+$/);

const MediaProvider = z.object({
  identifier: Identifier,
  title: z.string().min(1),
  version: z.string().optional(),
  Types: z.array(z.object({ type: z.int(), Scheme: z.array(z.object({ scheme: Identifier })) })),
  Feature: z.array(z.object({ type: z.enum(['metadata', 'match']), key: z.string() })),
});

const Tags = z.array(z.strictObject({ tag: z.string().min(1) })).optional();
const People = z
  .array(z.strictObject({ tag: z.string(), thumb: z.url().optional(), order: z.int().optional() }))
  .optional();
const Image = z.strictObject({
  type: z.enum(['background', 'backgroundSquare', 'clearLogo', 'coverPoster', 'snapshot']),
  url: z.url(),
  alt: z.string().optional(),
});

const Movie = z.strictObject({
  ratingKey: z.string().regex(/^[a-zA-Z0-9_-]+$/),
  key: z.string(),
  guid: z.string(),
  type: z.literal('movie'),
  title: z.string().min(1),
  originallyAvailableAt: z.iso.date(),
  year: z.int().optional(),
  summary: z.string().optional(),
  studio: z.string().optional(),
  contentRating: z.string().optional(),
  duration: z.int().optional(),
  thumb: z.url().optional(),
  art: z.url().optional(),
  Image: z.array(Image).optional(),
  Genre: Tags,
  Studio: Tags,
  Role: People,
  Director: People,
  Rating: z
    .array(
      z.strictObject({
        image: z.enum(['imdb://image.rating', 'themoviedb://image.rating']),
        type: z.enum(['audience', 'critic']),
        value: z.number().min(0).max(10),
      }),
    )
    .optional(),
  // Not in the contract; other providers send it in this form.
  Collection: Tags,
});

export class ProviderFault extends Error {
  constructor(readonly status: number) {
    super(`The provider answered ${status}.`);
  }
}

export async function connectAgent(url: string) {
  async function ask(path: string, body?: object) {
    const response = await fetch(url + path, {
      method: body ? 'POST' : 'GET',
      headers: { 'Content-Type': 'application/json', 'X-Plex-Language': 'en-US' },
      body: JSON.stringify(body),
    });
    if (response.status !== 200) throw new ProviderFault(response.status);
    return response.json();
  }

  const provider = MediaProvider.parse((await ask('')).MediaProvider);
  const { identifier } = provider;
  const feature = (name: string) =>
    z.string().parse(provider.Feature.find(({ type }) => type === name)?.key);
  const OwnMovie = Movie.refine(
    ({ ratingKey, key, guid }) =>
      guid === `${identifier}://movie/${ratingKey}` &&
      key === `${feature('metadata')}/${ratingKey}`,
  );

  async function list<Item>(name: string, item: z.ZodType<Item>, path: string, body?: object) {
    const { MediaContainer: container } = await ask(path, body);
    const items = z.array(item).parse(container[name]);
    const count = z.literal(items.length);
    z.object({
      offset: z.literal(0),
      size: count,
      totalSize: count,
      identifier: z.literal(identifier),
    }).parse(container);
    return items;
  }

  const search = (hints: object) =>
    list('Metadata', OwnMovie, feature('match'), { type: 1, ...hints });
  const metadata = async (key: string) =>
    z.tuple([OwnMovie]).parse(await list('Metadata', OwnMovie, `${feature('metadata')}/${key}`))[0];

  /** As in a scan: Plex makes a title of the file's name, and takes the one answer. */
  async function match(filename: string) {
    const title = filename.replace(/^.*[\\/]|\.\w+$/g, '');
    return z
      .array(OwnMovie)
      .max(1)
      .parse(await search({ title, filename }))
      .at(0);
  }

  return {
    provider,
    search,
    match,
    metadata,
    images: (key: string) => list('Image', Image, `${feature('metadata')}/${key}/images`),
    extras: (key: string) => list('Metadata', OwnMovie, `${feature('metadata')}/${key}/extras`),
    /** A match, and then its metadata. */
    async read(filename: string) {
      return metadata(z.string().parse((await match(filename))?.ratingKey));
    },
  };
}

export type PlexAgent = Awaited<ReturnType<typeof connectAgent>>;
