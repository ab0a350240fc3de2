// What identification shows to people, through the API and the commands.
import { z } from 'zod';
import { Problem } from '../../model/run.ts';
import { CandidateView, SearchResult } from '../../shared/matching/views.ts';

export const SceneStatus = z.enum(['waiting', 'unmatched', 'failed', 'linked', 'untried']);
export type SceneStatus = z.infer<typeof SceneStatus>;

export const SceneView = z.object({
  id: z.string(),
  name: z.string(),
  file: z.object({ path: z.string(), duration: z.number(), hasPhash: z.boolean() }).nullable(),
  cover: z.string().describe("A path below Stash's own address"),
  status: SceneStatus.describe('`waiting` has candidates; `failed` could not be looked up'),
  reason: z.string(),
  triedAt: z.string().nullable(),
  retryAt: z.string().nullable().describe('From when the schedule tries it again'),
  candidates: z.array(CandidateView).describe('The best first'),
});
export type SceneView = z.infer<typeof SceneView>;

export const SceneList = z.object({
  total: z.number(),
  items: z.array(SceneView),
  counts: z.object({ waiting: z.number(), unmatched: z.number(), failed: z.number() }),
});
export type SceneList = z.infer<typeof SceneList>;

export const NameTest = SearchResult.extend({
  reading: z
    .object({
      from: z.string().describe("`the name` or `the folder's name`"),
      form: z.string().describe('The pattern that fitted, or `words`'),
      studio: z.string(),
      dates: z.array(z.string()).describe('Several when it is ambiguous'),
      code: z.string(),
      text: z.string().describe('What is compared with titles and performers'),
    })
    .nullable()
    .describe('Null when the name has nothing to search for'),
  verdict: z.enum(['certain', 'likely', 'none', 'failed']),
  reason: z.string(),
});
export type NameTest = z.infer<typeof NameTest>;

export const UnsentFingerprints = z.object({
  allowed: z.boolean().describe('The setting `identify.send_fingerprints`'),
  warning: z.string().describe('Show this before sending'),
  items: z.array(
    z.object({
      sceneId: z.string(),
      name: z.string(),
      place: z.string(),
      fingerprints: z.number(),
    }),
  ),
});
export type UnsentFingerprints = z.infer<typeof UnsentFingerprints>;

export const SentFingerprints = z.object({ sent: z.number(), problems: z.array(Problem) });
export type SentFingerprints = z.infer<typeof SentFingerprints>;
