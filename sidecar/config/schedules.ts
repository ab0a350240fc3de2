import cron from 'node-cron';
import { z } from 'zod';
import { about, flag, insteadOf, section } from './setting-types.ts';

const DAYS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

export const UpdateDays = z
  .array(z.enum(DAYS))
  .default([...DAYS])
  .meta({
    ...about('Days', 'The days on which scheduled runs start, unless a run has its own schedule.'),
    uniqueItems: true,
  });

export const UpdateTimes = z
  .array(z.string().regex(/^([01]?\d|2[0-3]):[0-5]\d$/, 'expected a time, such as "03:00"'))
  .default(['03:00'])
  .meta(about('Times', "When they start on those days, by the clock of Steward's machine."));

const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };

/** In milliseconds; 0 for what is no interval. It reads `6h`, `90 min` and `2 days`. */
export function lengthOf(interval: string): number {
  const [, amount, unit] = /^(\d{1,4})\s*([a-z]+?)s?$/.exec(interval.toLowerCase()) ?? [];
  const [, seconds = 0] =
    Object.entries(SECONDS).find(([name]) => unit && name.startsWith(unit)) ?? [];
  return /[\d\s]ms$/i.test(interval) ? 0 : Number(amount ?? 0) * seconds * 1000;
}

export const Timing = z.strictObject({
  interval: z
    .string()
    .refine((text) => lengthOf(text) > 0, 'expected an interval, such as "30m", "6h" or "2d"')
    .optional()
    .meta({
      ...about('Interval', 'The time between runs, such as `30m`, `6h` or `2d`.'),
      ...insteadOf('cron'),
    }),
  cron: z
    .string()
    .refine((text) => cron.validate(text), 'expected a cron expression, such as "0 3 * * *"')
    .optional()
    .meta({
      ...about('Cron expression', 'When it runs, in local time, such as `0 3 * * *`.'),
      ...insteadOf('interval'),
    }),
});

/** With neither an interval nor a cron expression, it follows `update_days` and `update_times`. */
export type Schedule = z.infer<typeof Timing> & { enabled: boolean };

export interface TimedSettings {
  update_days: z.infer<typeof UpdateDays>;
  update_times: z.infer<typeof UpdateTimes>;
  /** By kind of run. */
  schedules: Partial<Record<string, Schedule>>;
}

/** One section of `schedules`. `events` are its settings for starting the run at other times too. */
export function scheduleSettings<Events extends z.ZodRawShape>(
  title: string,
  { enabled = false } = {},
  events = {} as Events,
): z.ZodType<Schedule & z.infer<z.ZodObject<Events>>> {
  return section(title, {
    enabled: flag(enabled, 'Enabled', 'Whether it runs on a schedule.'),
    ...Timing.shape,
    ...events,
  }) as z.ZodType as z.ZodType<Schedule & z.infer<z.ZodObject<Events>>>;
}
