import { z } from 'zod';
import { Paging, routeWith } from '../../core/routes.ts';
import type { Services } from '../../core/services.ts';
import { SearchResult } from '../../shared/matching/views.ts';
import type { Settings } from './settings.ts';
import { WatchList, WatchStatus } from './views.ts';
import { WatchFolder } from './watch-folder.ts';

const route = routeWith<Services<Settings>>();

export const routes = {
  'GET /watch/files': route({
    summary: 'List what is in the watch and failed folders, each with its reason.',
    input: Paging.extend({ status: WatchStatus.optional() }),
    output: WatchList,
    handle: (steward, { status, ...paging }) => new WatchFolder(steward).list(status, paging),
  }),
  'POST /watch/search': route({
    summary:
      'Search the Stash-Boxes for a listed file. A `watch` run with `path` and `pick` files it.',
    input: z.strictObject({
      path: z.string().min(1),
      query: z.string().trim().min(1).max(1000).describe('Words, a URL or an id'),
    }),
    output: SearchResult,
    handle: (steward, { path, query }) => new WatchFolder(steward).search(path, query),
  }),
};
