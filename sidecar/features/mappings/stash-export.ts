// The paths of the videos in an export of Stash, old or new.
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import yauzl from 'yauzl';
import { z } from 'zod';
import { statOfFile } from '../../lib/disk/user-files.ts';
import { decodeText } from '../../lib/text/decode.ts';
import { InputError, messageOf, StewardError } from '../../model/errors.ts';
import { isTooDense, MEGABYTE, TOO_DENSE } from '../../model/sizes.ts';
import { MAX_FILE_BYTES, readBytes } from './text-files.ts';

const ZIP_LIMITS = {
  entries: 1_000_000,
  /** Covers make up most of an export, and hardly compress. */
  unpackedBytes: (zipBytes: number) => Math.max(512 * MEGABYTE, 20 * zipBytes),
};

const UNPACK_IT = 'If it is an export of Stash, unpack it and name the folder.';
const SCENE_FILE = /(^|[\\/])scenes[\\/](?!\._)[^\\/]+\.json$/i;
const OLD_INDEX = /(^|[\\/])mappings\.json$/i;

/** A scene without a file has no `files`. */
const SceneFile = z.object({ files: z.array(z.string()).nullish() });
/** Before v0.17, one index named every scene's video. */
const OldIndex = z.object({ scenes: z.array(z.object({ path: z.string().nullish() })).nullable() });

/** The files in a folder that belong to an unpacked export. */
export const exportedScenes = (folder: string, files: readonly string[]): string[] =>
  files.filter(
    (path) =>
      path === join(folder, 'mappings.json') ||
      (path.startsWith(join(folder, 'scenes')) && SCENE_FILE.test(path)),
  );

export async function pathsInJson(path: string, asIndex = OLD_INDEX.test(path)): Promise<string[]> {
  return pathsIn(await readBytes(path, 'Export fewer scenes.'), path, asIndex);
}

/** One entry at a time, so that a library's covers are never all in memory. */
export async function pathsInZip(path: string): Promise<string[]> {
  await statOfFile(path);
  const found: string[][] = [];
  let zip: yauzl.ZipFile | undefined;
  try {
    zip = await yauzl.openPromise(path, { autoClose: false });
    for await (const entry of scenesIn(zip, path)) {
      // The stated size can be trusted, because yauzl fails on an entry that is larger.
      const bytes = await buffer(await zip.openReadStreamPromise(entry));
      found.push(pathsIn(bytes, `${entry.fileName} in ${path}`, OLD_INDEX.test(entry.fileName)));
    }
  } catch (error) {
    if (error instanceof StewardError) throw error;
    throw new InputError(
      `${path} is not a complete zip file (${messageOf(error)}). Export it again.`,
    );
  } finally {
    zip?.close();
  }
  if (found.length > 0) return found.flat();
  throw new InputError(`${path} has no scenes. In Stash, select scenes and choose Export.`);
}

/** Each entry is checked against the limits before it is unpacked. */
async function* scenesIn(zip: yauzl.ZipFile, path: string): AsyncGenerator<yauzl.Entry> {
  const fail = (cause: string): never => {
    throw new InputError(`${path} ${cause}. ${UNPACK_IT}`);
  };
  if (zip.entryCount > ZIP_LIMITS.entries) fail('has over a million entries');
  let total = 0;
  for await (const entry of zip.eachEntry()) {
    const { fileName, uncompressedSize } = entry;
    if (!SCENE_FILE.test(fileName) && !OLD_INDEX.test(fileName)) continue;
    if (uncompressedSize > MAX_FILE_BYTES) fail(`has an entry of over 64 MB, ${fileName}`);
    total += uncompressedSize;
    if (total > ZIP_LIMITS.unpackedBytes(zip.fileSize))
      fail('unpacks to far more than an export does');
    yield entry;
  }
}

function pathsIn(bytes: Uint8Array, name: string, asIndex: boolean): string[] {
  if (isTooDense(bytes)) throw new InputError(`${name} has ${TOO_DENSE}. Export fewer scenes.`);
  const json = parseJson(decodeText(bytes, name).text, name);
  const paths = asIndex
    ? OldIndex.transform(({ scenes }) => scenes?.flatMap((scene) => scene.path ?? [])).safeParse(
        json,
      )
    : SceneFile.transform(({ files }) => files?.slice(0, 1)).safeParse(json);
  if (paths.success) return (paths.data ?? []).filter(Boolean);
  throw new InputError(
    `${name} is not from an export of Stash: it has no list of ${asIndex ? 'scenes' : 'files'}.`,
  );
}

function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`${name} is not JSON: ${messageOf(error)}. Export it again.`);
  }
}
