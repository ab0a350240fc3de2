import { z } from 'zod';
import { WriteReport } from './history.ts';

export const Progress = z.object({
  label: z.string(),
  done: z.number(),
  total: z.number().optional(),
});
export type Progress = z.infer<typeof Progress>;

/** Something that went wrong without stopping the run. An `error` makes the run end as failed. */
export const Problem = z.object({
  severity: z.enum(['error', 'warning']),
  message: z.string(),
  subject: z.string().optional().describe('The Stash-Box, file or entry concerned'),
  line: z.number().optional(),
  outage: z.string().optional().describe('The server that was down, or that refused every request'),
});
export type Problem = z.infer<typeof Problem>;

export function problemInWords({ subject, line, message }: Problem): string {
  const place = [subject, line && `line ${String(line)}`].filter(Boolean).join(', ');
  return place ? `${place}: ${message}` : message;
}

export const RunResult = z.object({
  counts: z.record(z.string(), z.number()).describe('What the run went through, by name'),
  proposals: z.number().describe('Open proposals among what the run looked at'),
  problems: z.array(Problem),
  applied: WriteReport.omit({ outcomes: true }).optional(),
});
export type RunResult = z.infer<typeof RunResult>;

export const Trigger = z.enum(['command', 'api', 'task', 'schedule', 'event']);
export type Trigger = z.infer<typeof Trigger>;

export const isUnattended = (trigger: Trigger): boolean =>
  trigger === 'schedule' || trigger === 'event';

/** One piece of long work. */
export const Run = z.object({
  id: z.string(),
  kind: z.string(),
  options: z.record(z.string(), z.unknown()),
  trigger: Trigger,
  state: z.enum(['queued', 'running', 'done', 'failed', 'cancelled']),
  progress: Progress.nullable(),
  result: RunResult.nullable(),
  error: z.string().nullable(),
  recovered: z.boolean().optional().describe('Queued again, after its process died'),
  queuedAt: z.string(),
  startedAt: z.string().nullable(),
  endedAt: z.string().nullable(),
});
export type Run = z.infer<typeof Run>;

/**
 * The state, for people. A run has "failed in part" if it had errors, but finished and did some
 * work.
 */
export function stateInWords({ state, error, result }: Run): string {
  const { counts = {}, proposals = 0, applied } = result ?? {};
  const { failed, ...others } = counts;
  const didSome = [proposals, applied?.written, ...Object.values(others)].some(Boolean);
  if (state === 'failed' && error === null && didSome) return 'Failed in part';
  return state.charAt(0).toUpperCase() + state.slice(1);
}

export const RunKind = z.object({
  kind: z.string(),
  label: z.string(),
  last: Run.nullable().describe('The newest that has ended'),
  schedule: z
    .object({ enabled: z.boolean(), next: z.string().nullable() })
    .nullable()
    .describe('Set under `schedules.<kind>`; null for a kind that has none'),
});
export type RunKind = z.infer<typeof RunKind>;

export const LogLine = z.object({
  id: z.string(),
  time: z.string(),
  level: z.enum(['info', 'warning', 'error']),
  message: z.string(),
});
export type LogLine = z.infer<typeof LogLine>;

/** Lets long work report its progress and problems, and tells it when to stop. */
export interface Monitor {
  signal?: AbortSignal;
  progress?: (progress: Progress) => void;
  report?: (problem: Problem) => void;
}
