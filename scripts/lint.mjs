/** `npm run lint`: every linter and type checker, side by side. */
import { execFile } from 'node:child_process';
import { python } from './python.mjs';
import { setUp } from './setup.mjs';
import { main, say, tool } from './shell.mjs';

const CHECKS = {
  ESLint: tool('eslint/bin/eslint.js', '--max-warnings=0'),
  Prettier: tool('prettier/bin/prettier.cjs', '--check', '.'),
  tsc: tool('typescript/bin/tsc', '--noEmit'),
  'tsc without the DOM': tool('typescript/bin/tsc', '--project', 'tsconfig.core.json'),
  'ruff check': python('ruff', 'check'),
  'ruff format': python('ruff', 'format', '--check'),
  mypy: python('mypy'),
};

/** Prints the check's output in one piece when it ends, and says whether it passed. */
function check(name) {
  const [program, ...args] = CHECKS[name];
  return new Promise((resolve) => {
    execFile(program, args, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      say(name);
      process.stdout.write(stdout + stderr);
      resolve(error === null);
    });
  });
}

main(async () => {
  setUp();
  const names = Object.keys(CHECKS);
  const passed = await Promise.all(names.map(check));
  const failed = names.filter((_, index) => !passed[index]);
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}`);
});
