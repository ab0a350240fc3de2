// Whether what an NFO file says of its video agrees with the video that it lies beside.
import { hammingDistance, linkKey, sameEndpoint } from '../../model/compare.ts';
import type { VideoFile } from '../../model/entity.ts';
import type { Link } from '../../model/values.ts';
import type { Finding } from '../matching/findings.ts';
import type { Nfo } from './parser.ts';

/** Lengths are often given in whole minutes, and copies lose an intro. */
const LENGTH_SLACK = { seconds: 90, share: 0.1 };
/** Of 64 bits. Another encoding of one video flips a few. */
const FARTHEST_PHASH = 8;

const doubt = (text: string): Finding[] => [{ text, weight: -35, is: 'doubt' }];

export function compareLengths(
  { duration: own }: Partial<VideoFile>,
  { duration }: Nfo,
): Finding[] {
  if (!own || !duration) return [];
  return Math.abs(own - duration) <= Math.max(LENGTH_SLACK.seconds, duration * LENGTH_SLACK.share)
    ? [{ text: 'The duration fits', weight: 15 }]
    : doubt(`The video lasts ${spoken(own)}, and the NFO file says ${spoken(duration)}`);
}

/** namer notes the phash of the video that it wrote the file for. */
export function comparePhashes(video: Partial<VideoFile>, { phash }: Nfo): Finding[] {
  if (!phash || !video.phash) return [];
  return hammingDistance(phash, video.phash) <= FARTHEST_PHASH
    ? [{ text: 'The phash fits', weight: 40 }]
    : doubt('It was written for a video that looks different');
}

export function compareLinks(own: Link[], stated: Link[]): Finding[] {
  const differs = own.some((a) =>
    stated.some((b) => sameEndpoint(a.endpoint, b.endpoint) && linkKey(a) !== linkKey(b)),
  );
  return differs ? doubt('Its id is not the one that the scene is linked to') : [];
}

const spoken = (seconds: number): string =>
  seconds < 120 ? `${String(Math.round(seconds))} s` : `${String(Math.round(seconds / 60))} min`;
