import type { FileDetails } from '../../model/scene.ts';
import { oshashOfFile } from './oshash.ts';
import { phashOf } from './phash.ts';
import { probe } from './probe.ts';

/** What Stash would know of a video after a scan. */
export async function measure(
  path: string,
  withPhash: boolean,
  signal?: AbortSignal,
): Promise<FileDetails> {
  const oshash = await oshashOfFile(path);
  const probed = await probe(path, signal);
  const phash = withPhash ? await phashOf(path, probed.duration, signal) : undefined;
  return { path, ...probed, oshash, phash };
}
