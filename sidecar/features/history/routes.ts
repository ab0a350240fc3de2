import { z } from 'zod';
import { ById, Nothing, pageOf, Paging, routeWith } from '../../core/routes.ts';
import type { Services } from '../../core/services.ts';
import { Batch, HistoryEntry, UndoOptions, WriteReport } from '../../model/history.ts';
import { Kind } from '../../model/values.ts';
import { Retention, retentionOf } from './retention.ts';
import type { Settings } from './settings.ts';

const OneEntity = { kind: Kind.optional(), entityId: z.string().optional() };

const route = routeWith<Services<Settings>>();

export const routes = {
  'GET /batches': route({
    summary: 'List batches, newest first.',
    input: Paging,
    output: pageOf(Batch),
    handle: ({ history }, paging) => history.batches(paging),
  }),
  'GET /batches/:id': route({
    summary: 'Read one batch.',
    input: ById,
    output: Batch,
    handle: ({ history }, { id }) => history.batch(id),
  }),
  'GET /history': route({
    summary: 'List the writes of a batch or of an entry, newest first, each with before and after.',
    input: Paging.extend({ batchId: z.string().optional(), ...OneEntity }),
    output: pageOf(HistoryEntry),
    handle: ({ history }, { offset, limit, ...query }) => history.entries(query, { offset, limit }),
  }),
  'GET /pictures/:digest': route({
    summary: 'A picture from the history, by its `digest`.',
    input: z.strictObject({ digest: z.string() }),
    output: z.object({ url: z.string().describe('A data URL') }),
    handle: ({ history }, { digest }) => ({ url: history.picture(digest) }),
  }),
  'POST /batches/:id/undo': route({
    summary: 'Undo a batch, or what it did to one entry. For a large batch, start an `undo` run.',
    input: ById.extend({ ...OneEntity, ...UndoOptions.shape }),
    output: WriteReport,
    handle: ({ changes }, { id, ...how }) => changes.undo({ batchId: id, ...how }),
  }),
  'GET /retention': route({
    summary:
      'How long history and logs are kept, how far back undo reaches, and the disk space used.',
    input: Nothing,
    output: Retention,
    handle: (steward) => retentionOf(steward),
  }),
};
