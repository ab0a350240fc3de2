// Mapping files as a source. Each entry of a file is a separate origin, and describes one scene.
import { resolve } from 'node:path';
import { z } from 'zod';
import type { Source, SourceContext } from '../../core/source.ts';
import { isWithin } from '../../lib/disk/paths.ts';
import { isAccessible } from '../../lib/disk/reading.ts';
import { DATE_ORDERS, type DateOrder } from '../../lib/text/dates.ts';
import { YamlError } from '../../lib/text/yaml.ts';
import { groupBy } from '../../model/collections.ts';
import { InputError } from '../../model/errors.ts';
import type { Problem } from '../../model/run.ts';
import type { Deferred, Match, Origin, Statement } from '../../model/statement.ts';
import { ANYWHERE, allowedPathsOf } from './allowed-paths.ts';
import { readCompactly } from './compact.ts';
import { filesAt, filesBesideVideos, type HowFound } from './discovery.ts';
import { Locator, problemsIn, suggestionFor } from './locator.ts';
import type { MappingEntry, MappingContents } from './mapping.ts';
import type { Settings } from './settings.ts';
import { readText } from './text-files.ts';
import type { VideoLookup } from './video-finder.ts';

const Options = z.strictObject({
  files: z
    .array(z.string().min(1))
    .optional()
    .describe('Files or folders. By default the configured ones, and files beside videos'),
  overwrite: z
    .boolean()
    .optional()
    .describe('Use the values of the files even where Stash was edited since'),
  dateOrder: z.enum(DATE_ORDERS).optional(),
});
type Options = z.infer<typeof Options>;

export const source: Source<Settings, Options> = {
  name: 'mapping',
  options: Options,
  followsPolicies: true,
  async gather(context, options) {
    const { signal, progress } = context;
    await context.propose(await statementsOf(context, options), { signal, progress });
  },
};

/**
 * Separate from `gather`, so that the memory for the library's paths is freed before merging
 * begins.
 */
async function statementsOf(
  context: SourceContext<Settings>,
  options: Options,
): Promise<Deferred[]> {
  context.progress({ label: 'Reading paths', done: 0 });
  return new MappingImport(context, options, await Locator.of(context)).run();
}

/**
 * The key is normalised, so that an entry keeps its earlier values if only its Unicode form
 * changes.
 */
export const originOf = (path: string, key: string, type: Origin['type'] = 'mapping'): Origin => ({
  type,
  place: path,
  id: key.normalize(),
});

export function problemOf(error: InputError, subject: string): Problem {
  return error instanceof YamlError
    ? { severity: 'error', subject, line: error.line, message: error.reason }
    : { severity: 'error', subject, message: error.message };
}

/** An entry of a mapping file, and the scene that it describes. */
class LocatedEntry implements Deferred {
  readonly kind = 'scene';

  constructor(
    readonly entityId: string,
    readonly origin: Origin,
    private readonly entry: MappingEntry,
    private readonly match: Match | undefined,
    private readonly overwrites: boolean,
  ) {}

  statement(): Statement {
    const { kind, entityId, origin, entry, match } = this;
    const isUsersOwn = origin.type === 'mapping';
    return {
      ...{ kind, entityId, origin, match, fields: entry.fields },
      trust: isUsersOwn ? 'own-word' : 'suggestion',
      mode: this.overwrites && isUsersOwn ? 'enforce' : undefined,
    };
  }
}

class MappingImport {
  private readonly statements: LocatedEntry[] = [];
  /** The files that were read, each with the keys of its faulty entries. */
  private readonly faulty = new Map<string, Set<string>>();
  private readonly dateOrder?: DateOrder;

  constructor(
    private readonly context: SourceContext<Settings>,
    private readonly options: Options,
    private readonly locator: Locator,
  ) {
    this.dateOrder = options.dateOrder ?? context.settings.mapping.date_order;
  }

  async run(): Promise<Deferred[]> {
    const { context } = this;
    const files = await this.files();
    let done = 0;
    for (const [path, howFound] of files) {
      context.signal.throwIfAborted();
      context.progress({ label: 'Reading files', done: done++, total: files.size });
      const mapping = await this.read(path, howFound);
      if (mapping) await this.addStatements(mapping, howFound === 'beside');
    }
    // Withdraw before proposing, or an entry whose key was changed would conflict with its old
    // version.
    await this.withdrawRemoved(files);
    await this.withdrawDeletedFiles();
    return this.statements;
  }

