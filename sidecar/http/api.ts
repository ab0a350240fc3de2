import { z } from 'zod';
import { joined, loadParts } from '../app/parts.ts';
import type { Steward } from '../app/steward.ts';
import { Nothing, routeWith } from '../core/routes.ts';

const parts = await loadParts('routes');

/** Everything under `/api/v1`. The UI takes its types from here. */
export const API = {
  'GET /openapi.json': routeWith<Steward>()({
    summary: 'This description of the API.',
    input: Nothing,
    output: z.record(z.string(), z.unknown()),
    async handle(steward): Promise<Record<string, unknown>> {
      const { describeApi } = await import('./openapi.ts');
      return describeApi(API, steward);
    },
  }),
  ...joined(parts.map(({ routes }) => routes)),
};
export type Api = typeof API;
