import { afterEach, describe, expect, it, vi } from 'vitest';
import { Settings } from '../app/settings/schema.ts';
import { lengthOf } from '../config/schedules.ts';
import { DueTimes } from './due-times.ts';

const MINUTE = 60_000;

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

/** A machine whose clock the test moves. Each `until` is a new process on the same data. */
function machine(zone, start, values = {}) {
  vi.stubEnv('TZ', zone);
  vi.useFakeTimers({ toFake: ['Date'], now: new Date(start) });
  const stored = {};
  const memory = { get: (key) => stored[key], set: (entries) => Object.assign(stored, entries) };
  let settings;
  const configure = ({ sync = {}, ...rest }) => {
    const all = Settings.parse({ ...rest, schedules: { sync } });
    settings = { ...all, schedules: { sync: all.schedules.sync } };
  };
  configure(values);
  function until(end) {
    const [timetable, runs] = [new DueTimes(memory, () => settings), []];
    for (; Date.now() <= Date.parse(end); vi.setSystemTime(Date.now() + 5 * MINUTE))
      if (timetable.advance().length > 0) runs.push(new Date().toISOString().slice(5, 16));
    return runs;
  }
  return { until, configure, skipTo: (time) => vi.setSystemTime(new Date(time)) };
}

it('runs daily at 03:00 local time by default', () => {
  const { until } = machine('Asia/Kolkata', '2027-01-01T00:00Z');
  expect(until('2027-01-03T00:00Z')).toEqual(['01-01T21:30', '01-02T21:30']);
});

it('keeps to the days and times, unless the kind has its own', () => {
  const usual = { update_days: ['monday', 'sunday'], update_times: ['18:30', '6:05'] };
  const { until, configure } = machine('UTC', '2027-01-01T00:00Z', usual);
  expect(until('2027-01-08T00:00Z')).toEqual([
    '01-03T06:05',
    '01-03T18:30',
    '01-04T06:05',
    '01-04T18:30',
  ]);
  configure({ ...usual, sync: { interval: '10h' } });
  expect(until('2027-01-09T00:00Z')).toEqual(['01-08T10:05', '01-08T20:05']);
  configure({ ...usual, sync: { cron: '15 4 L * *' } });
  expect(until('2027-02-02T00:00Z')).toEqual(['01-31T04:15']);
  configure({ update_days: [] });
  expect(until('2027-02-04T00:00Z')).toEqual([]);
});

it('runs once for all the times that it missed', () => {
  const { until, skipTo } = machine('UTC', '2027-01-01T00:00Z');
  until('2027-01-01T02:00Z');
  skipTo('2027-01-09T12:00Z');
  expect(until('2027-01-10T04:00Z')).toEqual(['01-09T12:00', '01-10T03:00']);
});

it('has missed nothing while it was switched off', () => {
  const { until, configure } = machine('UTC', '2027-01-01T00:00Z');
  until('2027-01-01T02:00Z');
  configure({ sync: { enabled: false } });
  expect(until('2027-01-02T12:00Z')).toEqual([]);
  configure({});
  expect(until('2027-01-03T04:00Z')).toEqual(['01-03T03:00']);
});

it('runs nothing twice when the clock is set back, and recovers from a wrong year', () => {
  const { until, skipTo } = machine('UTC', '2037-01-01T02:00Z');
  expect(until('2037-01-01T03:10Z')).toHaveLength(1);
  skipTo('2037-01-01T02:50Z');
  expect(until('2037-01-01T04:00Z')).toEqual([]);
  skipTo('2027-01-01T00:00Z');
  expect(until('2027-01-01T04:00Z')).toEqual(['01-01T03:00']);
});

describe('when daylight time changes', () => {
  it.each([
    ['Europe/Berlin', '02:30', '2027-03-27', ['03-27T01:30', '03-28T01:30', '03-29T00:30']],
    ['Europe/Berlin', '02:30', '2027-10-30', ['10-30T00:30', '10-31T00:30', '11-01T01:30']],
    ['Europe/Helsinki', '03:00', '2027-03-27', ['03-27T01:00', '03-28T01:00', '03-29T00:00']],
    ['Europe/Helsinki', '03:00', '2027-10-30', ['10-30T00:00', '10-31T00:00', '11-01T01:00']],
    ['America/Santiago', '00:00', '2027-09-04', ['09-04T04:00', '09-05T04:00', '09-06T03:00']],
  ])('%s runs at %s once a day from %s', (zone, time, day, expected) => {
    const start = Date.parse(day) - 60 * MINUTE;
    const { until } = machine(zone, start, { update_times: [time] });
    expect(until(new Date(start + 66 * 60 * MINUTE).toISOString())).toEqual(expected);
  });

  it.each(['2027-03-28', '2027-10-31'])('an hourly run stays hourly on %s', (day) => {
    const { until } = machine('Europe/Berlin', `${day}T00:00Z`, { sync: { cron: '30 * * * *' } });
    expect(until(`${day}T04:00Z`).map((time) => time.slice(6))).toEqual([
      '00:30',
      '01:30',
      '02:30',
      '03:30',
    ]);
  });
});

it.each([
  ['45s', 0.75],
  ['90 min', 90],
  ['6H', 360],
  ['2 days', 2880],
  ['1w', 10_080],
  ...['6', '500ms', '500 ms', '1 month', '0h', '-1h', 'often'].map((text) => [text, 0]),
])('reads the interval %j as %d minutes', (text, minutes) => {
  expect(lengthOf(text)).toBe(minutes * MINUTE);
});
