import { organizerOf } from './runs.ts';
import { Preview, PreviewRequest } from './views.ts';
import { route } from '../../core/routes.ts';

export const organizeRoutes = {
  'POST /organize/preview': route({
    summary: 'See where the files of some scenes would go. A run of kind `organize` moves them.',
    input: PreviewRequest,
    output: Preview,
    handle: (steward, { page, ...choices }) => organizerOf(steward, choices).preview(page),
  }),
};
