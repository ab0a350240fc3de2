// A mapping file for an import. Parsed whole, one takes some twenty times its size in memory, so it
// is read a piece at a time wherever that means the same, and its entries are kept packed.
import { PackedList } from '../../lib/system/packed-list.ts';
import { giveWay } from '../../lib/system/pause.ts';
import type { DateOrder } from '../../lib/text/dates.ts';
import { readYaml, YamlError, type YamlDocument } from '../../lib/text/yaml.ts';
import { detached } from '../../model/collections.ts';
import type { Fields } from '../../model/values.ts';
import { isOneEntry, isReferredTo, mappingOf, readMapping } from './mapping.ts';
import type { Entry, MappingContents } from './mapping.ts';
import type { TextFile } from './text-files.ts';

/** In characters. */
const PIECE_LENGTH = 50_000;

export async function readCompactly(
  file: TextFile,
  dateOrder?: DateOrder,
  pieceLength = PIECE_LENGTH,
): Promise<MappingContents> {
  const isLong = file.text.length > pieceLength;
  const pieced = isLong ? await readInPieces(file, dateOrder, pieceLength) : undefined;
  if (pieced) return pieced;
  const { path, entries, problems } = readMapping(file, dateOrder);
  return {
    path,
    problems,
    entries: entries.map(({ key, line, fields, faulty }) => ({ key, line, fields, faulty })),
  };
}

/** Undefined where a piece depends on another, or has a fault that only the whole can explain. */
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
    const document = standingAlone(text, keys);
    if (!document) return undefined;
    const warning = linesAbove === 0 ? file.warning : undefined;
    const { entries, problems } = mappingOf({ ...file, text, warning }, document, dateOrder);
    for (const entry of entries) whole.entries.push(new PackedEntry(entry, linesAbove, packed));
    for (const problem of problems)
      whole.problems.push(problem.line ? { ...problem, line: problem.line + linesAbove } : problem);
    linesAbove += document.lineAt(text.length) - 1;
    await giveWay();
  }
  return whole;
}

/** Each ends before a line that looks like a key at the margin. */
function* piecesOf(text: string, length: number): Generator<string> {
  const beforeKey = /\n(?![\s#?:%-]|\.\.\.|$)/g;
  for (let start = 0; start < text.length;) {
    beforeKey.lastIndex = start + length;
    const end = beforeKey.test(text) ? beforeKey.lastIndex : text.length;
    yield text.slice(start, end);
    start = end;
  }
}

/** A piece that is plain entries, under keys that are not yet among `keys`. */
function standingAlone(text: string, keys: Set<string>): YamlDocument | undefined {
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

class PackedEntry implements Entry {
  readonly key: string;
  readonly line: number;
  readonly faulty: boolean;
  private readonly index: number;

  constructor(
    { key, line, faulty, fields }: Entry,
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
