// Edits a user's YAML by replacing text at the parser's offsets, so that nothing else changes.
// yaml.ts says why no library does this.
import { isDeepStrictEqual } from 'node:util';
import { InputError, StewardError } from '../../model/errors.ts';
import type { Encoding } from './decode.ts';
import type { YamlList, YamlMap, YamlNode, YamlPair, YamlScalar } from './yaml-tree.ts';
import { writeYaml } from './yaml-write.ts';
import { readYaml, valueOf, type YamlDocument, type YamlValue } from './yaml.ts';

type Values = Record<string, YamlValue>;

/** A number is written without quotes, and is read back as text like everything else. */
export type Written = YamlValue | number;

const asRead = (value: Written): YamlValue => (typeof value === 'number' ? String(value) : value);

interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Whether a value's text can be replaced in place without changing any other value. */
const isReplaceable = (node: YamlNode): node is YamlScalar =>
  node.type === 'scalar' && !node.shared && node.style !== 'block';

export class YamlEditor {
  private readonly splices: Splice[] = [];
  /** The value that each edited node should have afterwards. */
  private readonly intended = new Map<YamlNode | null, YamlValue>();
  private readonly text: string;
  private readonly newline: string;

  constructor(
    private readonly document: YamlDocument,
    private readonly fileName: string,
    private readonly encoding: Encoding,
  ) {
    this.text = document.text;
    this.newline = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  /** Sets one key of a map, in any letter case. False where that would change other places too. */
  set(map: YamlMap, name: string, value: Written): boolean {
    if (this.intended.has(map)) return true;
    const own = map.pairs.filter((pair) => !pair.merged);
    const existing = own.find((pair) => pair.name.toLowerCase() === name.toLowerCase());
    const splice = existing
      ? this.replacement(existing, value)
      : this.addition(map, own, name, value);
    if (!splice || map.inherited) return false;
    this.splices.push(splice);
    this.intended.set(map, {
      ...(valueOf(map) as Values),
      [existing?.name ?? name]: asRead(value),
    });
    return true;
  }

  /** Turns a scalar into the map `{key: scalar, name: value}`. False where that cannot be done. */
  expand(scalar: YamlScalar, key: string, name: string, value: string): boolean {
    if (this.intended.has(scalar)) return true;
    const { start, end } = scalar;
    const written = this.text.slice(start, end);
    if (scalar.shared || scalar.style === 'block' || /[\r\n]/.test(written)) return false;
    const values = { [key]: scalar.value, [name]: value };
    if (/^ *- +$/.test(this.text.slice(this.lineStart(start), start))) {
      const lineEnd = this.lineEnd(end);
      this.splices.push(
        { start, end: start, text: `${key}: ` },
        { start: lineEnd, end: lineEnd, text: this.below(start) + this.pair(name, value) },
      );
    } else {
      const kept = scalar.style === 'plain' ? this.flow(scalar.value) : written;
      this.splices.push({ start, end, text: `{${key}: ${kept}, ${this.pair(name, value)}}` });
    }
    this.intended.set(scalar, values);
    return true;
  }

  /** Adds an item at the start of a list. False where that would change other places too. */
  prepend(list: YamlList, value: YamlValue): boolean {
    if (list.shared) return false;
    const start = list.flow ? list.start + 1 : list.start;
    const after = list.flow ? (list.items.length > 0 ? ', ' : '') : this.below(start);
    this.splices.push({
      start,
      end: start,
      text: `${list.flow ? '' : '- '}${this.flow(value)}${after}`,
    });
    this.intended.set(list, [value, ...(valueOf(list) as YamlValue[])]);
    return true;
  }

  /** Adds keys to a file that is a map, or empty. A comment goes above them, after a blank line. */
  append(values: Record<string, Written>, comment?: string): void {
    const { root } = this.document;
    if (Object.keys(values).length === 0) return;
    const old = root ? (valueOf(root) as Values) : {};
    const added = Object.entries(values).map(([name, value]) => [name, asRead(value)] as const);
    this.intended.set(root, { ...old, ...Object.fromEntries(added) });
    const block =
      (comment ? `\n# ${comment}\n` : '') + writeYaml(values, { encoding: this.encoding });
    if (root?.type === 'map' && root.flow) {
      const { start } = root;
      // Python writes a file without entries as `{}`.
      if (this.text.startsWith('{}', start) && start === this.lineStart(start))
        this.splices.push({ start, end: start + 2, text: block.trimEnd() });
      else {
        const pairs = writeYaml(values, { encoding: this.encoding, flow: true }).slice(1, -1);
        this.splices.push({ start: start + 1, end: start + 1, text: `${pairs}, ` });
      }
      return;
    }
    const indent = root ? /^ */.exec(this.text.slice(this.lineStart(root.start)))?.[0] : '';
    const from = root?.start ?? this.text.length;
    const marker = /^(\.\.\.|---)(\s|$)/m.exec(this.text.slice(from));
    const end = marker ? from + marker.index : this.text.length;
    const lead = end === this.lineStart(end) ? '' : '\n';
    this.splices.push({
      start: end,
      end,
      text: lead + block.replace(/(?<=^|\n)(?=.)/g, indent ?? ''),
    });
  }

  /** The edited text. It is parsed again first, and refused unless it has the intended values. */
  result(): string {
    if (this.splices.length === 0) return this.text;
    let [edited, position] = ['', 0];
    for (const { start, end, text } of this.splices.toSorted((a, b) => a.start - b.start)) {
      edited += this.text.slice(position, start) + text.replaceAll('\n', this.newline);
      position = end;
    }
    edited += this.text.slice(position);
    if (this.readsAsIntended(edited)) return edited;
    throw new StewardError(
      'cannot-edit',
      `${this.fileName} is laid out in a way that Steward cannot edit safely, so it was left as it is. Write to another file.`,
    );
  }

  private readsAsIntended(edited: string): boolean {
    const { root } = this.document;
    const expected = root ? valueOf(root, new Map(this.intended)) : this.intended.get(null);
    try {
      return isDeepStrictEqual(readYaml(edited, this.fileName).value, expected);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  private replacement({ key, value: old }: YamlPair, value: Written): Splice | undefined {
    if (!isReplaceable(old)) return undefined;
    const quotes = old.style === 'single' || old.style === 'double' ? old.style : undefined;
    const text = writeYaml(value, { encoding: this.encoding, flow: true, quotes });
    if (old.end > old.start) return { start: old.start, end: old.end, text };
    const colon = /^ *:/.exec(this.text.slice(key.end, this.lineEnd(key.end)))?.[0] ?? '';
    return { start: key.end, end: key.end + colon.length, text: `${colon || ':'} ${text}` };
  }

  private addition(map: YamlMap, own: YamlPair[], name: string, value: Written): Splice {
    const pair = this.pair(name, value);
    const last = own.map((each) => each.value).findLast(isReplaceable);
    const isWritten = last !== undefined && last.end > last.start;
    if (map.flow) {
      const start = isWritten ? last.end : map.start + 1;
      return { start, end: start, text: isWritten ? `, ${pair}` : `${pair}, ` };
    }
    const start = last ? this.lineEnd(last.end) : map.start;
    return {
      start,
      end: start,
      text: last ? this.below(map.start) + pair : pair + this.below(map.start),
    };
  }

  private pair(name: string, value: Written): string {
    return `${name}: ${this.flow(value)}`;
  }

  private flow(value: Written): string {
    return writeYaml(value, { encoding: this.encoding, flow: true });
  }

  /** A new line, indented to the column of `offset`. */
  private below(offset: number): string {
    return `\n${' '.repeat(offset - this.lineStart(offset))}`;
  }

  private lineStart(offset: number): number {
    let start = offset;
    while (start > 0 && !'\r\n'.includes(this.text.charAt(start - 1))) start -= 1;
    return start;
  }

  private lineEnd(offset: number): number {
    let end = offset;
    while (end < this.text.length && !'\r\n'.includes(this.text.charAt(end))) end += 1;
    return end;
  }
}
