// Candidates as the API and the commands show them.
import { z } from 'zod';
import { Problem } from '../../model/run.ts';
import { Match, Origin } from '../../model/statement.ts';

export const CandidateView = z.object({
  origin: Origin.describe('Pass it to pick or reject the candidate'),
  place: z.string().describe("The Stash-Box's name, the scraper or the file"),
  proposalId: z.string().optional(),
  page: z.string().optional().describe('Its page on the Stash-Box'),
  title: z.string(),
  date: z.string(),
  code: z.string(),
  studio: z.string(),
  performers: z.array(z.string()),
  cover: z.string().optional(),
  match: Match,
  rejected: z.boolean().optional(),
});
export type CandidateView = z.infer<typeof CandidateView>;

export const SearchResult = z.object({
  candidates: z.array(CandidateView),
  problems: z.array(Problem).describe('The Stash-Boxes that failed'),
});
export type SearchResult = z.infer<typeof SearchResult>;
