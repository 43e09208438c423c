import { build, installPackages } from './javascript.mjs';
import { installPython } from './python.mjs';

/** Takes a fresh clone to a working one. Each step is skipped when nothing it reads has changed. */
export function setUp(extra = 'dev') {
  installPackages();
  build();
  installPython(extra);
}
