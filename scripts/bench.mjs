/** `npm run bench`: sets up, installs the peers, and runs bench/. Arguments go to it. */
import { provideBrowser } from './browser.mjs';
import { installExtra, python } from './python.mjs';
import { setUp } from './setup.mjs';
import { attempt, main, ROOT, which } from './shell.mjs';
import { installFromSystem } from './system.mjs';

main(() => {
  setUp();
  installExtra('bench');
  if (!which('sfdp')) installFromSystem('graphviz');
  provideBrowser();
  // The files that the user names are relative to where they ran npm.
  const place = { cwd: process.env.INIT_CWD, env: { ...process.env, PYTHONPATH: ROOT } };
  if (!attempt(python('bench', ...process.argv.slice(2)), place)) process.exitCode = 1;
});
