// Writes YAML that any parser reads as Steward does. Characters that the encoding lacks are escaped.
import { dump, SCALAR_STYLE, visit, type DumpOptions } from 'js-yaml';
import { canEncode, UTF_8, type Encoding } from './decode.ts';

export interface WriteOptions {
  encoding?: Encoding;
  /** On one line, and fit to stand inside `[…]` or `{…}`. */
  flow?: boolean;
  quotes?: 'single' | 'double';
}

/** Ends with a line feed, unless `flow` is set. */
export function writeYaml(
  value: unknown,
  { encoding = UTF_8, flow, quotes }: WriteOptions = {},
): string {
  const lacksCharacters = encoding.name === 'windows-1252';
  const options: DumpOptions = {
    lineWidth: -1,
    noRefs: true,
    seqNoIndent: true,
    skipInvalid: true,
    quoteStyle: quotes ?? 'single',
    forceQuotes: quotes !== undefined,
    transform(documents) {
      visit(documents, (node) => {
        // Only double quotes have escapes.
        if (lacksCharacters && node.kind === 'scalar' && !canEncode(node.value, encoding))
          node.style = SCALAR_STYLE.DOUBLE_QUOTED;
      });
    },
  };
  const text = flow
    ? dump([value], { ...options, flowLevel: 0 }).slice('['.length, -']\n'.length)
    : dump(value, options);
  if (!lacksCharacters) return text;
  return text.replace(/\P{ASCII}/gu, (letter) =>
    canEncode(letter, encoding) ? letter : escaped(letter.codePointAt(0) ?? 0),
  );
}

function escaped(codePoint: number): string {
  const hex = codePoint.toString(16).toUpperCase();
  return hex.length > 4 ? `\\U${hex.padStart(8, '0')}` : `\\u${hex.padStart(4, '0')}`;
}
