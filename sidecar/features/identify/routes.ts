import { z } from 'zod';
import {
  ById,
  Nothing,
  OptionalPaging,
  Paging,
  routeWith,
  sliced,
  Total,
} from '../../core/routes.ts';
import type { Services } from '../../core/services.ts';
import { WriteReport } from '../../model/history.ts';
import { Origin } from '../../model/statement.ts';
import { SearchResult } from '../../shared/matching/views.ts';
import { Identification } from './identification.ts';
import type { Settings } from './settings.ts';
import { NameTest, SceneList, SceneView, SentFingerprints, UnsentFingerprints } from './views.ts';

const Typed = z.string().trim().min(1).max(1000);
const OneCandidate = ById.extend({ origin: Origin });

const route = routeWith<Services<Settings>>();

export const routes = {
  'GET /identify/scenes': route({
    summary: 'List the scenes that were tried and have no match yet, each with its candidates.',
    input: Paging.extend({
      status: z.enum(['waiting', 'unmatched', 'failed']).optional(),
      text: z.string().optional().describe("Part of the file's path"),
    }),
    output: SceneList,
    handle: (steward, { offset, limit, ...filter }) =>
      new Identification(steward).list(filter, { offset, limit }),
  }),
  'GET /identify/scenes/:id': route({
    summary: 'Read the identification status of one scene.',
    input: ById,
    output: SceneView,
    handle: (steward, { id }) => new Identification(steward).scene(id),
  }),
  'POST /identify/scenes/:id/search': route({
    summary:
      'Search the Stash-Boxes by words, a URL or an id, and score the results for this scene.',
    input: ById.extend({ query: Typed }),
    output: SearchResult,
    handle: (steward, { id, query }) => new Identification(steward).search(id, query),
  }),
  'POST /identify/scenes/:id/pick': route({
    summary: 'Apply a candidate or a search result to the scene, and close the other candidates.',
    input: OneCandidate,
    output: WriteReport,
    handle: (steward, { id, origin }) => new Identification(steward).pick(id, origin),
  }),
  'POST /identify/scenes/:id/reject': route({
    summary: 'Reject a candidate permanently. Restoring the dismissal takes that back.',
    input: OneCandidate,
    output: z.object({ ids: z.array(z.string()).describe('The new dismissals') }),
    handle: async (steward, { id, origin }) => ({
      ids: await new Identification(steward).reject(id, origin),
    }),
  }),
  'POST /identify/test': route({
    summary: 'Show how a file name would be read and matched. The file need not exist.',
    input: z.strictObject({
      name: Typed.describe('A name, or a path'),
      duration: z.number().positive().optional().describe('In seconds'),
    }),
    output: NameTest,
    handle: (steward, { name, duration }) => new Identification(steward).test(name, duration),
  }),
  'GET /identify/phashes': route({
    summary: 'Count the scenes to identify that have no phash.',
    input: Nothing,
    output: z.object({ missing: z.number() }),
    handle: async (steward) => ({ missing: await new Identification(steward).countUnhashed() }),
  }),
  'POST /identify/phashes': route({
    summary: "Have Stash generate those phashes, as a job in Stash's own queue.",
    input: Nothing,
    output: z.object({ scenes: z.number(), jobId: z.string().nullable() }),
    handle: (steward) => new Identification(steward).generatePhashes(),
  }),
  'GET /identify/fingerprints': route({
    summary: 'List the matches that a person picked and whose fingerprints were not sent.',
    input: OptionalPaging,
    output: UnsentFingerprints.extend(Total),
    handle: async (steward, paging) =>
      sliced(await new Identification(steward).unsentFingerprints(), paging),
  }),
  'POST /identify/fingerprints': route({
    summary: 'Send the fingerprints of those scenes to their Stash-Boxes. This cannot be undone.',
    input: z.strictObject({ sceneIds: z.array(z.string()).min(1) }),
    output: SentFingerprints,
    handle: (steward, { sceneIds }) => new Identification(steward).sendFingerprints(sceneIds),
  }),
};
