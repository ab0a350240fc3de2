import { describe, expect, it } from 'vitest';
import { readYaml } from './yaml.ts';

const read = (text) => readYaml(text, 'm.yaml');

describe('readYaml', () => {
  it('keeps every scalar as text, but for an unquoted null', () => {
    expect(read("[1984, 0815, 1.10, Yes, 2021-10-11, null, ~, 'null', '']").value).toEqual([
      ...['1984', '0815', '1.10', 'Yes', '2021-10-11'],
      ...[null, null, 'null', ''],
    ]);
  });

  it.each(['', '# only a comment\n', '---\n'])('reads %j as null', (text) => {
    expect(read(text).value).toBeNull();
  });

  it('follows anchors and merge keys, where own keys and earlier sources win', () => {
    const text = 'a: &a {x: 1, y: 1}\nb: &b {x: 2, z: 2}\nc:\n  y: 3\n  <<: [*a, *b]\nd: *b\n';

    expect(read(text).value).toMatchObject({ c: { x: '1', y: '3', z: '2' }, d: { x: '2' } });
  });

  it('treats __proto__ as any other key', () => {
    expect(Object.keys(read('__proto__: {a: 1}').value)).toEqual(['__proto__']);
  });

  it.each(['\n', '\r\n', '\r'])('finds lines that end in %j', (ending) => {
    const { lineOf } = read(['# top', 'a:', '  b:', '  - x', '  - y: 1', '  c:'].join(ending));

    const paths = [['a'], ['a', 'b', 1, 'y'], ['a', 'c'], ['a', 'd']];
    expect(paths.map(lineOf)).toEqual([2, 5, 6, undefined]);
  });

  it.each([
    ['a: 1\nb: 2\na: 3\n', /m\.yaml, line 3: "a" is repeated from line 1/],
    ['a:\n\tb: 1\n', /line 2: .*Indent with spaces/],
    ['a:\n  title: Kites: a film\n', /line 2: .*in quotes/],
    ['"C:\\Videos\\a.mp4": 1\n', /line 1: .*single quotes/],
    ['a:\n  b:\u00A01\n  c: 2\n', /line 3: .*no-break space/],
    ['```yaml\na: 1\n```\n', /line 1: .*Markdown/],
    ['a: !Wow kites\n', /line 1: YAML reads "!Wow" as a type/],
    ['a: &a [*a]\n', /line 1: no &a is complete before \*a/],
    ['[Maple]: 1\n', /line 1: a key that starts with \[/],
    ['[Maple] Ivy.mp4:\n  title: Kites\n', /line 1: .*starts with \[ in single quotes/],
    ["a:\n  title: 'Ivy's day'\n", /line 2: .*double an apostrophe/],
    ['a: 1\n---\nb: 2\n', /line 3: a second document/],
    ['['.repeat(1000), /At most 32 levels/],
  ])('refuses %j, naming the line and the cause', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('refuses aliases that multiply', () => {
    const levels = Array.from({ length: 12 }, (_, n) => `- &a${n + 1} [${`*a${n},`.repeat(9)}]`);

    expect(() => read(['- &a0 x', ...levels].join('\n'))).toThrow(/over 5,000,000 values/);
  });
});
