/** `npm run lint`: every linter and type checker, side by side. */
import { execFile } from 'node:child_process';
import { build, installPackages } from './javascript.mjs';
import { installPython, python } from './python.mjs';
import { main, say, tool } from './shell.mjs';

const NODE_CHECKS = {
  ESLint: tool('eslint/bin/eslint.js', '--max-warnings=0'),
  Prettier: tool('prettier/bin/prettier.cjs', '--check', '.'),
  tsc: tool('typescript/bin/tsc', '--noEmit'),
  'tsc without the DOM': tool('typescript/bin/tsc', '--project', 'tsconfig.core.json'),
};
const PYTHON_CHECKS = {
  'ruff check': python('ruff', 'check'),
  'ruff format': python('ruff', 'format', '--check'),
  mypy: python('mypy'),
};

/** Prints the check's output in one piece when it ends, and gives its name if it failed. */
function check([name, [program, ...args]]) {
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      say(name);
      process.stdout.write(stdout + stderr);
      resolve(error === null ? [] : [name]);
    });
  });
}

main(async () => {
  installPackages();
  build();
  // These run while pip, which keeps only one core busy, fills a new .venv.
  const started = Object.entries(NODE_CHECKS).map(check);
  installPython('dev');
  const all = [...started, ...Object.entries(PYTHON_CHECKS).map(check)];
  const failed = (await Promise.all(all)).flat();
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}`);
});
