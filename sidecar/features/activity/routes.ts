import { z } from 'zod';
import { Timing, UpdateDays, UpdateTimes } from '../../config/schedules.ts';
import { ById, OptionalPaging, pageOf, Paging, route, sliced } from '../../core/routes.ts';
import { LogQuery, LogRecord } from '../../model/log.ts';
import { LogLine, Run, RunKind } from '../../model/run.ts';
import { nextTimes } from '../../runs/times.ts';

export const routes = {
  'GET /runs/kinds': route({
    summary: 'List the kinds of run, each with its last result and its schedule.',
    input: OptionalPaging,
    output: pageOf(RunKind),
    handle: ({ runs }, paging) => sliced({ items: runs.kinds() }, paging),
  }),
  'POST /schedule/preview': route({
    summary: 'The next times of an interval, a cron expression, or days and times.',
    input: Timing.extend({ update_days: UpdateDays, update_times: UpdateTimes }),
    output: z.object({ next: z.array(z.string()) }),
    handle: (_, timing) => ({ next: nextTimes(timing, 3).map((time) => time.toISOString()) }),
  }),
  'GET /log': route({
    summary: "Search Steward's log, newest line first.",
    input: LogQuery.extend(Paging.shape),
    output: pageOf(LogRecord),
    handle: ({ logFiles }, { offset, limit, ...query }) =>
      logFiles.search(query, { offset, limit }),
  }),
  'GET /runs': route({
    summary: 'List runs, newest first.',
    input: Paging.extend({ kind: z.string().optional() }),
    output: pageOf(Run),
    handle: ({ runs }, { kind, ...paging }) => runs.list(kind, paging),
  }),
  'POST /runs': route({
    summary: 'Queue a run. Each kind has its own options.',
    input: z.strictObject({
      kind: z.string(),
      options: z.record(z.string(), z.unknown()).default({}),
    }),
    describedInput: (steward) =>
      z.union(
        steward.runs.types.map(({ kind, label, options }) => {
          const needsNone = options.safeParse({}).success;
          return z
            .strictObject({
              kind: z.literal(kind),
              options: needsNone ? options.optional() : options,
            })
            .meta({ title: label });
        }),
      ),
    output: Run,
    handle: ({ runs }, { kind, options }) => runs.enqueue(kind, options, 'api'),
  }),
  'GET /runs/:id': route({
    summary: 'Read one run, with its progress.',
    input: ById,
    output: Run,
    handle: ({ runs }, { id }) => runs.get(id),
  }),
  'GET /runs/:id/log': route({
    summary: "Read a run's log, oldest line first.",
    input: ById.extend(Paging.shape),
    output: pageOf(LogLine),
    handle: ({ runs }, { id, ...paging }) => runs.log(id, paging),
  }),
  'POST /runs/:id/cancel': route({
    summary: 'Cancel a queued or running run. What it has done so far stays.',
    input: ById,
    output: Run,
    handle: ({ runs }, { id }) => runs.cancel(id),
  }),
};
