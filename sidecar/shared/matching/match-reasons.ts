// How NFO files and scrapers show that their data belongs to a particular entry.
import { originKey, type Match, type Origin } from '../../model/statement.ts';

/**
 * All uncertain matches for a scene compete, whichever source made them: picking one closes the
 * others.
 */
export const IDENTIFY_CONTEST = 'identify';

export interface MatchReason {
  text: string;
  weight: number;
  /** A match is certain if it has at least one proof and no doubt. */
  is?: 'proof' | 'doubt';
}

export function toMatch(origin: Origin, reasons: MatchReason[], duration?: number): Match {
  const has = (role: MatchReason['is']): boolean => reasons.some(({ is }) => is === role);
  const certain = has('proof') && !has('doubt');
  return {
    certain,
    // Several pages and files may all be right about one entry, so only uncertain matches compete.
    contest: certain ? originKey(origin) : IDENTIFY_CONTEST,
    score: scoreOf(reasons),
    reasons: reasons.map(({ text, weight }) => ({ text, weight })),
    ...(duration && { duration }),
  };
}

export const scoreOf = (reasons: MatchReason[]): number =>
  reasons.reduce((sum, { weight }) => sum + weight, 0);
