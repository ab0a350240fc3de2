// Reads a mapping file for an import, in little memory. Parsed whole, a file takes twenty times its
// size or more. So it is parsed in pieces where that gives the same result, and its entries are packed.
import { PackedList } from '../../lib/system/packed-list.ts';
import { yieldToOtherWork } from '../../lib/system/pause.ts';
import type { DateOrder } from '../../lib/text/dates.ts';
import type { TextFile } from '../../lib/text/text-file.ts';
import { readYaml, YamlError, type YamlDocument } from '../../lib/text/yaml.ts';
import { detached } from '../../model/collections.ts';
import type { Fields } from '../../model/values.ts';
import { isOneEntry, isReferredTo, mappingOf, readMapping } from './mapping.ts';
import type { MappingEntry, MappingContents } from './mapping.ts';

/** In characters. */
const PIECE_LENGTH = 50_000;

export async function readCompactly(
  file: TextFile,
  dateOrder?: DateOrder,
  pieceLength = PIECE_LENGTH,
): Promise<MappingContents> {
  const isLong = file.text.length > pieceLength;
  const fromPieces = isLong ? await readInPieces(file, dateOrder, pieceLength) : undefined;
  if (fromPieces) return fromPieces;
  const { path, entries, problems } = readMapping(file, dateOrder);
  return {
    path,
    problems,
    entries: entries.map(({ key, line, fields, faulty }) => ({ key, line, fields, faulty })),
  };
}

/** Undefined if the file must be parsed whole: a piece depends on another, or is not valid YAML. */
async function readInPieces(
  file: TextFile,
  dateOrder: DateOrder | undefined,
  pieceLength: number,
): Promise<MappingContents | undefined> {
  const whole: MappingContents = { path: file.path, entries: [], problems: [] };
  const keys = new Set<string>();
  const packed = new PackedList<Fields>();
  let linesAbove = 0;
  for (const text of piecesOf(file.text, pieceLength)) {
    const document = parseIfIndependent(text, keys);
    if (!document) return undefined;
    const warning = linesAbove === 0 ? file.warning : undefined;
    const { entries, problems } = mappingOf({ ...file, text, warning }, document, dateOrder);
    for (const entry of entries) whole.entries.push(new PackedEntry(entry, linesAbove, packed));
    for (const problem of problems)
      whole.problems.push(problem.line ? { ...problem, line: problem.line + linesAbove } : problem);
    linesAbove += document.lineAt(text.length) - 1;
    await yieldToOtherWork();
  }
  return whole;
}

/** Each piece ends before a line that looks like a key and is not indented. */
function* piecesOf(text: string, length: number): Generator<string> {
  const beforeKey = /\n(?![\s#?:%-]|\.\.\.|$)/g;
  for (let start = 0; start < text.length;) {
    beforeKey.lastIndex = start + length;
    const end = beforeKey.test(text) ? beforeKey.lastIndex : text.length;
    yield text.slice(start, end);
    start = end;
  }
}

/** Undefined unless the piece holds only plain entries whose keys are new. Adds them to `keys`. */
function parseIfIndependent(text: string, keys: Set<string>): YamlDocument | undefined {
  let document: YamlDocument;
  try {
    document = readYaml(text, '');
  } catch (error) {
    if (error instanceof YamlError) return undefined;
    throw error;
  }
  const { root } = document;
  if (root?.type !== 'map' || root.flow || isReferredTo(root) || isOneEntry(root.pairs))
    return undefined;
  const isAtMargin = root.start === 0 || text[root.start - 1] === '\n';
  if (!isAtMargin || /^(---|\.\.\.)(\s|$)/m.test(text.slice(root.start))) return undefined;
  const expected = keys.size + root.pairs.length;
  for (const { name } of root.pairs) keys.add(name);
  return keys.size === expected && !root.pairs.some(({ merged }) => merged) ? document : undefined;
}

class PackedEntry implements MappingEntry {
  readonly key: string;
  readonly line: number;
  readonly faulty: boolean;
  private readonly index: number;

  constructor(
    { key, line, faulty, fields }: MappingEntry,
    linesAbove: number,
    private readonly packed: PackedList<Fields>,
  ) {
    this.key = detached(key);
    this.line = line + linesAbove;
    this.faulty = faulty;
    this.index = packed.push(fields);
  }

  get fields(): Fields {
    return this.packed.at(this.index);
  }
}
