// Reads YAML by the failsafe schema: every scalar is text, so `0815` and `Yes` stay as written.
// The `yaml` package is not used. When it writes an edited file, it changes indentation, blank lines
// and line endings elsewhere. It also parses several times slower than js-yaml, and needs over twice
// the memory for a file that is read whole.
import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { InputError } from '../../model/errors.ts';
import { TreeBuilder, type Faults, type YamlNode } from './yaml-tree.ts';

export type YamlValue = string | null | YamlValue[] | { [key: string]: YamlValue };

export interface YamlDocument {
  readonly text: string;
  /** Null for a file with nothing but comments. */
  readonly value: YamlValue;
  readonly root: YamlNode | null;
  /** The line of the key or list item at this path, counted from 1. */
  lineOf: (path: readonly (string | number)[]) => number | undefined;
  lineAt: (offset: number) => number;
}

/** The limits on characters and values also apply after every alias is expanded. */
const YAML_LIMITS = { characters: 64 * 1024 * 1024, values: 5_000_000, depth: 32 };

/** A file that cannot be read at all. */
export class YamlError extends InputError {
  constructor(
    fileName: string,
    readonly line: number,
    readonly reason: string,
  ) {
    super(`${fileName}, line ${String(line)}: ${reason}`, 'bad-yaml');
  }
}

/** Each pattern is tried on the parser's message plus the faulty line and the one above it. */
const ADVICE: [sign: RegExp, advice: string][] = [
  [/^.*maxDepth/, `At most ${String(YAML_LIMITS.depth)} levels are read.`],
  [/^.*(non-printable|null byte)/, 'Check that this is a text file.'],
  [/^.*\btab/, 'Indent with spaces.'],
  [/^.*(escape|hexadecimal)/, 'Put text that has a backslash in single quotes.'],
  [/^```/m, 'Remove the lines with ```, which are Markdown.'],
  [/(^|[:-]) *\u00A0/m, 'This line or the one above has a no-break space. Type a plain one.'],
  [/(^|[:-] +)'[^'\n]*\p{L}'\p{L}/mu, "Inside single quotes, double an apostrophe: 'Ivy''s day'."],
  [/^\[[^\]\n]*\][^\n]*:/m, 'Put a path that starts with [ in single quotes.'],
  [/^.*(quoted|deficient)/, 'Look for a quote or bracket that is not closed, here or above.'],
  [/./, 'Check the indentation, and put text that has ": " or starts with a symbol in quotes.'],
];

export function readYaml(text: string, fileName: string): YamlDocument {
  checkSize(text, fileName);
  const lineAt = lineFinder(text);
  const faults: Faults = {
    lineAt,
    fail(offset, cause) {
      throw new YamlError(fileName, lineAt(offset), cause);
    },
  };
  const builder = new TreeBuilder(text, eventsOf(text, faults), YAML_LIMITS, faults);
  const [root = null, second] = builder.documents();
  if (second) faults.fail(second.start, 'a second document starts here. Remove the --- above it.');
  return {
    text,
    root,
    get value() {
      return root && valueOf(root);
    },
    lineAt,
    lineOf(path) {
      const offset = root ? offsetOf(root, path) : undefined;
      return offset === undefined ? undefined : lineAt(offset);
    },
  };
}

/** Refuses a huge file before parsing fills the memory, by counting the signs that start a value. */
function checkSize(text: string, fileName: string): void {
  const { characters, values } = YAML_LIMITS;
  const refuse = (limit: number, what: string): never => {
    throw new InputError(
      `${fileName} has over ${limit.toLocaleString('en')} ${what}. Split it up.`,
    );
  };
  const hasTooMany = (sign: RegExp): boolean => {
    let count = 0;
    while (count <= values && sign.test(text)) count += 1;
    return count > values;
  };
  if (text.length <= values) return;
  if (text.length > characters) refuse(characters, 'characters');
  if (hasTooMany(/\r\n?|\n/g)) refuse(values, 'lines');
  if (hasTooMany(/[,:?[{]|-\s|^\.\.\./gm)) refuse(values, 'keys, list items and commas');
}

function eventsOf(text: string, faults: Faults): Event[] {
  try {
    // The parser counts two more levels: the innermost value, and its attempt to read that as a key.
    return parseEvents(text, { maxDepth: YAML_LIMITS.depth + 2 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { position = 0, line = 0 } = error.mark ?? {};
    const signs = [error.reason, ...text.split(/\r\n?|\n/, line + 1).slice(-2)].join('\n');
    const advice = ADVICE.find(([sign]) => sign.test(signs))?.[1];
    return faults.fail(position, `${error.reason}. ${advice}`);
  }
}

/** `known` overrides the values of some nodes. It also caches anchors, so that each is read once. */
export function valueOf(node: YamlNode, known = new Map<unknown, YamlValue>()): YamlValue {
  if (node.type === 'scalar') return known.get(node) ?? node.value;
  const value =
    known.get(node) ??
    (node.type === 'list'
      ? node.items.map((item) => valueOf(item, known))
      : Object.fromEntries(node.pairs.map((pair) => [pair.name, valueOf(pair.value, known)])));
  if (node.shared) known.set(node, value);
  return value;
}

function offsetOf(
  node: YamlNode,
  [step, ...rest]: readonly (string | number)[],
): number | undefined {
  if (step === undefined) return node.start;
  if (node.type === 'scalar') return undefined;
  if (node.type === 'list') {
    const item = node.items[Number(step)];
    return item && offsetOf(item, rest);
  }
  const pair = node.pairs.find(({ name }) => name === String(step));
  return pair && (rest.length > 0 ? offsetOf(pair.value, rest) : pair.key.start);
}

function lineFinder(text: string): (offset: number) => number {
  let ends: number[] | undefined;
  return (offset) => {
    ends ??= Array.from(text.matchAll(/\n|\r(?!\n)/g), (match) => match.index);
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? Infinity) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
