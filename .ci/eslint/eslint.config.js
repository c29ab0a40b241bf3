import js from '@eslint/js';
import globals from 'globals';

// Patterns are relative to the root of the repository, from where ESLint is run.
export default [
  { ignores: ['**/target/', '**/dist/', '**/generated/'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: { curly: 'error', eqeqeq: ['error', 'smart'], 'no-var': 'error', 'prefer-const': 'error' },
  },
  { files: ['bundler/**/*.js'], languageOptions: { sourceType: 'commonjs' } },
];
