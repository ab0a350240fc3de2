import { z } from 'zod';
import { pageOf, Paging, routeWith } from '../../core/routes.ts';
import type { Services } from '../../core/services.ts';
import { findScenes, PublishPreview, previewOf, SceneOption } from '../../shared/record/preview.ts';
import { PublishSettings } from '../../shared/record/settings.ts';
import type { Settings } from './settings.ts';

const route = routeWith<Services<Settings>>();

export const routes = {
  'GET /publish/scenes': route({
    summary: 'Find scenes to preview, by id or by words. Without any, the newest.',
    input: Paging.extend({ query: z.string().max(500).default('') }),
    output: pageOf(SceneOption),
    handle: ({ stash }, { query, ...paging }) => findScenes(stash, query, paging),
  }),
  'POST /publish/preview': route({
    summary: "Show a scene's published record. Nothing is saved or sent.",
    input: z.strictObject({
      sceneId: z.string(),
      settings: PublishSettings.unwrap().optional().describe('In place of the saved `publish`'),
    }),
    output: PublishPreview,
    handle: ({ stash, settings: saved }, { sceneId, settings }) =>
      previewOf(stash, sceneId, settings ?? saved.publish),
  }),
};
