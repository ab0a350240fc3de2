// Writes XML that is well formed whatever the text holds. fast-xml-parser's builder is not used:
// it lets through characters that XML forbids, and it escapes quotes in text, which would change
// the bytes and the checksum of NFO files. Correcting that takes most of the code that is here.

/** Everything outside XML 1.0's characters: most controls, lone surrogates, U+FFFE and U+FFFF. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ESCAPES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** An element with text, as a list of one line. The list is empty if there is no text. */
export function leaf(
  name: string,
  value: string | number | undefined,
  attributes: Record<string, string> = {},
): string[] {
  const text = escaped(String(value ?? ''), /[&<>]/g).trim();
  const pairs = Object.entries(attributes).map(
    ([key, each]) => ` ${key}="${escaped(each, /[&<>"]/g)}"`,
  );
  return text ? [`<${name}${pairs.join('')}>${text}</${name}>`] : [];
}

/** The lines of an element that holds other elements. */
export const branch = (name: string, ...children: string[][]): string[] => [
  `<${name}>`,
  ...children.flat().map((line) => `  ${line}`),
  `</${name}>`,
];

const escaped = (text: string, special: RegExp): string =>
  text
    .replace(FORBIDDEN, '')
    .replace(/\r\n?/g, '\n')
    .replace(special, (character) => ESCAPES[character] ?? '');
