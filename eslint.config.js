import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import imports from './scripts/import-rules.mjs';

const inCore = (names) => names.split(' ').map((name) => `src/core/${name}`);

/**
 * Values are imported only from earlier entries. Types may come from later ones.
 * A file belongs to the longest entry that holds it.
 */
const ORDER = {
  folders: [
    'src/core',
    ...inCore('color text data io figure mappings mappers layouts tasks.ts style primitives'),
    ...inCore('transforms guides marks scene paint storage binding python restyle'),
    'src/view',
    // The library shows and writes its pictures through these hosts.
    'src/hosts/mime.ts',
    'src/hosts/page',
    'src/hosts/deno.ts',
    'src/api',
    'src/compat',
    'src/hosts',
  ],
  // A Figure holds mappings and a layout, and knows nothing of how it is drawn.
  laterTypes: { 'src/core/figure': inCore('mappings layouts') },
};

/** Forbids `files` to import, statically or not, any path that matches `pattern`. */
function forbidImports(files, pattern, message) {
  const statements =
    ':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration)';
  const selector = `${statements}[source.value=/${pattern.replaceAll('/', '\\x2f')}/]`;
  return { files, rules: { 'no-restricted-syntax': ['error', { selector, message }] } };
}

export default defineConfig(
  globalIgnores(['.venv', 'build', 'dist', 'lib', 'python', 'src/view/embedded.js']),
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports },
    rules: {
      'imports/order': ['error', ORDER],
      'imports/no-cycle': 'error',
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
    },
  },
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  forbidImports(
    ['src/core/**'],
    '^(\\.\\./)+(view|hosts)/|^(cytoscape|node:|@jupyter|@lumino|@anywidget)',
    'Imports point inwards: the core knows no view, no host and no platform.',
  ),
  forbidImports(
    ['src/view/**'],
    '^(\\.\\./)+hosts/|^(node:|@jupyter|@lumino|@anywidget)',
    'Imports point inwards: the view knows no host.',
  ),
);
