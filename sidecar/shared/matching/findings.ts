// How NFO files and scrapers say whether their word is about this very entity.
import { originKey, type Match, type Origin } from '../../model/statement.ts';

/** The guesses at what a scene is are rivals, whichever source made them. */
export const CONTEST = 'identify';

export interface Finding {
  text: string;
  weight: number;
  /** A match is certain with a proof and no doubt. */
  is?: 'proof' | 'doubt';
}

export function toMatch(origin: Origin, findings: Finding[], duration?: number): Match {
  const has = (role: Finding['is']): boolean => findings.some(({ is }) => is === role);
  const certain = has('proof') && !has('doubt');
  return {
    certain,
    // Several pages and files may all be right about one entity. Guesses are rivals.
    contest: certain ? originKey(origin) : CONTEST,
    score: scoreOf(findings),
    reasons: findings.map(({ text, weight }) => ({ text, weight })),
    ...(duration && { duration }),
  };
}

export const scoreOf = (findings: Finding[]): number =>
  findings.reduce((sum, { weight }) => sum + weight, 0);
