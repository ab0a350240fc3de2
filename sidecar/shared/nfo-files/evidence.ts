// Whether what an NFO file says of its video agrees with the video that it lies beside.
import { hammingDistance, linkKey, sameEndpoint } from '../../model/compare.ts';
import type { VideoFile } from '../../model/entity.ts';
import type { Link } from '../../model/values.ts';
import type { MatchReason } from '../matching/match-reasons.ts';
import type { Nfo } from './parser.ts';

/** Lengths are often given in whole minutes, and copies lose an intro. */
const LENGTH_TOLERANCE = { seconds: 90, share: 0.1 };
/** How many of a phash's 64 bits may differ. Another encoding of the same video changes a few. */
const MAX_PHASH_DISTANCE = 8;

const doubt = (text: string): MatchReason[] => [{ text, weight: -35, is: 'doubt' }];

export function compareLengths(
  { duration: own }: Partial<VideoFile>,
  { duration }: Nfo,
): MatchReason[] {
  if (!own || !duration) return [];
  return Math.abs(own - duration) <=
    Math.max(LENGTH_TOLERANCE.seconds, duration * LENGTH_TOLERANCE.share)
    ? [{ text: 'The duration fits', weight: 15 }]
    : doubt(
        `The video lasts ${formatDuration(own)}, and the NFO file says ${formatDuration(duration)}`,
      );
}

/** namer notes the phash of the video that it wrote the file for. */
export function comparePhashes(video: Partial<VideoFile>, { phash }: Nfo): MatchReason[] {
  if (!phash || !video.phash) return [];
  return hammingDistance(phash, video.phash) <= MAX_PHASH_DISTANCE
    ? [{ text: 'The phash fits', weight: 40 }]
    : doubt('It was written for a video that looks different');
}

export function compareLinks(own: Link[], stated: Link[]): MatchReason[] {
  const differs = own.some((a) =>
    stated.some((b) => sameEndpoint(a.endpoint, b.endpoint) && linkKey(a) !== linkKey(b)),
  );
  return differs ? doubt('Its Stash ID is not the one that the scene is linked to') : [];
}

const formatDuration = (seconds: number): string =>
  seconds < 120 ? `${String(Math.round(seconds))} s` : `${String(Math.round(seconds / 60))} min`;
