// Stash's scraper engine, for installed JSON scrapers with plain selectors (`a.b`, `list.#.name`).
import { basename } from 'node:path';
import { toDataUrl } from '../../lib/http/download.ts';
import { isRecord } from '../../model/collections.ts';
import type { Resolvers } from '../executor.ts';
import type { Library } from './library.ts';
import type { Manifest, Packages } from './packages.ts';

type Values = Record<string, unknown>;
type Mapping = Record<string, string | Record<string, string>>;

interface Action {
  scraper: string;
  url?: string[];
  queryURL?: string;
}

interface Single {
  source: { scraper_id: string };
  input: {
    query?: string;
    scene_id?: string;
    gallery_id?: string;
    scene_input?: { urls?: string[] };
  };
}

const KINDS = ['scene', 'performer', 'group', 'gallery'] as const;
type Kind = (typeof KINDS)[number];

const PANIC = 'Internal system error. Error <runtime error: index out of range [0] with length 0>';

export function scraperResolvers(library: Library, packages: Packages): Resolvers<unknown> {
  const installed = (): Manifest[] => packages.manifests('Scraper');

  const byUrl =
    (kind: Kind) =>
    async (_: unknown, { url }: { url: string }): Promise<Values> => {
      for (const manifest of installed()) {
        const action = urlActions(manifest, kind).find((each) =>
          each.url?.some((part) => url.includes(part)),
        );
        const [result] = action ? await scrape(manifest, action, kind, url) : [];
        if (result) return result;
      }
      throw new Error(PANIC);
    };

  const single =
    (kind: Kind) =>
    (_: unknown, { source, input }: Single): Promise<Values[]> => {
      const manifest = installed().find(({ id }) => id === source.scraper_id);
      const row = library.find(kind, input.scene_id ?? input.gallery_id ?? null);
      const method = input.query ? 'ByName' : row ? 'ByFragment' : 'ByQueryFragment';
      const action = manifest?.[kind + method] as Action | undefined;
      if (!manifest || !action) throw new Error('scraper operation not supported');
      const parts: Values = {
        '': encodeURIComponent(input.query ?? ''),
        title: row?.title,
        filename: basename(row?.files[0]?.path ?? ''),
        url: (row ?? input.scene_input)?.urls?.[0],
      };
      const url = (action.queryURL ?? '').replace(/\{(\w*)\}/g, (_all, name: string) =>
        String(parts[name]),
      );
      return scrape(manifest, action, kind, url, method === 'ByName');
    };

  return {
    Query: {
      logs: () => [],
      listScrapers: () =>
        installed()
          .map((manifest) => ({
            ...manifest,
            ...Object.fromEntries(KINDS.map((kind) => [kind, specOf(manifest, kind)])),
          }))
          .filter((scraper) => KINDS.some((kind) => specOf(scraper, kind))),
      scrapeSceneURL: byUrl('scene'),
      scrapePerformerURL: byUrl('performer'),
      scrapeGroupURL: byUrl('group'),
      scrapeGalleryURL: byUrl('gallery'),
      scrapeSingleScene: single('scene'),
      scrapeSinglePerformer: single('performer'),
      scrapeSingleGallery: single('gallery'),
    },
  };
}

const urlActions = (manifest: Manifest, kind: Kind): Action[] =>
  (manifest[`${kind}ByURL`] ?? []) as Action[];

function specOf(manifest: Manifest, kind: Kind): Values | null {
  const methods = ['Name', 'Fragment', 'URL'].filter((method) => manifest[`${kind}By${method}`]);
  if (methods.length === 0) return null;
  return {
    supported_scrapes: methods.map((method) => method.toUpperCase()),
    urls: urlActions(manifest, kind).flatMap(({ url }) => url),
  };
}

async function scrape(
  manifest: Manifest,
  action: Action,
  kind: Kind,
  url: string,
  isSearch = false,
): Promise<Values[]> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`http error ${String(response.status)}:${response.statusText}`);
  const scrapers = manifest.jsonScrapers as Record<string, Partial<Record<Kind, Mapping>>>;
  const results = extract(await response.json(), scrapers[action.scraper]?.[kind] ?? {});
  return Promise.all(
    (isSearch ? results : results.slice(0, 1)).map((result) => withPicture(kind, result)),
  );
}

/** The nth value of each selector belongs to the nth result. */
function extract(page: unknown, mapping: Mapping): Values[] {
  const results: Values[] = [];
  for (const [key, selector] of Object.entries(mapping)) {
    const field = key
      .replace(/^URLs?$/, 'urls')
      .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
      .toLowerCase();
    if (typeof selector === 'string') {
      for (const [index, value] of select(page, selector.split('.')).entries()) {
        (results[index] ??= {})[field] = field === 'urls' ? [value] : value;
      }
    } else {
      const related = extract(page, selector);
      if (related.length > 0)
        results[0] = { ...results[0], [field]: field === 'studio' ? related[0] : related };
    }
  }
  return results;
}

function select(value: unknown, [step, ...rest]: string[]): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => select(item, rest));
  if (step !== undefined) return isRecord(value) ? select(value[step], rest) : [];
  return typeof value === 'string' || typeof value === 'number' ? [String(value)] : [];
}

/** Stash fetches a result's own picture, but not those of its related entities. */
async function withPicture(kind: Kind, result: Values): Promise<Values> {
  const field = kind === 'group' ? 'front_image' : 'image';
  const url = result[field];
  if (typeof url !== 'string') return result;
  const response = await fetch(url);
  const type = response.headers.get('content-type') ?? '';
  const picture = toDataUrl({ type, bytes: Buffer.from(await response.arrayBuffer()) });
  return { ...result, [field]: picture, images: [picture] };
}
