// Completes a file's performers from Stash, and describes those that Stash lacks.
import type { SourceContext } from '../../core/source.ts';
import { YamlEditor } from '../../lib/text/yaml-edit.ts';
import { isPresent, plural, uniqueBy } from '../../model/collections.ts';
import { foldText, refKey, urlKey } from '../../model/compare.ts';
import { describe, textOf, textsOf } from '../../model/items.ts';
import type { Draft } from '../../model/statement.ts';
import type { Fields, Ref } from '../../model/values.ts';
import { ScraperError } from '../../servers/stash/scraper-faults.ts';
import { Scrapers } from '../../servers/stash/scrapers.ts';
import type { Mention } from './entry.ts';
import type { Mapping } from './mapping.ts';
import type { Settings } from './settings.ts';

export class Performers {
  private readonly mentions: Mention[];
  /** The names that scrapers gave, by `refKey`, for performers who have only a URL. */
  private readonly scrapedNames = new Map<string, string>();

  constructor(private readonly mapping: Mapping) {
    const valid = mapping.entries.filter((entry) => !entry.faulty);
    // A YAML alias shares its anchor's node, which must be edited only once.
    this.mentions = uniqueBy(
      valid.flatMap((entry) => entry.performers),
      ({ node }) => node,
    );
  }

  /**
   * Drafts the missing performers that have a URL. A name alone may be a misread file name, so that
   * is left for the import to propose.
   */
  async draftMissing(context: SourceContext<Settings>): Promise<Draft[]> {
    const missing: Mention[] = [];
    for (const mention of uniqueBy(this.mentions, ({ ref }) => refKey(ref)))
      if ((await context.resolve('performer', mention.ref)).status === 'missing')
        missing.push(mention);
    const withUrl = missing.filter(({ ref }) => ref.urls);
    const withoutUrl = missing.filter(({ ref }) => !ref.urls);
    if (withoutUrl[0]) {
      const who = plural(withoutUrl.length, 'missing performer has', 'missing performers have');
      const message = `${who} no URL, such as ${describe(withoutUrl[0].ref)}. An import creates them by name.`;
      this.warn(context, withoutUrl[0], message);
    }

    const scrapers = await Scrapers.of(context.stash);
    const drafts: (Draft | undefined)[] = [];
    for (const mention of withUrl) {
      context.signal.throwIfAborted();
      context.progress({
        label: 'Scraping performers',
        done: drafts.length,
        total: withUrl.length,
      });
      drafts.push(this.draftOf(context, mention, await this.scrape(context, scrapers, mention)));
    }
    return drafts.filter(isPresent);
  }

  /** The file's text with missing names filled in, and with `urls` missing URLs too. */
  async complete(context: SourceContext<Settings>, { urls }: { urls: boolean }): Promise<string> {
    const { document, file } = this.mapping;
    const editor = new YamlEditor(document, file.path, file.encoding);
    const known = new Map<string, string[]>();
    for await (const page of context.stash.listings('performer'))
      for (const performer of page) known.set(performer.id, performer.urls);

    for (const mention of this.mentions) {
      const { ref, node } = mention;
      if (ref.name && (ref.urls ?? !urls)) continue;
      const found = await this.find(context, mention);
      const [key, has, value] = ref.name
        ? ['url', 'name', await ownUrl(context, ref, found, known)]
        : ['name', 'url', found?.name ?? this.scrapedNames.get(refKey(ref))];
      if (!value) continue;
      const isDone =
        node.type === 'map'
          ? editor.set(node, key, value)
          : node.type === 'scalar' && editor.expand(node, has, key, value);
      if (isDone) context.count(`${key}s_filled`);
      else
        this.warn(
          context,
          mention,
          `Other entries use this line through a YAML alias, so fill in ${value} by hand.`,
        );
    }
    return editor.result();
  }

  private async find(context: SourceContext<Settings>, mention: Mention): Promise<Ref | undefined> {
    const resolution = await context.resolve('performer', mention.ref);
    if (resolution.status === 'found') return resolution.ref;
    if (resolution.status === 'missing') return undefined;
    const message = `"${describe(mention.ref)}" may be any of ${describe(resolution.candidates)}. Add a disambiguation or a URL.`;
    this.warn(context, mention, message);
    return undefined;
  }

  private async scrape(
    context: SourceContext<Settings>,
    scrapers: Scrapers,
    mention: Mention,
  ): Promise<Fields> {
    const url = mention.ref.urls?.find((each) => scrapers.forUrl('performer', each).length > 0);
    if (!url) return {};
    try {
      const result = await scrapers.byUrl('performer', url);
      for (const warning of result?.warnings ?? [`The scraper found nothing at ${url}.`])
        this.warn(context, mention, warning);
      return result?.fields ?? {};
    } catch (error) {
      if (!(error instanceof ScraperError)) throw error;
      this.warn(context, mention, error.message);
      return {};
    }
  }

  /** What the file says wins over what was scraped. */
  private draftOf(
    context: SourceContext<Settings>,
    mention: Mention,
    scraped: Fields,
  ): Draft | undefined {
    const name = mention.ref.name || textOf(scraped.name);
    if (!name) {
      this.warn(context, mention, `No scraper gave a name for ${describe(mention.ref)}. Add one.`);
      return undefined;
    }
    this.scrapedNames.set(refKey(mention.ref), name);
    const ref = { ...mention.ref, name };
    const urls = uniqueBy([...(ref.urls ?? []), ...textsOf(scraped.urls)], urlKey);
    const aliases = textsOf(scraped.aliases).filter((alias) => foldText(alias) !== foldText(name));
    return { kind: 'performer', ref, fields: { ...scraped, ...ref, urls, aliases } };
  }

  private warn(context: SourceContext<Settings>, { node }: Mention, message: string): void {
    const { file, document } = this.mapping;
    context.report({
      severity: 'warning',
      subject: file.path,
      line: document.lineAt(node.start),
      message,
    });
  }
}

/** The first of a performer's URLs with which the name still leads to them. */
async function ownUrl(
  context: SourceContext<Settings>,
  ref: Ref,
  found: Ref | undefined,
  known: ReadonlyMap<string, string[]>,
): Promise<string | undefined> {
  for (const url of known.get(found?.id ?? '') ?? []) {
    const resolution = await context.resolve('performer', { ...ref, urls: [url] });
    if (resolution.status === 'found' && resolution.ref.id === found?.id) return url;
  }
  return undefined;
}
