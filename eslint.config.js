import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import hooks from 'eslint-plugin-react-hooks';
import ts from 'typescript-eslint';
import { importsPointInward } from './scripts/import-rules.js';

const SQL = { name: '@photostructure/sqlite', message: 'All SQL lives in sidecar/store.' };

// Features read from Stash and Stash-Boxes, and write only through `changes/`.
const READERS = ['features', 'shared'];
const ONLY_READS = 'A feature only reads, and proposes. See docs/extending.md.';
const READING_MODULES = {
  'servers/stash':
    'stash|named|saved-filters|scene-details|scraped|scraped-values|scraper-faults|scraper-packages|scrapers|system',
  'servers/stash-box': 'search',
  'lib/http': 'body|download|errors|secret|server',
};
const WRITING = Object.entries(READING_MODULES).map(([folder, modules]) => ({
  regex: `^(\\.\\./)+${folder}/(?!(${modules})\\.ts$)`,
  allowTypeImports: true,
  message: ONLY_READS,
}));
// It has a pattern of its own, since not even its type may be imported.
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

const inSidecar = (folder, rules) => ({
  files: [`sidecar/${folder}**/*.ts`],
  ignores: ['**/*.test.ts'],
  plugins: { steward },
  rules,
});
const steward = { rules: { 'imports-point-inward': importsPointInward } };
const NO_IO = { regex: '^node:', message: 'The model does no I/O.' };

const importRules = [
  inSidecar('', {
    'steward/imports-point-inward': 'error',
    'no-restricted-imports': ['error', { paths: [SQL] }],
  }),
  inSidecar('model/', { 'no-restricted-imports': ['error', { paths: [SQL], patterns: [NO_IO] }] }),
  inSidecar('store/', { 'no-restricted-imports': 'off' }),
];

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
