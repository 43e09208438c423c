/** `npm run test:installs`: the slow tests, each in a clean environment. Arguments go to pytest. */
import { provideBrowser } from './browser.mjs';
import { python } from './python.mjs';
import { setUp } from './setup.mjs';
import { attempt, main } from './shell.mjs';

main(() => {
  setUp();
  provideBrowser();
  if (!attempt(python('pytest', 'tests/installs', ...process.argv.slice(2)))) process.exitCode = 1;
});
