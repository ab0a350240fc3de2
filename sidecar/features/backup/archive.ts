// Writes and reads a backup's zip. Both are streamed, since the journal's pictures can make it
// large.
import { createWriteStream } from 'node:fs';
import fs from 'node:fs/promises';
import { dirname, join, relative, sep } from 'node:path';
import { PassThrough, type Readable } from 'node:stream';
import { json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import yazl from 'yazl';
import { z } from 'zod';
import { statOfFile } from '../../lib/disk/user-files.ts';
import { VERSION } from '../../lib/system/package.ts';
import { InputError } from '../../model/errors.ts';
import { MEGABYTE } from '../../model/sizes.ts';
import { MIGRATIONS } from '../../store/migrations.ts';

const MANIFEST = 'steward-backup.json';
/** In an automatic backup: the digests of the pictures that it shares, one a line. */
const SHARED_LIST = 'shared-pictures.txt';
/**
 * The folder beside automatic backups that has their pictures. A manifest lists it among its files,
 * so that the first release refuses the backup for lacking it, and does not restore empty pictures.
 */
export const SHARED_FOLDER = 'steward-pictures';
/** Most of a large backup is pictures, which a higher level would only take longer over. */
const COMPRESSION = { compressionLevel: 3 };
/** These two files are read into memory. */
const LARGEST = { [MANIFEST]: 16 * MEGABYTE, [SHARED_LIST]: 256 * MEGABYTE };
/**
 * The limit against zip bombs. Real data compresses about 10 times, and a zip bomb about 1,000
 * times.
 */
const mostUnpacked = (zipBytes: number): number => Math.max(1024 * MEGABYTE, 200 * zipBytes);

/**
 * The keys that every later version must keep, so that this one can tell that a backup is newer.
 */
const VersionInfo = z.object({ steward: z.string(), schema: z.int().positive() });

const Manifest = VersionInfo.extend({
  createdAt: z.iso.datetime({ precision: 3 }),
  /** The address of its Stash. The first backups lack it. */
  stash: z.string().optional(),
  files: z.array(z.string()).refine((files) => files.includes('steward.sqlite')),
});
type Manifest = z.infer<typeof Manifest>;

export interface Contents extends Omit<Manifest, 'files'> {
  /** The digests of the pictures that are not in the zip. */
  shared: readonly string[];
}

type Read = (path: string) => AsyncGenerator<Buffer>;

export const damaged = (name: string, cause: string): InputError =>
  new InputError(
    `${name} is damaged, or is not a backup of Steward: ${cause}. Nothing was changed. Try another copy.`,
    'damaged-backup',
  );

export const tooNew = (name: string): InputError =>
  new InputError(
    `${name} was made by a newer Steward than this one (${VERSION}). Nothing was changed. Upgrade Steward first.`,
    'backup-too-new',
  );

/** Zips all that is in the folder. */
export async function pack(
  folder: string,
  { shared, ...about }: Omit<Contents, 'steward'> & Partial<Contents>,
  file: string,
  signal?: AbortSignal,
): Promise<void> {
  const files = (await fs.readdir(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
  const needed = shared.length > 0 ? [SHARED_FOLDER, ...files] : files;
  const manifest: Manifest = { steward: VERSION, ...about, files: needed };
  const zip = new yazl.ZipFile();
  const output = zip.outputStream.pipe(new PassThrough());
  zip.on('error', (error: Error) => output.destroy(error));
  zip.addBuffer(Buffer.from(JSON.stringify(manifest, null, 2)), MANIFEST);
  if (shared.length > 0) zip.addBuffer(Buffer.from(shared.join('\n')), SHARED_LIST);
  for (const name of files) zip.addFile(join(folder, name), name, COMPRESSION);
  zip.end();
  await save(output, file, signal);
}

export const save = (
  bytes: AsyncIterable<Buffer>,
  file: string,
  signal?: AbortSignal,
): Promise<void> =>
  pipeline(bytes, createWriteStream(file, { mode: 0o600, flush: true }), { signal });

/** Unzips a backup that is undamaged and not too new. `name` is what messages call it. */
export async function unpack(file: string, name: string, folder: string): Promise<Contents> {
  await statOfFile(file);
  const zip = await open(file, name);
  try {
    const read = readerOf(zip, await entriesOf(zip, name), name);
    const { files, ...about } = manifestOf(await json(read(MANIFEST)).catch(() => undefined), name);
    for (const each of new Set(files)) {
      if (each === SHARED_FOLDER) continue;
      const bytes = read(each);
      await fs.mkdir(dirname(join(folder, each)), { recursive: true });
      await save(bytes, join(folder, each));
    }
    return { ...about, shared: files.includes(SHARED_FOLDER) ? await sharedList(read) : [] };
  } finally {
    zip.close();
  }
}

/**
 * The digests of the shared pictures that a zip needs. Empty if it is self-contained, or is not a
 * backup.
 */
export async function picturesSharedBy(file: string, name: string): Promise<string[]> {
  const zip = await open(file, name);
  try {
    const entries = await entriesOf(zip, name);
    const shares = [...entries.keys()].some(
      (each) => each.endsWith(MANIFEST) && entries.has(each.replace(MANIFEST, SHARED_LIST)),
    );
    return shares ? await sharedList(readerOf(zip, entries, name)) : [];
  } finally {
    zip.close();
  }
}

const open = (file: string, name: string): Promise<yauzl.ZipFile> =>
  yauzl.openPromise(file, { autoClose: false }).catch(() => {
    throw damaged(name, 'it is not a complete zip file');
  });

/** A digest becomes a file's name, so nothing else is taken from the list. */
const sharedList = async (read: Read): Promise<string[]> => [
  ...new Set((await text(read(SHARED_LIST))).match(/^[0-9a-f]{64}$/gm)),
];

async function entriesOf(zip: yauzl.ZipFile, name: string): Promise<Map<string, yauzl.Entry>> {
  const entries = new Map<string, yauzl.Entry>();
  try {
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
  } catch {
    throw damaged(name, 'its list of files cannot be read');
  }
  return entries;
}

/** Reads only entries that the zip has, and yauzl admits none whose name leads out of a folder. */
function readerOf(zip: yauzl.ZipFile, entries: Map<string, yauzl.Entry>, name: string): Read {
  // Safari unzips what it downloads, and zipping that again puts a folder around it.
  const manifest = [...entries.keys()].find((each) => `/${each}`.endsWith(`/${MANIFEST}`));
  if (manifest === undefined) throw damaged(name, `it has no ${MANIFEST}`);
  const prefix = manifest.slice(0, -MANIFEST.length);
  // The stated sizes can be trusted, because yauzl fails on an entry that is larger.
  const unpacked = [...entries.values()].reduce((sum, each) => sum + each.uncompressedSize, 0);
  if (unpacked > mostUnpacked(zip.fileSize))
    throw damaged(name, 'it unpacks to far more than a backup of its size does');
  for (const [path, largest] of Object.entries(LARGEST))
    if ((entries.get(prefix + path)?.uncompressedSize ?? 0) > largest)
      throw damaged(name, `its ${path} is too large`);

  async function* verified(entry: yauzl.Entry): AsyncGenerator<Buffer> {
    const fault = damaged(name, `its ${entry.fileName} has a wrong checksum or cannot be read`);
    let checksum = 0;
    try {
      const stream: Readable = await zip.openReadStreamPromise(entry);
      for await (const part of stream as AsyncIterable<Buffer>) {
        checksum = crc32(part, checksum);
        yield part;
      }
    } catch {
      throw fault;
    }
    if (checksum !== entry.crc32) throw fault;
  }
  return (path) => {
    const entry = entries.get(prefix + path);
    if (!entry) throw damaged(name, `it has no ${path}`);
    return verified(entry);
  };
}

function manifestOf(value: unknown, name: string): Manifest {
  const origin = VersionInfo.safeParse(value).data;
  const isNewer =
    origin &&
    (origin.schema > MIGRATIONS.length ||
      origin.steward.localeCompare(VERSION, 'en', { numeric: true }) > 0);
  if (isNewer) throw tooNew(name);
  const { data } = Manifest.safeParse(value);
  if (!data) throw damaged(name, `its ${MANIFEST} cannot be read`);
  return data;
}
