import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Forbids `files` to import, statically or not, any path that matches `pattern`. */
function forbidImports(files, pattern, message) {
  const imports =
    ':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration)';
  const selector = `${imports}[source.value=/${pattern.replaceAll('/', '\\x2f')}/]`;
  return { files, rules: { 'no-restricted-syntax': ['error', { selector, message }] } };
}

export default defineConfig(
  globalIgnores(['.venv', 'build', 'dist', 'lib', 'python', 'src/view/embedded.js']),
  js.configs.recommended,
  { files: ['**/*.ts'], extends: [ts.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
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
