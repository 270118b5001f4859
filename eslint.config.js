import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const tests = ['**/*.test.ts', '**/*.spec.ts', 'tests/**'];

const noPlatform = {
  regex: `^(node:.*|electron(/.*)?|better-sqlite3|${builtinModules.join('|')})$`,
  message: 'Only app/ may use Node and Electron.',
};
const noSvelte = { regex: '^svelte(/|$)', message: 'Only renderer/ draws.' };
const noLibraries = { regex: '^[^.]', message: 'The solver imports nothing else.' };

/** Imports point one way: renderer and app → core → solver. Tests may use Node, but keep the direction. */
function layer(folder, forbiddenFolders, forbiddenInSource) {
  const direction = {
    regex: `^(\\.\\./)+(${[...forbiddenFolders, 'scripts', 'tests', 'bench'].join('|')})/`,
    message: 'Imports point one way: renderer and app → core → solver.',
  };
  const forbid = (patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
  return [
    { files: [`${folder}/**/*.{ts,svelte}`], rules: forbid([direction, ...forbiddenInSource]) },
    { files: [`${folder}/**/*.test.ts`], rules: forbid([direction]) },
  ];
}

const platformGlobals = Object.keys({ ...globals.browser, ...globals.node }).filter(
  (name) => !(name in globals['shared-node-browser']),
);

export default defineConfig(
  globalIgnores(['dist/', 'dist-*/', 'release/', 'out/', 'test-results/']),
  js.configs.recommended,
  typescript.configs.recommended,
  svelte.configs.recommended,
  svelte.configs.prettier,
  { rules: { eqeqeq: 'error' } },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
  },
  {
    files: ['**/*.{ts,svelte}'],
    ignores: tests,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  layer('solver', ['core', 'app', 'renderer'], [noLibraries]),
  layer('core', ['app', 'renderer'], [noPlatform, noSvelte]),
  layer('app', ['renderer'], [noSvelte]),
  layer('renderer', ['app'], [noPlatform]),
  {
    files: ['{core,solver}/**/*.ts'],
    ignores: tests,
    rules: { 'no-restricted-globals': ['error', ...platformGlobals] },
  },
);
