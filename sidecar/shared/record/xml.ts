// Writes XML that is well formed whatever the text holds.

/** Everything outside XML 1.0's characters: most controls, lone surrogates, U+FFFE and U+FFFF. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ESCAPES: Partial<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

/** The lines of an element with text, and none for one without. */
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
