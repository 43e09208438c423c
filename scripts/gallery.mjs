/** `npm run gallery`: sets up, and redraws every picture of the manual from the code above it. */
import { delimiter, resolve } from 'node:path';
import { provideBrowser } from './browser.mjs';
import { python } from './python.mjs';
import { setUp } from './setup.mjs';
import { main, run } from './shell.mjs';

main(() => {
  setUp();
  provideBrowser();
  const PYTHONPATH = ['scripts', 'tests/browser'].map((folder) => resolve(folder)).join(delimiter);
  run(python('gallery'), { env: { ...process.env, PYTHONPATH } });
});
