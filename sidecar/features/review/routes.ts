import { z } from 'zod';
import { ById, pageOf, Paging, route } from '../../core/routes.ts';
import { WriteReport } from '../../model/history.ts';
import {
  Decision,
  Dismissal,
  Filter,
  Group,
  Proposal,
  Sort,
  Summary,
} from '../../model/proposal.ts';

const Ids = z.array(z.string()).min(1);
const Forever = z
  .boolean()
  .default(false)
  .describe('Otherwise it returns when the source changes again');

export const routes = {
  'GET /proposals': route({
    summary: 'List open proposals. Each comes with all of its changes.',
    input: Filter.extend({ ...Paging.shape, sort: Sort.default('oldest') }),
    output: pageOf(Proposal),
    handle: ({ review }, { offset, limit, sort, ...filter }) =>
      review.list(filter, { offset, limit }, sort),
  }),
  'GET /proposals/summary': route({
    summary: 'Count what a filter matches.',
    input: Filter,
    output: Summary,
    handle: ({ review }, filter) => review.summary(filter),
  }),
  'GET /proposals/groups': route({
    summary:
      'List identical changes that are proposed for several entries, the largest group first.',
    input: Filter.extend(Paging.shape),
    output: pageOf(Group),
    handle: ({ review }, { offset, limit, ...filter }) => review.groups(filter, { offset, limit }),
  }),
  'GET /proposals/:id': route({
    summary: 'Read one open proposal.',
    input: ById,
    output: Proposal,
    handle: ({ review }, { id }) => review.get(id),
  }),
  'POST /apply': route({
    summary:
      'Decide on proposals, as one batch. For more than a few hundred, start an `apply` run.',
    input: z.strictObject({ decisions: z.array(Decision).min(1) }),
    output: WriteReport,
    handle: ({ changes }, { decisions }) => changes.apply({ decisions }),
  }),
  'POST /dismissals': route({
    summary: 'Dismiss proposals, or the changes that a filter matches.',
    input: z.union([
      z.strictObject({ ids: Ids, field: z.string().optional(), forever: Forever }),
      z.strictObject({ filter: Filter, forever: Forever }),
    ]),
    output: z.object({ ids: z.array(z.string()).describe('The new dismissals') }),
    handle: async ({ changes }, request) => ({ ids: await changes.dismiss(request) }),
  }),
  'GET /dismissals': route({
    summary: 'List the current dismissals, newest first.',
    input: Paging,
    output: pageOf(Dismissal),
    handle: ({ review }, paging) => review.dismissals(paging),
  }),
  'POST /dismissals/restore': route({
    summary: 'Take dismissals back.',
    input: z.strictObject({ ids: Ids }),
    output: z.object({ restored: z.number() }),
    handle: async ({ changes }, { ids }) => ({ restored: await changes.restore(ids) }),
  }),
};
