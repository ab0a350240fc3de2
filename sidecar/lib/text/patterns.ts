// Regular expressions that users write, in Python's spelling or JavaScript's.
import vm from 'node:vm';
import { InputError, messageOf } from '../../model/errors.ts';

export type Groups = Partial<Record<string, string>>;

/** In milliseconds. An ordinary pattern needs microseconds for a file name. */
const TIME_LIMIT = 1000;

// As in Python, a word may be in any script.
const WORD = '\\p{L}\\p{M}\\p{N}_';
const BOUNDARY = `(?:(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}]))`;
const SPELLINGS: Partial<Record<string, string>> = {
  '(?P<': '(?<',
  '\\A': '^',
  '\\Z': '$',
  '\\w': `[${WORD}]`,
  '\\W': `[^${WORD}]`,
  '\\b': BOUNDARY,
  '{': '\\{',
  '}': '\\}',
  ']': '\\]',
};
const TOKEN =
  /\\[pPu]\{[^}]*\}|\\.|\[\^?\]?(?:\\.|[^\\\]])*\]|\(\?P<|\(\?P=\w+\)|\(\?#[^)]*\)|\{\d*,?\d*\}|./gsu;

export class Pattern {
  /** The names of its groups. */
  readonly groups: string[];
  private readonly sandbox: vm.Context;
  private readonly search = new vm.Script('expression.exec(text)');

  constructor(readonly source: string) {
    const expression = compile(source);
    // The empty alternative always matches, and a match lists every group.
    const always = new RegExp(`|${expression.source}`, expression.flags);
    this.groups = Object.keys(always.exec('')?.groups ?? {});
    this.sandbox = vm.createContext({ expression });
  }

  /** The groups of the first match anywhere in the text. */
  match(text: string): Groups | undefined {
    this.sandbox.text = text;
    try {
      // Only a script can be interrupted in the middle of a match.
      const found: unknown = this.search.runInContext(this.sandbox, { timeout: TIME_LIMIT });
      return found ? { ...(found as RegExpExecArray).groups } : undefined;
    } catch (error) {
      if ((error as { code?: string }).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      throw new InputError(
        `The pattern ${this.source} was stopped: it takes too long on "${text}". Avoid a repeat inside a repeat, such as (a+)+.`,
        'slow-pattern',
      );
    }
  }
}

function compile(source: string): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([aimsux]+)\)/.exec(source) ?? [];
  const body = source.slice(prefix.length);
  const tokens = (flags.includes('x') ? withoutLayout(body) : body).match(TOKEN) ?? [];
  try {
    return new RegExp(tokens.map(translate).join(''), `${flags.replace(/[aux]/g, '')}u`);
  } catch (error) {
    const cause = messageOf(error).split(': ').at(-1)?.toLowerCase();
    throw new InputError(`The pattern ${source} is not a regular expression: ${cause}.`);
  }
}

/** Python's verbose mode ignores spaces and comments, unless they are escaped or in a class. */
const withoutLayout = (body: string): string =>
  body.replace(/(\\.|\[(?:\\.|[^\\\]])*\])|\s+|#.*/g, '$1');

function translate(token: string): string {
  if (token.startsWith('(?#')) return '';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (token.startsWith('{,')) return `{0${token.slice(1)}`;
  if (token.startsWith('[') && token.length > 1) return translateClass(token);
  return SPELLINGS[token] ?? literally(token);
}

function translateClass(token: string): string {
  const members = token
    .slice(1, -1)
    // A dash beside `\w` is a dash, not a range.
    .replace(/(?<=\\[wsd])-|(?<!\\)-(?=\\[wsd])/gi, '\\-')
    .replace(/\\.|\]/gsu, (member) =>
      member === '\\w' ? WORD : literally(member === ']' ? '\\]' : member),
    );
  return `[${members}]`;
}

/** Python lets any punctuation be escaped; JavaScript's Unicode mode does not. */
const literally = (token: string): string =>
  /^\\[^A-Za-z0-9]$/u.test(token) ? `\\u{${token.codePointAt(1)?.toString(16)}}` : token;
