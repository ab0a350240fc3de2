// Compares a file's fingerprints and length with a candidate's.
import { groupBy, plural } from '../../model/collections.ts';
import { hammingDistance } from '../../model/compare.ts';
import type { FingerprintQueryInput } from '../../servers/stash-box/generated.ts';
import type { Candidate } from '../../servers/stash-box/stash-box.ts';
import type { Hashes } from './evidence.ts';
import { reason, type Reason } from './reasons.ts';

type Fingerprint = Candidate['fingerprints'][number];

/**
 * How many of a phash's 64 bits may differ. Re-encoding changes a few; another video changes about
 * half.
 */
const MAX_PHASH_DISTANCE = 8;
const HEX = /^[0-9a-f]{1,16}$/i;

/** A phash has half of its bits set, unless the picture has nothing in it. */
export const isBlank = (phash: string): boolean => Math.abs(hammingDistance(phash, '0') - 32) >= 28;

/** A file's usable hashes, in the form that a Stash-Box takes. */
export function fingerprintsOf({ oshash, phash }: Hashes): FingerprintQueryInput[] {
  const all = [
    { algorithm: 'OSHASH', hash: oshash ?? '' },
    { algorithm: 'PHASH', hash: phash ?? '' },
  ] as const;
  return all
    .filter(({ algorithm, hash }) => HEX.test(hash) && !(algorithm === 'PHASH' && isBlank(hash)))
    .map(({ algorithm, hash }) => ({ algorithm, hash: hash.padStart(16, '0') }));
}

export function compareFile(file: Hashes, candidate: Candidate): Reason[] {
  const matches = fingerprintsOf(file).flatMap((own) => bestMatch(own, candidate) ?? []);
  const submitted = matches.flatMap((match) => match.durations);
  return [
    ...matches.map((match) => match.reason),
    ...(file.duration ? compareDuration(file.duration, candidate, submitted) : []),
  ];
}

function bestMatch(
  own: FingerprintQueryInput,
  { fingerprints }: Candidate,
): { reason: Reason; durations: number[] } | undefined {
  const maxDistance = own.algorithm === 'PHASH' ? MAX_PHASH_DISTANCE : 0;
  const alike = fingerprints.filter(
    ({ algorithm, hash }) => algorithm === own.algorithm && HEX.test(hash),
  );
  // Older servers list a hash once for each duration that it was submitted with.
  const matches = [...groupBy(alike, ({ hash }) => hash)].flatMap(([hash, rows]) => {
    const distance = hammingDistance(hash, own.hash);
    if (distance > maxDistance) return [];
    const found = hashReason(own.algorithm === 'PHASH' ? 'phash' : 'oshash', distance, rows);
    const durations = found.weight > 0 ? rows.map((row) => row.duration) : [];
    return [{ reason: found, durations, distance }];
  });
  // An exact match is always used, so that reports against it count even if similar hashes have
  // none.
  const exact = matches.find(({ distance }) => distance === 0);
  return (
    exact ??
    matches.toSorted((a, b) => b.reason.weight - a.reason.weight || a.distance - b.distance)[0]
  );
}

function hashReason(name: 'oshash' | 'phash', distance: number, rows: Fingerprint[]): Reason {
  // Some Stash-Boxes do not count reports.
  const total = (key: 'submissions' | 'reports'): number =>
    rows.reduce((sum, row) => sum + (row[key] || 0), 0);
  const [submissions, reports] = [total('submissions'), total('reports')];
  const votes =
    plural(submissions, 'submission') + (reports ? `, ${plural(reports, 'report')}` : '');
  const fit = `the ${name} is ${distance ? `${plural(distance, 'bit')} off` : 'the same'}`;
  if (reports > submissions) {
    return reason('ignored-hash', `${fit}, but is mostly reported as wrong (${votes})`);
  }
  if (reports > 0 && reports === submissions) {
    return reason(
      'disputed-hash',
      `${fit}, but is reported as wrong as often as it is submitted (${votes})`,
    );
  }
  return reason(distance ? 'near-phash' : name, `${fit} (${votes})`);
}

/** A candidate's listed length, or else the length that was submitted most often. */
export function lengthOf({ duration, fingerprints }: Candidate): number | undefined {
  const support = (row: Fingerprint): number => row.submissions - (row.reports || 0);
  const [commonest] = fingerprints
    .filter((row) => row.duration > 0 && support(row) > 0)
    .sort((a, b) => support(b) - support(a) || b.duration - a.duration);
  return duration && duration > 0 ? duration : commonest?.duration;
}

function compareDuration(own: number, candidate: Candidate, submitted: number[]): Reason[] {
  const length = lengthOf(candidate);
  if (!length) return [];
  const isWithin = (other: number, seconds: number, share: number): boolean =>
    Math.abs(own - other) <= Math.max(seconds, share * other);
  const both = `the file lasts ${formatDuration(own)} and the scene ${formatDuration(length)}`;
  // Many sites give a long scene's length in whole minutes.
  const tolerance = length >= 600 && length % 60 === 0 ? 30 : 5;
  if (isWithin(length, tolerance, 0.01))
    return [reason('duration', `the duration fits (${formatDuration(length)})`)];
  // The scene's own length decides, because people also submit the hashes of trailers.
  if (!isWithin(length, 10, 0.1)) return [reason('other-duration', both)];
  return submitted.some((other) => isWithin(other, 5, 0.01))
    ? [reason('submitted-duration', `${both}, but the hash was submitted with the file's length`)]
    : [reason('rough-duration', both)];
}

function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}
