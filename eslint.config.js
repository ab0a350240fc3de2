import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import hooks from 'eslint-plugin-react-hooks';
import ts from 'typescript-eslint';

// Imports point inward. A folder may import from itself and from the rows above its own.
const LAYERS = [
  ['model'],
  ['system'],
  ['disk'],
  ['remote', 'text', 'media'],
  ['names'],
  ['stash', 'config', 'store'],
  ['client', 'stash-box'],
  ['changes', 'matching'],
  ['publish'],
  ['sources', 'notify', 'plugin'],
  ['files'],
  ['runs', 'backup'],
  ['app'],
  ['http'],
  ['serve'],
  ['demo'],
  ['cli'],
];

const SQL = { name: 'better-sqlite3', message: 'All SQL lives in sidecar/store.' };

// Sources, and the folders that they build on, read from Stash and Stash-Boxes but never write.
const READERS = ['sources', 'publish', 'matching'];
const ONLY_READS = 'A source only reads, and proposes. See docs/extending.md.';
const READING_MODULES = {
  stash:
    'named|saved-filters|scene-details|scraped|scraped-values|scraper-faults|scraper-packages|scrapers|system',
  'stash-box': 'search',
  remote: 'body|download|errors|server',
};
const WRITING = Object.entries(READING_MODULES).map(([folder, modules]) => ({
  regex: `^(\\.\\./)+${folder}/(?!(${modules})\\.ts$)`,
  allowTypeImports: true,
  message: ONLY_READS,
}));
const WRITABLE_STASH = { regex: '/stash/stash\\.ts$', message: ONLY_READS };

const readerRules = {
  files: READERS.map((folder) => `sidecar/${folder}/**/*.ts`),
  ignores: ['**/*.test.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      { patterns: [...WRITING, WRITABLE_STASH] },
    ],
    'no-restricted-properties': [
      'error',
      ...['graphql', 'batcher'].map((property) => ({ property, message: ONLY_READS })),
    ],
  },
};

const importRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => {
    const forbidden = LAYERS.slice(index)
      .flat()
      .filter((other) => other !== folder);
    const outward = {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `Imports point inward: ${folder} may not use this. See docs/architecture.md.`,
    };
    const io = { regex: '^node:', message: 'The model does no I/O.' };
    const patterns = folder === 'model' ? [outward, io] : [outward];
    return {
      files: [`sidecar/${folder}/**/*.ts`],
      ignores: ['**/*.test.ts'],
      rules: {
        'no-restricted-imports': ['error', { patterns, paths: folder === 'store' ? [] : [SQL] }],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ['dist', '**/generated.ts', '**/generated/'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    files: ['sidecar/**/*.ts', 'plugin/**/*.{ts,tsx}'],
    ignores: ['**/*.test.{ts,tsx}'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-confusing-void-expression': [
        'error',
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNullish: true }],
    },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
  {
    files: ['plugin/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error' },
  },
  importRules,
  readerRules,
);
