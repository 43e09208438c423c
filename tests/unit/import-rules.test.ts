import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript-eslint';
import imports from '../../scripts/import-rules.mjs';

const ORDER = { folders: ['src', 'src/a', 'src/b', 'src/c'], laterTypes: { 'src/a': ['src/b'] } };

/** The complaints about the first of `files`. */
function complaints(files: Record<string, string>): string[] {
  const cwd = mkdtempSync(join(tmpdir(), 'imports-'));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, name)), { recursive: true });
      writeFileSync(join(cwd, name), text);
    }
    const config = {
      files: ['**/*.ts'],
      languageOptions: { parser: ts.parser },
      plugins: { imports },
      rules: { 'imports/order': ['error', ORDER], 'imports/no-cycle': 'error' },
    };
    const [[name, text]] = Object.entries(files);
    return new Linter({ cwd }).verify(text, config, join(cwd, name)).map(({ message }) => message);
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const ONLY_TYPES = 'src/b comes before src/c, so it may import only types from there.';

test.each([
  ['b', "import { x } from '../a/x.js';", []],
  ['b', "import type { X } from '../c/x.js';", []],
  ['b', "import { type X, x } from '../c/x.js';", [ONLY_TYPES]],
  ['b', "export * from '../c/x.js';", [ONLY_TYPES]],
  ['b', "const later = () => import('../c/x.js');", [ONLY_TYPES]],
  ['a', "import type { X } from '../b/x.js';", []],
  [
    'a',
    "import type { X } from '../c/x.js';",
    ['src/a comes before src/c, so it may import nothing from there.'],
  ],
])('the order of folders, in %s: %s', (folder, text, expected) => {
  expect(complaints({ [`src/${folder}/file.ts`]: text })).toEqual(expected);
});

test.each([
  ["import { x } from './x.js';", ['A cycle of values: src/y.ts → src/z.ts → src/x.ts.']],
  ["import type { X } from './x.js';", []],
])('a chain of imports that ends in %s', (last, expected) => {
  const chain = { 'src/x.ts': "import './y.js';", 'src/y.ts': "export { z } from './z.js';" };
  expect(complaints({ ...chain, 'src/z.ts': last })).toEqual(expected);
});
