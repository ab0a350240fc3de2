// The figures of one run, and how they stand against the targets.
import { megabytes } from '../kit/figures.ts';
import type { Usage } from '../kit/product.ts';
import type { Baseline } from './baselines.ts';

export const WORK = {
  limitedSync: 'First sync, default rate',
  limitedIdentify: 'Identify, applied, default rate',
  laterSync: 'Later sync',
  apply: 'Apply',
  undo: 'Undo',
  mapping: 'Mapping import, applied',
  mappingCommand: 'Mapping import, as a command',
  idle: 'Idle',
};

export interface Measurement extends Usage {
  work: string;
  seconds: number;
  baseline?: Baseline;
  /** In milliseconds; `health` and `list` at the 99th percentile. */
  waits?: { health: number; list: number; longest: number };
}

export interface Row extends Omit<Measurement, 'requests'> {
  size: number;
  toStash: number;
  toBox: number;
}

export function rowOf({ requests, ...rest }: Measurement, size: number, stash: string): Row {
  const { [new URL(stash).origin]: toStash = 0, ...others } = requests;
  return { ...rest, size, toStash, toBox: Object.values(others).reduce((a, b) => a + b, 0) };
}

export function lineOf({ work, size, seconds, cpuSeconds, toStash, toBox, ...row }: Row): string {
  const { baseline, waits, peak } = row;
  return [
    `${work}, ${size}: ${seconds.toFixed(1)} s (CPU ${cpuSeconds.toFixed(1)} s)`,
    `${toStash} requests to Stash, ${toBox} to the Stash-Box`,
    `${megabytes(peak)} MB`,
    waits &&
      `/health ${waits.health.toFixed(0)} ms, list ${waits.list.toFixed(0)} ms, longest ${waits.longest.toFixed(0)} ms`,
    baseline && `${baseline.name}: ${baseline.seconds.toFixed(1)} s, ${baseline.requests} requests`,
  ]
    .filter(Boolean)
    .join('; ');
}

export const verdict = (
  target: string,
  figure: number,
  bound: 'most' | 'least',
  limit: number,
) => ({
  target,
  figure: Number(figure.toFixed(2)),
  limit: `at ${bound} ${limit}`,
  holds: bound === 'most' ? figure <= limit : figure >= limit,
});

export function* verdictsOn(rows: Row[]) {
  for (const { work, size, seconds, baseline, toBox, peak } of rows) {
    const [name, ratio] = [`${work}, ${size}`, seconds / (baseline?.seconds ?? NaN)];
    if (work === WORK.limitedSync) yield verdict(`${name}: times faster`, 1 / ratio, 'least', 40);
    if (work === WORK.limitedIdentify)
      yield verdict(`${name}: times faster`, 1 / ratio, 'least', 10);
    if (work === WORK.laterSync && size >= 10_000) {
      yield verdict(`${name}: requests to the Stash-Box`, toBox, 'most', 15);
      yield verdict(`${name}: times a full read`, ratio, 'most', 1);
    }
    if (
      [WORK.apply, WORK.undo, WORK.mapping, WORK.mappingCommand].includes(work) &&
      size === 10_000
    )
      yield verdict(`${name}: times a bare script`, ratio, 'most', 2);
    const tenth = rows.find((row) => row.work === work && row.size === size / 10);
    if (tenth && work !== WORK.idle)
      yield verdict(`${name}: times a tenth of it`, seconds / tenth.seconds, 'most', 12);
    if (size === 100_000)
      yield verdict(`${name}: MB`, megabytes(peak), 'most', work === WORK.idle ? 120 : 300);
  }
  for (const size of new Set(rows.map((row) => row.size))) {
    const waits = rows.flatMap((row) => (row.size === size && row.waits) || []);
    const worst = Math.max(0, ...waits.flatMap(({ health, list }) => [health, list]));
    yield verdict(`Any run, ${size}: ms for /health and the list`, worst, 'most', 200);
  }
}
