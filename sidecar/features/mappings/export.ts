// The library, or a part of it, as a mapping file.
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import { z } from 'zod';
import type { SourceContext } from '../../core/source.ts';
import { writeUserFile } from '../../lib/disk/user-files.ts';
import { UTF_8 } from '../../lib/text/decode.ts';
import { writeYaml } from '../../lib/text/yaml-write.ts';
import { uniqueBy, zip } from '../../model/collections.ts';
import { linksOf, type Entity } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import { describe, isEmpty, isRef, itemsOf } from '../../model/items.ts';
import type { Fields, Ref, Value } from '../../model/values.ts';
import { chosenEntities } from '../../shared/scenes/choice.ts';
import { allowedPathsOf } from './allowed-paths.ts';
import { MOST_STARS } from './entry.ts';
import type { EntryKey } from './format.ts';
import { readMapping } from './mapping.ts';
import type { Settings } from './settings.ts';
import { originOf } from './source.ts';
import { replace } from './text-files.ts';

export const ExportOptions = z.strictObject({
  output: z.string().min(1).optional(),
  path: z.string().optional().describe('Only videos in or below this folder'),
  studio: z.string().optional(),
  performer: z.string().optional(),
  tag: z.string().optional(),
  savedFilter: z.string().optional().describe("The name of one of Stash's scene filters"),
  unlinked: z.boolean().optional().describe('Only scenes without a link to a Stash-Box'),
});
export type ExportOptions = z.infer<typeof ExportOptions>;

export const Exported = z.object({
  file: z.string().optional(),
  text: z.string().optional().describe('The mapping, when no file was named'),
  backup: z.string().optional().describe('Where the file that was there has been kept'),
  entries: z.number(),
  withoutFile: z.number().describe('Scenes that were left out, as they have no path'),
});
export type Exported = z.infer<typeof Exported>;

type Test = (scene: Entity) => boolean;

const RELATED = { studio: 'studio', performer: 'performers', tag: 'tags' } as const;

export async function exportMapping(
  context: SourceContext<Settings>,
  options: ExportOptions,
): Promise<Exported> {
  const path =
    options.output && (await (await allowedPathsOf(context)).checkMapping(options.output));
  const choice = { path: options.path, filter: options.savedFilter };
  const { pages } = await chosenEntities(context, choice, { allowsEmptyFolder: true });
  const tests = await testsOf(context, options);
  const all: Entity[] = [];
  for await (const page of pages)
    all.push(...page.filter((scene) => tests.every((test) => test(scene))));
  const scenes = uniqueBy(all.filter(pathOf), pathOf).sort((a, b) =>
    pathOf(a) < pathOf(b) ? -1 : 1,
  );

  const urls = new Map<string, string | undefined>();
  for await (const page of context.stash.listings('performer'))
    for (const performer of page) urls.set(performer.id, performer.urls[0]);
  const text = scenes
    .map((scene) => writeYaml({ [pathOf(scene)]: entryOf(scene.fields, urls) }))
    .join('');
  const counts = { entries: scenes.length, withoutFile: all.length - scenes.length };
  if (!path) return { text, ...counts };

  // The text is parsed again, so that the earlier values saved here are just what an import will read.
  const { entries } = readMapping({ path, text, encoding: UTF_8 });
  const backup = await save(context, path, Buffer.from(text));
  await context.propose(
    zip(scenes, entries).map(([scene, { key, fields }]) => ({
      ...{ kind: 'scene', entityId: scene.id, origin: originOf(path, key) },
      ...{ trust: 'own-word', mode: 'baseline', fields },
    })),
  );
  // Only the earlier values are kept: until it is imported, an export must not outrank other sources.
  await context.withdraw(context.claims({ place: path }));
  return { file: path, backup, ...counts };
}

const pathOf = (scene: Entity): string => scene.files[0]?.path ?? '';

/** An earlier export that nobody has edited needs no backup. */
async function save(
  { memory }: SourceContext<Settings>,
  path: string,
  bytes: Buffer,
): Promise<string | undefined> {
  const digest = (content: Buffer): string => createHash('sha256').update(content).digest('hex');
  const key = `export:${path}`;
  const old = memory.get(key) ? await fs.readFile(path).catch(() => undefined) : undefined;
  let backup: string | undefined;
  if (old && digest(old) === memory.get(key)) await writeUserFile(path, bytes);
  else backup = await replace(path, bytes);
  memory.set({ [key]: digest(bytes) });
  return backup;
}

async function testsOf(context: SourceContext<Settings>, options: ExportOptions): Promise<Test[]> {
  const tests: Test[] = [];
  if (options.unlinked) tests.push(({ fields }) => linksOf(fields).length === 0);
  for (const kind of ['studio', 'performer', 'tag'] as const) {
    const name = options[kind];
    if (!name) continue;
    const resolution = await context.resolve(kind, { name });
    if (resolution.status === 'missing')
      throw new InputError(`Stash has no ${kind} with the name or alias "${name}".`);
    const meant = resolution.status === 'found' ? [resolution.ref] : resolution.candidates;
    const isMeant = ({ id }: Ref): boolean => meant.some((ref) => ref.id === id);
    tests.push(({ fields }) => refsOf(fields[RELATED[kind]]).some(isMeant));
  }
  return tests;
}

const refsOf = (value: Value | undefined): Ref[] => itemsOf(value).filter(isRef);

/** A title is always there, so that even a bare scene has a line to fill in. */
function entryOf(fields: Fields, urls: ReadonlyMap<string, string | undefined>): object {
  const { date, code, director, details, rating, organized } = fields;
  const entry: Record<Exclude<EntryKey, 'title' | 'url'>, unknown> = {
    ...{ date, code, director, details },
    studio: describe(fields.studio),
    performers: refsOf(fields.performers).map(({ id = '', name, disambiguation }) => ({
      name,
      disambiguation,
      url: urls.get(id),
    })),
    tags: refsOf(fields.tags).map(({ name }) => name),
    urls: fields.urls,
    rating: Number(rating) <= MOST_STARS ? `${describe(rating)}/100` : rating,
    organized,
    stash_ids: linksOf(fields).map(({ endpoint, id }) => ({ endpoint, stash_id: id })),
  };
  const stated = Object.entries(entry).filter(([key]) => !isEmpty(fields[key]));
  return { title: fields.title ?? '', ...Object.fromEntries(stated) };
}
