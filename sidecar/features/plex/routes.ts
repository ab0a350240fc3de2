import { z } from 'zod';
import { Nothing, pageOf, Paging, routeWith, sliced } from '../../core/routes.ts';
import { Miss } from './misses.ts';
import { PlexStatus } from './plex.ts';
import { FailedPush } from './push-state.ts';
import type { PlexServices } from './services.ts';

const route = routeWith<PlexServices>();

export const routes = {
  'GET /plex': route({
    summary: "Read the Plex provider's address.",
    input: Nothing,
    output: PlexStatus,
    handle: ({ plex }) => plex.status(),
  }),
  'POST /plex/renew': route({
    summary: 'Give the provider a new address. The old address and its picture URLs stop working.',
    input: Nothing,
    output: PlexStatus,
    handle: ({ plex }) => plex.address({ renew: true }),
  }),
  'GET /plex/misses': route({
    summary: 'List the files that Plex asked about and got no match for, newest first.',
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