  private async files(): Promise<Map<string, HowFound>> {
    const { context, locator, options } = this;
    const { settings } = context;
    const allowed = options.files ? await allowedPathsOf(context) : ANYWHERE;
    const files = new Map<string, HowFound>();
    if (!options.files && settings.mapping.beside_videos)
      for (const path of await filesBesideVideos(locator, context.signal))
        files.set(path, 'beside');
    for (const given of options.files ?? settings.mapping.files) {
      const found = await filesAt(given, locator, allowed, (problem) => context.report(problem));
      const [first] = found[0] ?? [];
      const isMissing = !first || !(await isAccessible(first));
      if (isMissing && (await context.isOffline(resolve(given), 'error'))) continue;
      for (const [path, how] of found) if (files.get(path) !== 'named') files.set(path, how);
    }
    // A file that the user once imported by name keeps that higher trust, even when it is found
    // beside a video.
    for (const { place } of context.index.heads({ source: 'mapping', type: 'mapping' }))
      if (files.get(place) === 'beside') files.set(place, 'listed');
    return files;
  }

  /** A broken file stops the import only if this very import names it. */
  private async read(path: string, howFound: HowFound): Promise<MappingContents | undefined> {
    try {
      return await readCompactly(await readText(path), this.dateOrder);
    } catch (error) {
      if (!(error instanceof InputError) || (this.options.files && howFound === 'named'))
        throw error;
      this.context.report(problemOf(error, path));
      return undefined;
    }
  }

  private async addStatements(mapping: MappingContents, isBeside: boolean): Promise<void> {
    const { context, locator } = this;
    const { path } = mapping;
    const located = isBeside ? locator.locateBeside(mapping) : await locator.locate(mapping);
    for (const problem of [...mapping.problems, ...problemsIn(located, path)])
      context.report(problem);
    const faulty = mapping.entries.filter((entry) => entry.faulty);
    this.faulty.set(path, new Set(faulty.map(({ key }) => originOf(path, key).id)));
    context.count('files');
    context.count('entries', mapping.entries.length);

    for (const { entry, lookup } of located) {
      context.count(entry.faulty ? 'faulty' : COUNTS[lookup.type]);
      if (entry.faulty || !('video' in lookup)) continue;
      const origin = originOf(path, entry.key, isBeside ? 'nfo' : 'mapping');
      const [match, overwrites] = [matchOf(lookup, origin), this.options.overwrite ?? false];
      this.statements.push(
        new LocatedEntry(lookup.video.sceneId, origin, entry, match, overwrites),
      );
    }
  }

  /**
   * Withdraws the entries and files that are gone. An entry with an error keeps its last valid
   * values until it is fixed.
   */
  private async withdrawRemoved(files: ReadonlyMap<string, HowFound>): Promise<void> {
    const { context, options } = this;
    const byScene = groupBy(this.statements, ({ entityId }) => entityId);
    const isStated = (entityId: string, { type, place, id }: Origin): boolean =>
      (byScene.get(entityId) ?? []).some(
        ({ origin }) => origin.type === type && origin.place === place && origin.id === id,
      );
    const searched = (options.files ?? context.settings.mapping.files).map((path) => resolve(path));
    const gone = (['mapping', 'nfo'] as const).flatMap((type) =>
      context.index.heads({ source: 'mapping', type }).filter(({ place, originId, entityId }) => {
        const faulty = this.faulty.get(place);
        if (faulty)
          return !faulty.has(originId) && !isStated(entityId, { type, place, id: originId });
        const wasSearchedFor = type === 'nfo' && !options.files;
        return (
          !files.has(place) && (wasSearchedFor || searched.some((each) => isWithin(each, place)))
        );
      }),
    );
    const ids: number[] = [];
    for (const [place, heads] of groupBy(gone, (head) => head.place))
      if (this.faulty.has(place) || !(await context.isOffline(place, 'warning')))
        for (const { id } of heads) ids.push(id);
    if (ids.length > 0) await context.withdraw(context.claims({ ids }));
  }

  /**
   * Withdraws a deleted file once it has no open proposals, so that it stops overriding other
   * sources.
   */
  private async withdrawDeletedFiles(): Promise<void> {
    const { context } = this;
    const query = { source: 'mapping', type: 'mapping' } as const;
    for (const place of new Set(context.index.heads(query).map((head) => head.place))) {
      if (
        (await isAccessible(place)) ||
        context.index.heads({ ...query, place, open: true }).length > 0
      )
        continue;
      if (await context.isOffline(place, 'warning')) continue;
      await context.withdraw(context.claims({ ...query, place }));
    }
  }
}

const COUNTS = {
  certain: 'matched',
  uncertain: 'uncertain',
  several: 'unmatched',
  none: 'unmatched',
};

function matchOf(lookup: VideoLookup, { place, id }: Origin): Match | undefined {
  if (lookup.type !== 'uncertain') return undefined;
  const texts = [lookup.reason, ...(lookup.mapping ? [suggestionFor(lookup.mapping)] : [])];
  const reasons = texts.map((text) => ({ text, weight: 0 }));
  return { certain: false, contest: `mapping ${place} ${id}`, reasons };
}
