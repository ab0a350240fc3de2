import { Database } from './database.ts';

/** Gives a picture's bytes, or undefined if it has none. */
export type PictureSource = (digest: string) => Promise<Buffer | undefined> | Buffer | undefined;

/**
 * Puts the bytes back that a snapshot left out, and gives how many pictures the source did not have.
 * Their rows are deleted, so that an undo never takes an empty picture for the old one.
 */
export async function fillPictures(
  dataFile: string,
  digests: readonly string[],
  source: PictureSource,
): Promise<number> {
  const db = new Database(dataFile);
  try {
    // This is an unzipped copy, which is thrown away after any fault.
    db.pragma('synchronous = OFF');
    db.exec('BEGIN');
    let missing = 0;
    for (const digest of digests) {
      const bytes = await source(digest);
      if (bytes) {
        db.run('UPDATE pictures SET bytes = ? WHERE digest = ?', bytes, digest);
      } else {
        db.run('DELETE FROM pictures WHERE digest = ?', digest);
        missing += 1;
      }
    }
    db.exec('COMMIT');
    return missing;
  } finally {
    db.close();
  }
}
