import { OptionalPaging, pageOf, route, sliced } from '../../core/routes.ts';
import { checkEndpoints, EndpointStatus } from './status.ts';

export const routes = {
  'GET /endpoints': route({
    summary: 'List the Stash-Boxes in order of priority, and test the connection to each.',
    input: OptionalPaging,
    output: pageOf(EndpointStatus),
    handle: async (steward, paging) => sliced({ items: await checkEndpoints(steward) }, paging),
  }),
};
