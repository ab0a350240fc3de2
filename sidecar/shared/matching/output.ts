import type { Colors } from 'picocolors/types.js';
import { oneLine } from '../../core/commands/differences.ts';
import type { CandidateView } from './views.ts';

/** For a terminal: each candidate with the reasons for and against it. */
export const candidatesInWords = (colors: Colors, candidates: readonly CandidateView[]): string =>
  candidates.flatMap((candidate) => linesOf(colors, candidate)).join('\n');

function linesOf({ bold, dim, green, yellow }: Colors, candidate: CandidateView): string[] {
  const { title, studio, date, performers, place, origin, proposalId, rejected, match } = candidate;
  const about = [studio, date, performers.join(', ')].filter(Boolean).join(' · ');
  const where = [place, origin.id, proposalId && `proposal ${proposalId}`, rejected && 'rejected'];
  return [
    `  ${bold(oneLine(title || 'Untitled'))} ${oneLine(about)}`,
    `    ${dim(oneLine(where.filter(Boolean).join(' · ')))}`,
    ...match.reasons.map(({ text, weight }) => {
      const sign = weight > 0 ? green('+') : weight < 0 ? yellow('-') : ' ';
      return `    ${sign} ${oneLine(text)}`;
    }),
  ];
}
