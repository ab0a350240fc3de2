import { routeWith } from '../../core/routes.ts';
import type { Services } from '../../core/services.ts';
import { organizerOf } from './runs.ts';
import type { Settings } from './settings.ts';
import { OrganizePreview, PreviewRequest } from './views.ts';

const route = routeWith<Services<Settings>>();

export const routes = {
  'POST /organize/preview': route({
    summary: 'See where the files of some scenes would go. A run of kind `organize` moves them.',
    input: PreviewRequest,
    output: OrganizePreview,
    handle: (steward, { page, ...overrides }) => organizerOf(steward, overrides).preview(page),
  }),
};
