import { z } from 'zod';
import { offlineMessage } from '../../changes/library/offline.ts';
import { Nothing, route } from '../../core/routes.ts';
import { toDataUrl } from '../../lib/http/download.ts';
import { pictureFieldOf } from '../../model/fields.ts';
import { Kind } from '../../model/values.ts';
import { Overview, overviewOf } from './overview.ts';

export const routes = {
  'GET /overview': route({
    summary: 'What Steward found in Stash.',
    input: Nothing,
    output: Overview,
    handle: (steward) => overviewOf(steward),
  }),
  'GET /offline-folders': route({
    summary: 'List the folders that are offline. Work on their files waits.',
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
  'GET /thumbnails/:kind/:id': route({
    summary: "An entry's picture, for a page that has no login to Stash.",
    input: z.strictObject({ kind: Kind, id: z.string().regex(/^\d+$/) }),
    output: z.object({ url: z.string().nullable().describe('A data URL') }),
    async handle({ stash }, { kind, id }) {
      const entity = (await stash.read(kind, [id])).get(id);
      const image = entity && pictureFieldOf(kind) && (await stash.picture(entity));
      return { url: image ? toDataUrl(image) : null };
    },
  }),
};
