import { z } from 'zod';
import { EndpointStatus, Overview, overviewOf, checkEndpoints } from './overview.ts';
import { offlineMessage } from '../../changes/library/offline.ts';
import { SettingsView } from '../../config/view.ts';
import { pictureFieldOf } from '../../model/fields.ts';
import { Kind } from '../../model/values.ts';
import { toDataUrl } from '../../lib/http/download.ts';
import { Nothing, OptionalPaging, pageOf, route, sliced } from '../../core/routes.ts';

export const systemRoutes = {
  'GET /overview': route({
    summary: 'What Steward found in Stash.',
    input: Nothing,
    output: Overview,
    handle: (steward) => overviewOf(steward),
  }),
  'GET /offline-folders': route({
    summary: 'List the folders whose disk is away. Work on their files waits.',
    input: Nothing,
    output: z.object({
      folders: z.array(z.string()).describe('As Steward sees them'),
      message: z.string().nullable().describe('What to do; null while none is offline'),
    }),
    async handle({ disks }) {
      const folders = await disks.offlineFolders();
      return { folders, message: folders.length > 0 ? offlineMessage(...folders) : null };
    },
  }),
  'GET /endpoints': route({
    summary: 'List the Stash-Box endpoints in order of priority, asking each whether it is well.',
    input: OptionalPaging,
    output: pageOf(EndpointStatus),
    handle: async (steward, paging) => sliced({ items: await checkEndpoints(steward) }, paging),
  }),
  'GET /thumbnails/:kind/:id': route({
    summary: "An entity's picture, for a page that has no login to Stash.",
    input: z.strictObject({ kind: Kind, id: z.string().regex(/^\d+$/) }),
    output: z.object({ url: z.string().nullable().describe('A data URL') }),
    async handle({ stash }, { kind, id }) {
      const entity = (await stash.read(kind, [id])).get(id);
      const image = entity && pictureFieldOf(kind) && (await stash.picture(entity));
      return { url: image ? toDataUrl(image) : null };
    },
  }),
  'GET /settings': route({
    summary: 'Read the settings, their schema, and which of them are locked.',
    input: Nothing,
    output: SettingsView,
    handle: (steward) => steward.configuration.view(),
  }),
  'PATCH /settings': route({
    summary: 'Change settings. Maps merge, lists are replaced, and null restores a default.',
    input: z.strictObject({ values: z.record(z.string(), z.unknown()) }),
    output: SettingsView,
    handle: (steward, { values }) => steward.changeSettings(values, 'api'),
  }),
};
