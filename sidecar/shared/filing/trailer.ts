import { dirname, join } from 'node:path';
import { stemOf } from '../../lib/disk/paths.ts';
import { Downloader } from '../../lib/http/download.ts';
import { RemoteError } from '../../lib/http/errors.ts';
import { publicAddress } from '../../lib/http/server.ts';
import { textsOf } from '../../model/items.ts';
import type { Fields } from '../../model/values.ts';

const TIME_LIMIT = 300_000;
const MOST_MEGABYTES = 200;
const VIDEO_ADDRESS = /^https?:\/\/[^?#]+\/[^?#]+\.(mp4|m4v|mov|webm|mkv)([?#]|$)/i;
/** An expired URL often returns a web page, so the file type is read from the first bytes. */
const SIGNATURES: [extension: string, RegExp][] = [
  ['mov', /^.{4}ftypqt/s],
  ['mp4', /^.{4}ftyp/s],
  ['webm', /^.E\xdf\xa3.*webm/s],
  ['mkv', /^.E\xdf\xa3/s],
];

/** A Stash-Box has no field for a trailer, but one may be among a scene's URLs. */
export const trailerAmong = ({ urls }: Fields): string | undefined =>
  textsOf(urls).find((url) => VIDEO_ADDRESS.test(url));

/** `location` is the setting `filing.trailer`. */
export async function fetchTrailer(
  url: string,
  video: string,
  location: string,
): Promise<{ path: string; bytes: Buffer }> {
  const bytes = await new Downloader(TIME_LIMIT, MOST_MEGABYTES).bytes(url);
  const head = bytes.toString('latin1', 0, 64);
  const [extension] = SIGNATURES.find(([, signature]) => signature.test(head)) ?? [];
  if (!extension) throw new RemoteError('refused', `${publicAddress(url)} is not a video.`);
  const name = location.replace(/\{(video|ext)\}/g, (_, field) =>
    field === 'ext' ? extension : stemOf(video),
  );
  return { path: join(dirname(video), name), bytes };
}
