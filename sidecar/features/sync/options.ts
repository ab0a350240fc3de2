import { z } from 'zod';
import { LINKED_KINDS } from '../../model/fields.ts';

export const SyncOptions = z
  .strictObject({
    full: z
      .boolean()
      .default(false)
      .describe('Read every linked entry, whatever the edit feed says'),
    fill: z.boolean().default(false).describe('Offer the fields that are empty locally, too'),
    kind: z.enum(LINKED_KINDS).optional(),
    ids: z.array(z.string().regex(/^\d+$/)).optional().describe('Only these entries of `kind`'),
  })
  .refine(({ kind, ids }) => !kind === !ids, '`kind` and `ids` go together');
export type SyncOptions = z.infer<typeof SyncOptions>;
