import { z } from 'zod';
import type { TimedSettings } from '../config/schedules.ts';
import type { RunKind } from '../model/run.ts';
import type { Memory } from '../store/memory.ts';
import { nextTime, type Timing } from './times.ts';

const Entry = z.object({ timing: z.string(), since: z.number(), due: z.number().nullable() });
type Entry = z.infer<typeof Entry>;

/**
 * If the clock was set back by less than this, stored times stay valid, so that nothing runs twice.
 */
const WRONG_CLOCK = 86_400_000;

/** When each kind of run is due. It is stored, so a time that passed with Steward off is still due. */
export class DueTimes {
  constructor(
    private readonly memory: Memory,
    private readonly settings: () => TimedSettings,
  ) {}

  scheduleOf(kind: string): RunKind['schedule'] {
    const settings = this.settings();
    const schedule = settings.schedules[kind];
    if (!schedule) return null;
    const timing = timingOf(settings, kind);
    const due = timing && (this.entryOf(kind, timing) ?? entryFrom(timing)).due;
    return { enabled: schedule.enabled, next: due ? new Date(due).toISOString() : null };
  }

  needsAdvancing(): boolean {
    return this.outdated().length > 0;
  }

  /** Gives the kinds that are due, and moves each on to its next time. */
  advance(): string[] {
    const outdated = this.outdated();
    this.memory.set(
      Object.fromEntries(outdated.map(({ kind, timing }) => [kind, timing && entryFrom(timing)])),
    );
    return outdated.filter(({ isDue }) => isDue).map(({ kind }) => kind);
  }

  private outdated(): { kind: string; timing?: Timing; isDue: boolean }[] {
    const settings = this.settings();
    return Object.keys(settings.schedules).flatMap((kind) => {
      const timing = timingOf(settings, kind);
      const entry = timing && this.entryOf(kind, timing);
      const isDue = (entry?.due ?? Infinity) <= Date.now();
      const isCurrent = timing ? entry && !isDue : !this.memory.get(kind);
      return isCurrent ? [] : { kind, timing, isDue };
    });
  }

  /**
   * Undefined if the stored entry is for another schedule, or was made while the clock was wrong.
   */
  private entryOf(kind: string, timing: Timing): Entry | undefined {
    const entry = Entry.safeParse(this.memory.get(kind)).data;
    return entry?.timing === keyOf(timing) && entry.since < Date.now() + WRONG_CLOCK
      ? entry
      : undefined;
  }
}

function timingOf(
  { schedules, update_days, update_times }: TimedSettings,
  kind: string,
): Timing | undefined {
  const { enabled, interval, cron } = schedules[kind] ?? {};
  return enabled ? { interval, cron, update_days, update_times } : undefined;
}

/** Changes with the schedule, and with the time zone (its offsets in winter and in summer). */
function keyOf({ interval, cron, update_days, update_times }: Timing): string {
  const zone = [0, 6].map((month) => new Date(2026, month).getTimezoneOffset());
  return interval ?? JSON.stringify([cron ?? [update_days, update_times], zone]);
}

function entryFrom(timing: Timing): Entry {
  const now = new Date();
  return {
    timing: keyOf(timing),
    since: now.getTime(),
    due: nextTime(timing, now)?.getTime() ?? null,
  };
}
