// The watch folder's requests and replies, for the API and the commands.
import { z } from 'zod';
import { Origin } from '../../model/statement.ts';
import { CandidateView } from '../../shared/matching/views.ts';

export const WatchOptions = z
  .strictObject({
    retry: z.boolean().optional().describe('Also what has failed, unless an undo put it back'),
    path: z.string().min(1).optional().describe('Only this file or folder, as it is listed'),
    pick: Origin.extend({ type: z.literal('link') })
      .optional()
      .describe('The candidate to file it as'),
  })
  .refine(({ path, pick }) => !pick || path, {
    path: ['path'],
    error: 'expected the file that `pick` is for',
  });
export type WatchOptions = z.infer<typeof WatchOptions>;

export const WatchStatus = z.enum(['waiting', 'skipped', 'failed']);
export type WatchStatus = z.infer<typeof WatchStatus>;

const WatchReason = z.enum([
  ...(['ready', 'postponed', 'offline'] as const),
  ...(['growing', 'incomplete', 'too-small', 'ignored', 'no-video', 'link', 'unreadable'] as const),
  ...(['unmatched', 'error', 'untried', 'undone'] as const),
]);

export const WatchedFile = z.object({
  path: z.string().describe('Of a file or a folder, as Steward sees it'),
  video: z.string().nullable(),
  size: z.number().describe('Of all that it holds, in bytes'),
  duration: z.number().nullable().describe("The video's, in seconds, once it has been read"),
  status: WatchStatus.describe('`failed` waits for a retry, or for a match by hand'),
  reason: WatchReason,
  message: z.string(),
  triedAt: z.string().nullable(),
  candidates: z.array(CandidateView).describe('The best first'),
});
export type WatchedFile = z.infer<typeof WatchedFile>;

export const WatchFolders = z.object({
  watch: z.string(),
  work: z.string(),
  failed: z.string(),
  destination: z.string(),
});
export type WatchFolders = z.infer<typeof WatchFolders>;

export const WatchList = z.object({
  folders: WatchFolders.nullable().describe('Null while no watch folder is set'),
  counts: z.record(WatchStatus, z.number()),
  total: z.number(),
  items: z.array(WatchedFile),
});
export type WatchList = z.infer<typeof WatchList>;
