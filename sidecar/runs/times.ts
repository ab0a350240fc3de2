// When a run is next due. node-cron parses the expressions, but its own timer skips a time that
// daylight saving leaves out, and knows nothing of one that passed while Steward was off.
// croner and cron-parser are not used: both refuse expressions that node-cron accepts, such as
// `0 22-2 * * *`, and both can give a time twice on the night when the clocks go back.
import cron from 'node-cron';
import { lengthOf } from '../config/schedules.ts';

/** The first that is set applies: the interval, the cron expression, or the days and times. */
export interface Timing {
  interval?: string;
  cron?: string;
  update_days: readonly string[];
  update_times: readonly string[];
}

const HOUR = 3_600_000;
/** How far to look ahead. There can be eight years from one 29 February to the next. */
const MOST_DAYS = 8 * 366;

export function nextTime(timing: Timing, after: Date): Date | undefined {
  if (timing.interval) return new Date(after.getTime() + lengthOf(timing.interval));
  const times = expressionsOf(timing).flatMap((expression) => nextMatch(expression, after) ?? []);
  return times.length > 0 ? new Date(Math.min(...times)) : undefined;
}

export function nextTimes(timing: Timing, count: number, after = new Date()): Date[] {
  const next = count > 0 && nextTime(timing, after);
  return next ? [next, ...nextTimes(timing, count - 1, next)] : [];
}

function expressionsOf({
  cron: expression,
  update_days: days,
  update_times: times,
}: Timing): string[] {
  if (expression) return [expression];
  if (days.length === 0) return [];
  return times.map(
    (time) => `${time.split(':').map(Number).reverse().join(' ')} * * ${days.join(',')}`,
  );
}

/**
 * A time that daylight saving skips is due an hour later. A time that it repeats is due only the
 * first time, unless the expression matches every hour of the day.
 */
function nextMatch(expression: string, after: Date): number | undefined {
  const { hour, minute, second } = cron.parse(expression);
  const [hours, minutes, seconds] = [hour, minute, second].map((each) => [...new Set(each)]) as [
    number[],
    number[],
    number[],
  ];
  // This only tests whether a date matches. It uses UTC, where no time of day is ever skipped.
  const calendar = cron.createTask(expression, () => undefined, { timezone: 'UTC' });
  try {
    for (let ahead = 0; ahead < MOST_DAYS; ahead += 1) {
      const day = [after.getFullYear(), after.getMonth(), after.getDate() + ahead] as const;
      if (!calendar.match(new Date(Date.UTC(...day, hour[0], minute[0], second[0])))) continue;
      let next = Infinity;
      for (const h of hours) {
        for (const m of minutes) {
          const start = new Date(...day, h, m).getTime();
          const isRepeated = hours.length === 24 && new Date(start + HOUR).getHours() === h;
          const times = (isRepeated ? [start, start + HOUR] : [start]).flatMap((time) =>
            seconds.map((s) => time + s * 1000),
          );
          next = Math.min(next, ...times.filter((time) => time > after.getTime()));
        }
      }
      if (next < Infinity) return next;
    }
    return undefined;
  } finally {
    void calendar.destroy();
  }
}
