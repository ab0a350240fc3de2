// Brings a backup together with the pictures that it shares.
import { dirname, join } from 'node:path';
import { digestOf } from '../../changes/library/pictures.ts';
import { plural } from '../../model/collections.ts';
import { codeOf, InputError } from '../../model/errors.ts';
import { fillPictures, type PictureSource } from '../../store/fill-pictures.ts';
import { dataFileOf } from '../../store/store.ts';
import { damaged, pack, SHARED_FOLDER, unpack, type Contents } from './archive.ts';
import { SharedPictures } from './shared-pictures.ts';

export interface BackupFile {
  path: string;
  /** What messages call it. */
  name: string;
  /** Where to look for a picture that is not beside the zip. */
  elsewhere?: readonly PictureSource[];
}

export const picturesMissing = (name: string, count: number): InputError =>
  new InputError(
    `${name} is an automatic backup, and cannot find ${plural(count, 'picture')} that it keeps in the folder "${SHARED_FOLDER}". Nothing was changed. Put the zip and that folder side by side, or restore the rest with "steward restore --force".`,
    'pictures-missing',
  );

/** Unzips a backup into the folder, with its pictures in its data file. */
export async function unpackWhole(
  { path, name, elsewhere = [] }: BackupFile,
  folder: string,
): Promise<Omit<Contents, 'shared'> & { missingPictures: number }> {
  const { shared, ...about } = await unpack(path, name, folder);
  if (shared.length === 0) return { ...about, missingPictures: 0 };
  const beside = new SharedPictures(dirname(path));
  async function find(digest: string): Promise<Buffer | undefined> {
    for (const source of [() => beside.read(digest), ...elsewhere]) {
      const bytes = await source(digest);
      if (bytes && digestOf(bytes) === digest) return bytes;
    }
    return undefined;
  }
  try {
    return { ...about, missingPictures: await fillPictures(dataFileOf(folder), shared, find) };
  } catch (error) {
    const isCorrupt = /^SQLITE_(ERROR|CORRUPT|NOTADB)/.test(codeOf(error) ?? '');
    throw isCorrupt ? damaged(name, 'its database is corrupt') : error;
  }
}

/** Writes the same backup as one zip in the empty folder, and gives its path. It is not migrated. */
export async function copyWhole(backup: BackupFile, folder: string): Promise<string> {
  const [contents, zip] = [join(folder, 'contents'), join(folder, 'whole.zip')];
  const { missingPictures, ...about } = await unpackWhole(backup, contents);
  if (missingPictures > 0) throw picturesMissing(backup.name, missingPictures);
  await pack(contents, { ...about, shared: [] }, zip);
  return zip;
}
