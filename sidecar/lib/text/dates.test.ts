import { describe, expect, it } from 'vitest';
import { addDays, daysBetween, findDate, readDate } from './dates.ts';

describe('readDate', () => {
  it.each([
    ['2021-10-11', '2021-10-11'],
    ['2021.10.11', '2021-10-11'],
    ['2021/1/2', '2021-01-02'],
    ['20211011', '2021-10-11'],
    ['25.10.2021', '2021-10-25'],
    ['10/25/2021', '2021-10-25'],
    ['05.05.2021', '2021-05-05'],
    ['99.10.25', '1999-10-25'],
    ['21.10.21', '2021-10-21'],
    ['11 October 2021', '2021-10-11'],
    ['Mon, Oct 11th, 2021', '2021-10-11'],
    ['3rd of Sept. 2021', '2021-09-03'],
    ['11-Oct-21', '2021-10-11'],
    ['2021年10月11日', '2021-10-11'],
    ['2021-10-11T23:30:00-05:00', '2021-10-11'],
    ['2021-10-11 09:00', '2021-10-11'],
    ['October 2021', '2021-10'],
    ['2021-10', '2021-10'],
    ['1984', '1984'],
  ])('reads %s', (text, date) => {
    expect(readDate(text)).toEqual({ date, readings: [date] });
  });

  it.each([
    '',
    'soon',
    '2021-02-30',
    '2021.13.11',
    '10.11',
    '21',
    '1.2.3.4',
    '2021-10-011',
    '0815',
  ])('finds no date in "%s"', (text) => expect(readDate(text)).toEqual({ readings: [] }));

  it('does not guess between readings', () => {
    expect(readDate('21.10.25')).toEqual({ readings: ['2021-10-25', '2025-10-21'] });
    expect(readDate('03/04/2021')).toEqual({ readings: ['2021-04-03', '2021-03-04'] });
  });

  it('follows a stated order where that gives a date', () => {
    expect(readDate('21.10.25', 'dmy').date).toBe('2025-10-21');
    expect(readDate('03/04/2021', 'mdy').date).toBe('2021-03-04');
    expect(readDate('2021.10.11', 'dmy').date).toBe('2021-10-11');
  });
});

it('counts days across the end of a month', () => {
  expect(addDays('2020-03-01', -1)).toBe('2020-02-29');
  expect(daysBetween('2021-12-31', '2022-01-10')).toBe(10);
});

it.each([
  ['Harbour Walk - Oct 11, 2021 - 1080p', 'Oct 11, 2021'],
  ['Studio.21.22.10.05.Walk', '22.10.05'],
  ['Walk_20211011_2', '20211011'],
  ['Room 12345678', undefined],
])('finds the date in %s', (text, date) => expect(findDate(text)).toBe(date));
