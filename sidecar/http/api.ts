import { z } from 'zod';
import { Nothing, route } from '../core/routes.ts';
import { backupRoutes } from '../features/backup/routes.ts';
import { historyRoutes } from '../features/history/routes.ts';
import { identifyRoutes } from '../features/identify/routes.ts';
import { mappingRoutes } from '../features/mappings/routes.ts';
import { notificationRoutes } from '../features/notify/routes.ts';
import { organizeRoutes } from '../features/organize/routes.ts';
import { publishRoutes } from '../features/plex/routes.ts';
import { reviewRoutes } from '../features/review/routes.ts';
import { runRoutes } from '../features/activity/routes.ts';
import { scraperRoutes } from '../features/scrapers/routes.ts';
import { systemRoutes } from '../features/overview/routes.ts';
import { watchRoutes } from '../features/watch/routes.ts';

/** Everything under `/api/v1`. The UI takes its types from here. */
export const API = {
  'GET /openapi.json': route({
    summary: 'This description of the API.',
    input: Nothing,
    output: z.record(z.string(), z.unknown()),
    async handle(steward): Promise<Record<string, unknown>> {
      const { describeApi } = await import('./openapi.ts');
      return describeApi(API, steward);
    },
  }),
  ...reviewRoutes,
  ...historyRoutes,
  ...runRoutes,
  ...systemRoutes,
  ...mappingRoutes,
  ...identifyRoutes,
  ...scraperRoutes,
  ...watchRoutes,
  ...backupRoutes,
  ...notificationRoutes,
  ...organizeRoutes,
  ...publishRoutes,
};
export type Api = typeof API;
