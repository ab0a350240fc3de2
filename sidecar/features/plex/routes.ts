import { z } from 'zod';
import { PlexStatus } from './plex.ts';
import { PublishSettings } from '../../shared/record/settings.ts';
import { FailedPush } from './push-state.ts';
import { Miss } from './misses.ts';
import { findScenes, Preview, previewOf, SceneChoice } from '../../shared/record/preview.ts';
import { Nothing, pageOf, Paging, route, sliced } from '../../core/routes.ts';

export const publishRoutes = {
  'GET /publish/scenes': route({
    summary: 'Find scenes to preview, by id or by words. Without any, the newest.',
    input: Paging.extend({ query: z.string().max(500).default('') }),
    output: pageOf(SceneChoice),
    handle: ({ stash }, { query, ...paging }) => findScenes(stash, query, paging),
  }),
  'POST /publish/preview': route({
    summary: "Show a scene's published record. Nothing is saved or sent.",
    input: z.strictObject({
      sceneId: z.string(),
      settings: PublishSettings.unwrap().optional().describe('In place of the saved `publish`'),
    }),
    output: Preview,
    handle: ({ stash, settings: saved }, { sceneId, settings }) =>
      previewOf(stash, sceneId, settings ?? saved.publish),
  }),
  'GET /plex': route({
    summary: "Read the Plex provider's address.",
    input: Nothing,
    output: PlexStatus,
    handle: ({ plex }) => plex.status(),
  }),
  'POST /plex/renew': route({
    summary: "Give the provider a new address. The old one stops working, as do its pictures'.",
    input: Nothing,
    output: PlexStatus,
    handle: ({ plex }) => plex.address({ renew: true }),
  }),
  'GET /plex/misses': route({
    summary: 'List the files that Plex asked about in vain, newest first.',
    input: Paging,
    output: pageOf(Miss),
    handle: ({ plex }, paging) => sliced({ items: plex.misses.list() }, paging),
  }),
  'DELETE /plex/misses': route({
    summary: 'Forget the misses.',
    input: Nothing,
    output: z.object({ cleared: z.number() }),
    handle: ({ plex }) => ({ cleared: plex.misses.clear() }),
  }),
  'GET /plex/failures': route({
    summary: 'List the scenes that could not be pushed to Plex. A `plex` run tries them at once.',
    input: Paging,
    output: pageOf(FailedPush),
    handle: ({ plex }, paging) => sliced({ items: plex.pushState.failures() }, paging),
  }),
};
