import { readFileSync } from 'node:fs';

/** The code blocks of one language on a page of the manual. */
function examplesOf(page: string, language: string) {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  const blocks = text.matchAll(/^```(\w+)\n(.*?)^```$/gms);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

/** docs/reference/client.md as one script, and the lines that it says it prints. */
export function clientExamples() {
  const script = examplesOf('reference/client.md', 'js').join('\n');
  return { script, printed: [...script.matchAll(/\/\/ → (.*)/g)].map((match) => match[1]) };
}
