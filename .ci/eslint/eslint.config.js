import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Patterns are relative to the root of the repository, from where ESLint is run.
export default defineConfig([
  { ignores: ['**/target/', '**/dist/', '**/generated/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { curly: 'error', eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' },
  },
  { files: ['plugins/bundler/**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  { files: ['testing/react/**/*.{ts,tsx}'], extends: [typescript.configs.strict] },
]);
