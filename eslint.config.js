import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

// Imports run one way: each layer names the layers that it may not import.
const LAYERS = {
  source: ['model', 'compare', 'check', 'edit', 'site', 'cli'],
  model: ['compare', 'check', 'edit', 'site', 'cli'],
  compare: ['check', 'edit', 'site', 'cli'],
  check: ['edit', 'site', 'cli'],
  edit: ['site', 'cli'],
  site: ['edit', 'cli'],
};

const above = (layer) => ({
  regex: `^(\\.\\./)+(${LAYERS[layer].join('|')})/`,
  message: 'Imports run one way; see docs/manual/architecture.md.',
});
const io = { regex: '^node:(fs|child_process|https?|net)', message: 'Rules and comparisons do no I/O.' };
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['dist', 'lib', '.astro', '.specshelf', 'test-results']),
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } } },
  {
    files: ['src/**/*.ts', 'scripts/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  Object.keys(LAYERS).map((layer) => forbid([`src/${layer}/**`], above(layer))),
  forbid(['src/compare/**'], above('compare'), io),
  forbid(['src/check/rules/**'], above('check'), io),
);
