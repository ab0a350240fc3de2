import { z } from 'zod';
import type { Source, SourceContext } from '../../core/source.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import { urlKey } from '../../model/compare.ts';
import type { Entity } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import type { Statement } from '../../model/statement.ts';
import { readEntities } from '../../servers/stash/named.ts';
import { can, requireAbility, Method, ScrapedKind } from '../../servers/stash/scrapers.ts';
import { pagesOfIds } from '../../shared/scenes/choice.ts';
import { finder } from './finder.ts';
import { ScraperCalls } from './scraper-calls.ts';
import type { Settings } from './settings.ts';

export const ScrapeOptions = z.strictObject({
  kind: ScrapedKind.optional().describe('By default every kind'),
  ids: z.array(z.string()).min(1).optional().describe('By default all that are not organised'),
  url: z.string().trim().min(1).optional().describe('A page about the one entry in `ids`'),
  name: z
    .string()
    .trim()
    .min(1)
    .optional()
    .describe('What to search for, for the one entry in `ids`'),
  scraper: z.string().optional().describe("Ask this one. Without it, the entries' URLs are read"),
  by: Method.optional().describe('By default the first of fragment, name and url that it offers'),
  again: z.boolean().default(false).describe('Also scrape what has been scraped before'),
});
export type ScrapeOptions = z.infer<typeof ScrapeOptions>;

type PendingCall = () => Promise<Statement[]>;
type CallPlanner = (entity: Entity) => PendingCall[];

export const source: Source<Settings, ScrapeOptions> = {
  name: 'scrapers',
  options: ScrapeOptions,
  finder,

  async gather(context, options) {
    check(options);
    const calls = await ScraperCalls.open(context);
    // Only ids are kept, to save memory. The entries are read again when their turn comes.
    const work: { kind: ScrapedKind; ids: string[]; callsFor: CallPlanner }[] = [];
    let [done, total] = [0, 0];
    for (const kind of kindsOf(calls, options)) {
      const [callsFor, ids] = [callPlannerFor(context, calls, kind, options), [] as string[]];
      for await (const entity of select(context, kind, options.ids)) {
        const { length } = callsFor(entity);
        if (length > 0) ids.push(entity.id);
        total += length;
        await yieldToOtherWork();
      }
      work.push({ kind, ids, callsFor });
    }
    context.count('scraped', 0);
    // Earlier results that are not scraped again may still be open, and `apply` should cover those
    // too.
    if (!options.ids) {
      const place = options.scraper && calls.scrapers.get(options.scraper).id;
      await context.recheck({ kind: options.kind, type: 'scraper', place, open: true });
    }
    for (const { kind, ids, callsFor } of work) {
      for await (const entities of pagesOfIds(ids, (page) => context.stash.read(kind, page))) {
        for (const ask of entities.flatMap(callsFor)) {
          context.progress({ label: 'Scraping', done: done++, total });
          // One by one: a site is slow, and a cancelled run keeps what it has fetched.
          await context.propose(await ask());
        }
      }
    }
  },
};

function check({ kind, ids, url, name, scraper, by }: ScrapeOptions): void {
  const refuseIf = (isWrong: unknown, message: string): void => {
    if (isWrong) throw new InputError(message);
  };
  refuseIf(ids && !kind, 'Say which kind the ids are of: scene, performer, group or gallery.');
  refuseIf((url ?? name) && ids?.length !== 1, 'A URL or a name is about one entry. Give its id.');
  refuseIf(
    url && (name ?? scraper ?? by),
    'With a URL, Stash chooses the scraper. Give only the URL.',
  );
  refuseIf(name && by && by !== 'name', `A name is searched for, not scraped by ${by}.`);
  refuseIf(!scraper && (name ?? (by && by !== 'url')), 'Say which scraper to ask.');
}

function kindsOf({ scrapers }: ScraperCalls, { kind, scraper, by }: ScrapeOptions): ScrapedKind[] {
  if (kind) return [kind];
  const abilities = scraper
    ? scrapers.get(scraper).abilities
    : scrapers.all.flatMap((each) => each.abilities);
  const method = scraper ? by : 'url';
  return ScrapedKind.options.filter((each) =>
    abilities.some(
      (ability) => ability.kind === each && (!method || ability.methods.includes(method)),
    ),
  );
}

async function* select(
  { stash }: SourceContext<Settings>,
  kind: ScrapedKind,
  ids?: string[],
): AsyncGenerator<Entity> {
  if (ids) yield* await readEntities(stash, kind, ids);
  else
    for await (const page of stash.entities(kind))
      yield* page.filter(({ fields }) => !fields.organized);
}

function callPlannerFor(
  context: SourceContext<Settings>,
  calls: ScraperCalls,
  kind: ScrapedKind,
  options: ScrapeOptions,
): CallPlanner {
  const { url, name } = options;
  if (url) return (entity) => [() => calls.byGivenUrl(entity, url)];

  const scraper = options.scraper ? calls.scrapers.get(options.scraper) : undefined;
  const offered = (['fragment', 'name'] as const).find(
    (each) => scraper && can(scraper, kind, each),
  );
  const method = options.by ?? (name ? 'name' : (offered ?? 'url'));
  if (scraper) requireAbility(scraper, kind, method);

  return (entity) => {
    const query = { kind, entityIds: [entity.id], type: 'scraper' } as const;
    const asked = options.again || options.ids ? [] : context.index.heads(query);
    if (scraper && method !== 'url') {
      if (asked.some(({ place }) => place === scraper.id)) return [];
      return [
        () =>
          method === 'name'
            ? calls.byName(entity, scraper, name)
            : calls.byFragment(entity, scraper),
      ];
    }
    const urls = calls
      .readableUrls(entity)
      .filter((each) => !scraper || calls.scrapers.forUrl(kind, each).includes(scraper));
    if (options.ids && urls.length === 0) {
      const message =
        'It has no URL that an installed scraper reads. Give a URL, or a scraper to ask.';
      context.report({ severity: 'warning', subject: entity.name, message });
    }
    return urls
      .filter((each) => !asked.some(({ originId }) => urlKey(originId) === urlKey(each)))
      .map((each) => () => calls.byOwnUrl(entity, each));
  };
}
