// A mapping file to fill in: an entry for each video that has none yet.
import fs from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { isVideoName } from '../../lib/disk/paths.ts';
import { isAccessible } from '../../lib/disk/reading.ts';
import { refuse } from '../../lib/disk/user-files.ts';
import { NameParser, type ParsedName } from '../../lib/names/parser.ts';
import { DATE_ORDERS } from '../../lib/text/dates.ts';
import { rewrite } from '../../lib/text/text-file.ts';
import { YamlEditor } from '../../lib/text/yaml-edit.ts';
import type { YamlValue } from '../../lib/text/yaml.ts';
import { fileNameOf } from '../../model/entity.ts';
import { InputError } from '../../model/errors.ts';
import { Problem } from '../../model/run.ts';
import type { AllowedPaths } from './allowed-paths.ts';
import { filesUnder, type Allows } from './folders.ts';
import { relativeTo } from './locator.ts';
import { OWN_VIDEO, readMapping, type Mapping } from './mapping.ts';
import type { Settings } from './settings.ts';
import { exportedScenes, pathsInJson, pathsInZip } from './stash-export.ts';
import { readOrStart } from './text-files.ts';
import { isAbsolute, VideoFinder, type PathMapping } from './video-finder.ts';

export const GenerateOptions = z.strictObject({
  input: z.string().min(1).describe('A folder of videos, or an export of Stash'),
  output: z.string().min(1).optional().describe('By default mapping.yaml beside the input'),
  parseFilenames: z.boolean().optional(),
  pattern: z.string().optional().describe('Tried before the built-in ones; implies parsing'),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  performerOnly: z.boolean().optional().describe('Write the short form'),
});
export type GenerateOptions = z.infer<typeof GenerateOptions>;

export const Generated = z.object({
  file: z.string(),
  added: z.number(),
  kept: z.number().describe('Entries that the file had already'),
  parsed: z.number().describe('New entries that were filled in from their names'),
  problems: z.array(Problem),
});
export type Generated = z.infer<typeof Generated>;

interface Input {
  videos: string[];
  /** Set when the videos were found on this machine. */
  folder?: string;
}

async function defaultOutput(input: string): Promise<string> {
  const stats = await fs.stat(input).catch(refuse('read', input));
  return join(stats.isDirectory() ? input : dirname(input), 'mapping.yaml');
}

export async function generate(
  options: GenerateOptions,
  settings: Settings['mapping'],
  allowed: AllowedPaths,
): Promise<Generated> {
  const { pattern, dateOrder = settings.date_order } = options;
  const parser = new NameParser({ patterns: pattern ? [pattern] : [], dateOrder });
  const source = await allowed.check(options.input);
  const file = await readOrStart(
    await allowed.checkMapping(options.output ?? (await defaultOutput(source))),
  );
  const mapping = readMapping(file, dateOrder);
  if (mapping.entries.some((entry) => entry.key === OWN_VIDEO))
    throw new InputError(`${file.path} describes one video, not many. Write to another file.`);

  const problems: Problem[] = [];
  const warn = (subject: string, message: string): number =>
    problems.push({ severity: 'warning', subject, message });
  if (file.warning) warn(file.path, file.warning);
  const input = await readInput(source, allowed.allows, (each) => problems.push(each));
  if (input.videos.length === 0) warn(source, 'No videos were found here.');

  const entries = new Map<string, YamlValue>();
  let parsed = 0;
  for (const video of await withoutEntry(input, mapping, settings.path_mappings)) {
    const name = options.parseFilenames || pattern ? parser.parse(fileNameOf(video)) : undefined;
    if (name) parsed += 1;
    if (name?.written && !name.date && !options.performerOnly)
      warn(video, unusedDate(name.written));
    entries.set(video, options.performerOnly ? performersOf(name) : entryOf(name));
  }
  const editor = new YamlEditor(mapping.document, file.path, file.encoding);
  editor.append(Object.fromEntries(entries));
  await rewrite(file, editor.result());
  return { file: file.path, added: entries.size, kept: mapping.entries.length, parsed, problems };
}

async function readInput(
  path: string,
  allows: Allows,
  report: (problem: Problem) => void,
): Promise<Input> {
  if (!(await fs.stat(path).catch(refuse('read', path))).isDirectory()) {
    if (/\.zip$/i.test(path)) return { videos: (await pathsInZip(path)).sort() };
    if (/\.json$/i.test(path)) return { videos: await pathsInJson(path, true) };
    throw new InputError(`${path} is not a folder, an export's zip, or its mappings.json.`);
  }
  const files = await filesUnder(path, allows, report);
  const videos = files.filter(isVideoName);
  if (videos.length > 0) return { videos, folder: path };
  for (const json of exportedScenes(path, files))
    for (const video of await pathsInJson(json)) videos.push(video);
  return { videos: videos.sort() };
}

/** An entry covers the video that importing it would reach, however its path is spelt. */
async function withoutEntry(
  { videos, folder }: Input,
  { entries, file }: Mapping,
  pathMappings: readonly PathMapping[],
): Promise<string[]> {
  const left = new Set(videos);
  const asScenes = [...left].map((path) => ({ sceneId: path, path }));
  const finder = new VideoFinder(asScenes, folder ? [folder] : [], pathMappings);
  for (const { key } of entries) {
    const path = isAbsolute(key) ? key : relativeTo(file.path, key);
    const found = finder.find(path);
    if (found.type !== 'certain') continue;
    // A mapping file may cover several folders, and a video of the same name in another folder is a
    // different video.
    if (!found.byEnding || !(await isAccessible(path))) left.delete(found.video.path);
  }
  return [...left];
}

function performersOf(name: ParsedName | undefined): YamlValue {
  const names = name?.performers.length ? name.performers : [''];
  return names.map((each) => ({ name: each, url: '' }));
}

const entryOf = (name: ParsedName | undefined): YamlValue => ({
  performers: performersOf(name),
  ...(name?.studio && { studio: name.studio }),
  ...(name?.code && { code: name.code }),
  date: name?.date ?? '',
  title: name?.title ?? '',
  url: '',
});

const unusedDate = ({ text, readings }: NonNullable<ParsedName['written']>): string =>
  readings.length > 0
    ? `"${text}" may mean ${readings.join(' or ')}, so the date is left empty. Fill it in, or state the date order.`
    : `"${text}" is not a valid date, so the date is left empty.`;
