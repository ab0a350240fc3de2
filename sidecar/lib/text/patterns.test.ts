import { expect, it } from 'vitest';
import { Pattern } from './patterns.ts';

it.each([
  [String.raw`(?P<a>\d+)`, 'x12', '12'],
  [String.raw`(?<a>\d+)`, 'x12', '12'],
  [String.raw`(?P<a>.)(?P=a)`, 'abbc', 'b'],
  [String.raw`(?i)\Akite\ \-\_(?P<a>.+)\Z`, 'KITE -_day', 'day'],
  [String.raw`\b(?P<a>\w+)\b`, ' Zoë美空 ', 'Zoë美空'],
  [String.raw`(?P<a>[\w-.\ ]+)`, '!é-a. b!', 'é-a. b'],
  [String.raw`\[(?P<a>[^]]+)]`, '[Lantern]', 'Lantern'],
  [String.raw`{(?P<a>\d{,2})}(?#braces)`, '{12}', '12'],
  ['(?x) (?P<a> \\d+ ) # the number\n [ ]end', '7 end', '7'],
  [String.raw`(?<a>\p{Lu}+)`, 'aÉB', 'ÉB'],
])('understands %s', (source, text, a) => {
  expect(new Pattern(source).match(text)).toEqual({ a });
});

it('names the cause of a broken pattern', () => {
  expect(() => new Pattern('(?P<a>.')).toThrow(/not a regular expression: unterminated group/);
});

it('stops a pattern that takes too long', () => {
  const pattern = new Pattern('^(?<a>(a+)+)$');
  expect(() => pattern.match(`${'a'.repeat(80)}!`)).toThrow(/takes too long/);
  expect(pattern.match('aa')).toEqual({ a: 'aa' });
});
