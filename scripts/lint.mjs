/** `npm run lint`: every linter and type checker, carrying on past those that fail. */
import { python } from './python.mjs';
import { setUp } from './setup.mjs';
import { attempt, main, say, tool } from './shell.mjs';

const CHECKS = {
  ESLint: tool('eslint/bin/eslint.js', '--max-warnings=0'),
  Prettier: tool('prettier/bin/prettier.cjs', '--check', '.'),
  tsc: tool('typescript/bin/tsc', '--noEmit'),
  'tsc without the DOM': tool('typescript/bin/tsc', '--project', 'tsconfig.core.json'),
  'ruff check': python('ruff', 'check'),
  'ruff format': python('ruff', 'format', '--check'),
  mypy: python('mypy'),
};

main(() => {
  setUp();
  const failed = [];
  for (const [name, command] of Object.entries(CHECKS)) {
    say(name);
    if (!attempt(command)) failed.push(name);
  }
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}`);
});
