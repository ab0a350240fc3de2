// Video files, and what Stash generates from them.
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { isVideoName, isWithin } from '../../lib/disk/paths.ts';
import { imageTypeOf } from '../../lib/http/download.ts';
import type { Resolvers } from '../executor.ts';
import type { Jobs } from './jobs.ts';
import { timestamp, type FileRow, type Library, type Row } from './library.ts';
import { Scanner } from './scanning.ts';

interface Scan {
  paths?: string[];
  scanGenerateCovers?: boolean;
  scanGeneratePhashes?: boolean;
}

interface Move {
  ids: [string];
  destination_folder: string;
  destination_basename: string;
}

interface Fingerprints {
  id: string;
  fingerprints: { type: string; value?: string | null }[];
}

export function fileResolvers(library: Library, jobs: Jobs, folder: string): Resolvers<unknown> {
  const files = (scenes = library.all('scene')): FileRow[] => scenes.flatMap((row) => row.files);
  const fileOf = (id: string): FileRow => {
    const file = files().find((each) => each.id === id);
    if (!file) throw new Error(`file with id ${id} not found`);
    return file;
  };
  const scanner = new Scanner(library, folder);
  return {
    Query: {
      findFile: (_, { path }: { path: string }) => {
        const file = files().find((each) => each.path === path);
        if (!file) throw new Error('file not found');
        return { ...file, __typename: 'VideoFile' };
      },
      findFolder: (_, { path }: { path: string }) => {
        if (!scanner.folders.has(path)) throw new Error('folder not found');
        return { id: path };
      },
    },
    Mutation: {
      metadataScan: (_, { input }: { input: Scan }) =>
        jobs.add('Scanning...', () => {
          const scenes = scanner.scan(input.paths?.length ? input.paths : [folder]);
          if (!input.paths?.length) scanImages(library, folder);
          if (input.scanGeneratePhashes) files(scenes).forEach(generatePhash);
          if (input.scanGenerateCovers) scenes.filter((row) => !row.picture).forEach(generateCover);
        }),
      moveFiles: (_, { input }: { input: Move }) => move(scanner, fileOf(input.ids[0]), input),
      deleteFiles: (_, { ids }: { ids: string[] }) => {
        for (const file of ids.map(fileOf)) {
          const owned = library.all('scene').find((row) => row.files.includes(file))?.files ?? [];
          if (owned[0] === file) throw new Error(`cannot delete primary file ${file.path}`);
          owned.splice(owned.indexOf(file), 1);
          rmSync(file.path, { force: true });
        }
        return true;
      },
      metadataGenerate: (_, { input }: { input: { phashes?: boolean; sceneIDs?: string[] } }) =>
        jobs.add('Generating...', () => {
          const scenes = input.sceneIDs?.map((id) => library.get('scene', id));
          if (input.phashes) files(scenes?.length ? scenes : undefined).forEach(generatePhash);
        }),
      sceneGenerateScreenshot: (_, { id }: { id: string }) => {
        jobs.add(`Generating screenshot for scene id ${id}`, () => {
          generateCover(library.get('scene', id));
        });
        return 'todo';
      },
      fileSetFingerprints: (_, { input }: { input: Fingerprints }) => {
        const file = fileOf(input.id);
        for (const { type, value } of input.fingerprints) {
          if (['md5', 'oshash'].includes(type))
            throw new Error(`cannot modify ${type} fingerprint`);
          setHash(file, type, value);
        }
        return true;
      },
    },
  };
}

function move(scanner: Scanner, file: FileRow, input: Move): true {
  const { destination_folder: folder, destination_basename: name } = input;
  const path = join(folder, name);
  if (!isWithin(scanner.root, folder))
    throw new Error(`folder path ${folder} must be within a stash library path`);
  if (!isVideoName(name)) throw new Error(`file extension for ${name} is inconsistent`);
  if (path !== file.path && existsSync(path)) throw new Error(`file ${path} already exists`);
  mkdirSync(folder, { recursive: true });
  renameSync(file.path, path);
  for (let at = folder; isWithin(scanner.root, at); at = join(at, '..')) scanner.folders.add(at);
  file.path = path;
  return true;
}

/** Of pictures, only PNG files are found. */
function scanImages(library: Library, folder: string): void {
  const known = new Set(library.all('image').map((image) => image.path));
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  for (const path of names.map((name) => join(folder, name))) {
    if (!path.endsWith('.png') || known.has(path)) continue;
    const picture = readFileSync(path);
    if (imageTypeOf(picture) !== 'image/png') continue;
    const { width, height } = PNG.sync.read(picture);
    const file = { id: library.nextId('file'), path, size: picture.length, width, height };
    const visual_files = [
      { __typename: 'ImageFile', ...file, mod_time: timestamp(statSync(path).mtime) },
    ];
    library.save('image', { ...library.blank(), path, picture, visual_files });
  }
}

/** Stash keeps a phash as a number, so it loses its leading zeros. */
function setHash(file: FileRow, type: string, hash?: string | null): void {
  const value = hash && type === 'phash' ? BigInt(`0x${hash}`).toString(16) : hash;
  const others = file.fingerprints.filter((each) => each.type !== type);
  file.fingerprints = value ? [...others, { type, value }] : others;
}

/** A fake phash: equal for equal files, but not close for similar ones. */
function generatePhash(file: FileRow): void {
  if (file.fingerprints.some(({ type }) => type === 'phash')) return;
  const digest = createHash('sha256').update(readFileSync(file.path)).digest('hex');
  setHash(file, 'phash', digest.slice(0, 16));
}

function generateCover(scene: Row): void {
  const frame = new PNG({ width: 16, height: 9 });
  frame.data.fill(Buffer.from([48, 64, 77, 255]));
  if (scene.files.length > 0) scene.picture = PNG.sync.write(frame);
}
