// The manual, held against the files and commands that there are.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { expect, it } from 'vitest';
import { addCommands } from '../../sidecar/cli/commands.ts';

const ROOT = join(import.meta.dirname, '..', '..');
const DOCS = readdirSync(join(ROOT, 'docs'), { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);
const PAGES = ['README.md', ...DOCS];
const GLOBAL_FLAGS = ['--help', '--json', '--log-level', '--instance'];

const textOf = (page: string) => readFileSync(join(ROOT, page), 'utf8');

const anchorsOf = (page: string) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('lists every page in the README', () => {
  expect(DOCS.filter((page) => !textOf('README.md').includes(`](${page})`))).toEqual([]);
});

it('links only to files and headings that are there', () => {
  const broken = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

it('shows only commands and flags that are there', () => {
  const program = new Command();
  addCommands(program, () => async () => undefined);
  const isKnown = (command: Command, [word = '', ...rest]: string[]) => {
    const below = command.commands.find((each) => each.name() === word);
    if (below) return isKnown(below, rest);
    if (/^[a-z]/.test(word) && command.commands.length > 0) return false;
    const flags = [...GLOBAL_FLAGS, ...command.options.flatMap(({ short, long }) => [short, long])];
    return [word, ...rest].every((each) => !each.startsWith('-') || flags.includes(each));
  };
  const lines = PAGES.flatMap((page) =>
    [...textOf(page).matchAll(/(?:^|`)steward ([^`#\n]*)/gm)].map(([, line]) =>
      line.replace(/"[^"]*"|'[^']*'/g, 'TEXT'),
    ),
  );

  expect(lines.length).toBeGreaterThan(100);
  expect(lines.filter((line) => !isKnown(program, line.split(/\s+/)))).toEqual([]);
});
