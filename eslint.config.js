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
);
