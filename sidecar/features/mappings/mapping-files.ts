// The files that the Mappings page lists, shows and saves.
import { createHash } from 'node:crypto';
import fs from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { localFolders } from '../../core/library-folders.ts';
import type { SourceContext } from '../../core/source.ts';
import { isAccessible } from '../../lib/disk/reading.ts';
import { refuse, writeUserFile } from '../../lib/disk/user-files.ts';
import { canEncode } from '../../lib/text/decode.ts';
import { changedMeanwhile, rewrite, type TextFile } from '../../lib/text/text-file.ts';
import { InputError } from '../../model/errors.ts';
import { uploadFolder } from '../../store/uploads.ts';
import { allowedPathsOf } from './allowed-paths.ts';
import { listFolder } from './folders.ts';
import type { Settings } from './settings.ts';
import { isMappingName, readTextFile, replace } from './text-files.ts';

export const ListedPath = z.object({
  path: z.string(),
  type: z.enum(['folder', 'mapping', 'export']),
  role: z.enum(['library', 'configured', 'uploaded']).optional(),
});
export type ListedPath = z.infer<typeof ListedPath>;

export const PathListing = z.object({
  items: z.array(ListedPath),
  parent: z.string().optional().describe('The folder above, if it is among the allowed folders'),
});
export type PathListing = z.infer<typeof PathListing>;

export const OpenedFile = z.object({
  path: z.string(),
  text: z.string(),
  version: z.string().describe('Saving needs it, so that no other edit is overwritten'),
});
export type OpenedFile = z.infer<typeof OpenedFile>;

/**
 * Characters that common file systems refuse in a name, and a leading dot, which would hide the
 * file.
 */
const UNFIT_NAME = /^\.|[\\/:*?"<>|\p{Cc}]/u;

function typeOf(path: string): ListedPath['type'] | undefined {
  if (isMappingName(path)) return 'mapping';
  return /\.zip$|mappings\.json$/i.test(path) ? 'export' : undefined;
}

const placesOf = (files: readonly string[]): ListedPath[] =>
  files.flatMap((path) => {
    const type = typeOf(path);
    return type ? { path, type } : [];
  });

const versionOf = ({ text }: TextFile): string => createHash('sha256').update(text).digest('hex');

export class MappingFiles {
  constructor(private readonly context: SourceContext<Settings>) {}

  /** What a folder holds; without one, the places to start from. */
  async list(folder?: string): Promise<PathListing> {
    const { allows, check } = await allowedPathsOf(this.context);
    if (!folder) return { items: await this.startingPlaces(allows) };
    const path = await check(folder);
    const { folders, files } = await listFolder(path, allows);
    const items = [
      ...placesOf(files),
      ...folders.map((each): ListedPath => ({ path: each, type: 'folder' })),
    ];
    const above = dirname(path);
    return { items, parent: above !== path && (await allows(above)) ? above : undefined };
  }

  async read(path: string): Promise<TextFile> {
    const file = await readTextFile(await (await allowedPathsOf(this.context)).checkMapping(path));
    // Steward's configuration, or Stash's, may lie in a library folder.
    if (/^\s*["']?api_?key["']?\s*:/im.test(file.text))
      throw new InputError(`${path} holds an API key, so it is not a mapping file.`);
    return file;
  }

  async open(path: string): Promise<OpenedFile> {
    const file = await this.read(path);
    return { path: file.path, text: file.text, version: versionOf(file) };
  }

  /** A browser's text box forgets line endings, so the file's own are put back. */
  async save({ path, text, version }: OpenedFile): Promise<OpenedFile> {
    const file = await this.read(path);
    if (versionOf(file) !== version) throw changedMeanwhile(path);
    if (!canEncode(text, file.encoding)) {
      throw new InputError(
        `${path} is ${file.encoding.name}, which lacks a character that you typed. Convert it to UTF-8 first.`,
      );
    }
    const newline = /\r\n?|\n/.exec(file.text)?.[0] ?? '\n';
    await rewrite(file, text.replace(/\r\n?|\n/g, newline));
    return this.open(path);
  }

  /** Uploading the same name again replaces the file, so Steward still knows its earlier values. */
  async upload(name: string, bytes: Buffer): Promise<ListedPath> {
    const type = /\.json$/i.test(name) ? 'export' : typeOf(name);
    if (!type || UNFIT_NAME.test(name))
      throw new InputError(
        `"${name}" cannot be used: give a plain file name that ends in .yaml, .yml, .zip or .json.`,
      );
    const path = await this.uploadPath(name);
    // A mapping may have been edited here since; an export cannot have been.
    await (type === 'mapping' ? replace : writeUserFile)(path, bytes);
    return { path, type, role: 'uploaded' };
  }

  async removeUpload(path: string): Promise<void> {
    if (dirname(resolve(path)) !== uploadFolder(this.context.dataFolder))
      throw new InputError(`${path} is not an upload, and only those can be removed here.`);
    await fs.rm(path, { force: true }).catch(refuse('write', path));
    await this.context.withdraw(this.context.claims({ place: resolve(path) }));
  }

  async uploadPath(name: string): Promise<string> {
    const folder = uploadFolder(this.context.dataFolder);
    await fs.mkdir(folder, { recursive: true }).catch(refuse('write', folder));
    return join(folder, name);
  }

  private async startingPlaces(allows: (path: string) => Promise<boolean>): Promise<ListedPath[]> {
    const { settings, dataFolder } = this.context;
    const uploads = uploadFolder(dataFolder);
    const uploaded = (await isAccessible(uploads)) ? (await listFolder(uploads, allows)).files : [];
    const place =
      (role: ListedPath['role']) =>
      (path: string): ListedPath => ({ path, role, type: typeOf(path) ?? 'folder' });
    return [
      ...(await localFolders(this.context)).map(place('library')),
      ...settings.mapping.files.map((path) => resolve(path)).map(place('configured')),
      ...placesOf(uploaded).map((each): ListedPath => ({ ...each, role: 'uploaded' })),
    ];
  }
}
