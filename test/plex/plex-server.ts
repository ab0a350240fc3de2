// A stand-in for a Plex Media Server with one film library, from Plex's published contract. Where
// that is silent (locks, the guid filter, clearing a rating), it does what python-plexapi expects.
import { randomUUID } from 'node:crypto';
import { jsonReply, Listener, reply, type Incoming } from '../../sidecar/demo/listener.ts';
import type { PlexAgent } from './plex-agent.ts';

export interface PlexItem {
  id: string;
  file: string;
  guid: string;
  title: string;
  rating?: number;
  collections: string[];
  poster?: Buffer;
  locked: Set<string>;
}

const LARGEST_PAGE = 2;
const container = (content: object) => jsonReply(200, { MediaContainer: content });

export class PlexStandIn {
  readonly token = randomUUID();
  readonly listener = new Listener((incoming) => this.answer(incoming));
  readonly items: PlexItem[] = [];
  /** Each as `PUT /library/metadata/101/refresh`. */
  readonly requests: string[] = [];
  /** Requests that fit are answered with 500. */
  failing?: RegExp;
  /** Plex's established clients upload to `posters`, where its contract says `poster`. */
  posterPath = 'poster';
  private lastId = 100;

  constructor(private readonly agent: () => PlexAgent) {}

  get writes() {
    return this.requests.filter((request) => !request.startsWith('GET'));
  }

  /** Pictures on a home network often do not reach Plex, so it takes none from the provider. */
  async scan(file: string, ratingKey?: string) {
    const key = ratingKey ?? (await this.agent().match(file))?.ratingKey;
    const id = String((this.lastId += 1));
    const { guid, title } = key
      ? await this.agent().metadata(key)
      : { guid: `local://${id}`, title: file };
    const item: PlexItem = { id, file, guid, title, collections: [], locked: new Set() };
    this.items.push(item);
    return item;
  }

  private async answer({ method, url, headers, body }: Incoming) {
    const query = url.searchParams;
    const request = `${method} ${url.pathname}`;
    this.requests.push(request);
    if (headers['x-plex-token'] !== this.token) return reply(401, 'text/html', 'Unauthorized');
    if (headers.accept !== 'application/json') return reply(200, 'text/xml', '<MediaContainer/>');
    if (this.failing?.test(request)) return reply(500, 'text/html', 'Internal Server Error');
    if (request === 'GET /library/sections/all') {
      return container({
        Directory: [
          { key: '1', type: 'movie' },
          { key: '2', type: 'artist' },
        ],
      });
    }
    if (request === 'GET /library/sections/1/all') return this.list(query);

    const id =
      /^\/library\/metadata\/(\d+)/.exec(url.pathname)?.[1] ?? query.get('id') ?? query.get('key');
    const item = this.items.find((each) => each.id === id);
    if (!item) return { status: 404 };
    switch (request.replace(`/metadata/${id}`, '/item')) {
      case 'GET /library/item':
        return container({ Metadata: [describe(item)] });
      case 'GET /library/item/thumb/1':
        return reply(200, 'image/png', item.poster ?? '');
      case 'PUT /library/item/refresh':
        await this.refresh(item);
        break;
      case `POST /library/item/${this.posterPath}`:
        item.poster = body;
        item.locked.add('thumb');
        break;
      case 'PUT /:/rate':
        if (query.get('identifier') !== 'com.plexapp.plugins.library') return { status: 400 };
        item.rating = query.get('rating') === '-1' ? undefined : Number(query.get('rating'));
        break;
      case 'PUT /library/sections/1/all':
        editCollections(item, query);
        break;
      default:
        return { status: 404 };
    }
    return { status: 200 };
  }

  /** A listing cuts each item's tags short, and has no locks. */
  private list(query: URLSearchParams) {
    const all = this.items.filter(({ guid }) => guid === (query.get('guid') ?? guid));
    const offset = Number(query.get('X-Plex-Container-Start'));
    const page = all.slice(offset, offset + LARGEST_PAGE).map(describe);
    const Metadata = page.map(({ Field, Collection, ...rest }) => ({
      ...rest,
      Collection: Collection.slice(0, 1),
    }));
    return container({
      offset,
      size: page.length,
      totalSize: all.length,
      ...(page[0] && { Metadata }),
    });
  }

  private async refresh(item: PlexItem) {
    const fresh = await this.agent()
      .metadata(item.guid.replace(/.*\//, ''))
      .catch(() => undefined);
    if (!fresh) return;
    if (!item.locked.has('title')) item.title = fresh.title;
    if (!item.locked.has('collection')) item.collections = [];
  }
}

const describe = ({ id, guid, title, rating, collections, poster, locked, file }: PlexItem) => ({
  ratingKey: id,
  type: 'movie',
  guid,
  title,
  userRating: rating,
  thumb: poster && `/library/metadata/${id}/thumb/1`,
  Collection: collections.map((tag) => ({ tag })),
  Field: [...locked].map((name) => ({ name, locked: true })),
  Media: [{ Part: [{ file }] }],
});

function editCollections(item: PlexItem, query: URLSearchParams) {
  const removed = query.get('collection[].tag.tag-')?.split(',').map(decodeURIComponent) ?? [];
  const given = [...query].filter(([name]) => /^collection\[\d+\]\.tag\.tag$/.test(name));
  // The contract does not say whether given tags join the others. This is the less forgiving reading.
  if (given.length > 0) item.collections = given.map(([, tag]) => tag);
  item.collections = item.collections.filter((tag) => !removed.includes(tag));
  if (query.get('collection.locked') === '1') item.locked.add('collection');
}
