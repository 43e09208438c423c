/** Finding or installing the browser for tests/browser. */
import { python } from './python.mjs';
import { attempt, capture, probe, say, which, WINDOWS } from './shell.mjs';
import { installFromSystem } from './system.mjs';

const CANDIDATES = [
  // The same engine with no windows, which runs the tests a quarter sooner.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
];

function findBrowser() {
  // Ubuntu's chromium-browser may be a stub that only asks for a snap. On Windows, asking
  // for the version opens a window.
  return CANDIDATES.map(which).find((path) => path && (WINDOWS || probe([path, '--version'])));
}

function installBrowser() {
  say('Found no Chromium or Chrome on PATH, and GRAPHINK_BROWSER is not set');
  const installed = (installFromSystem('shell') || installFromSystem('browser')) && findBrowser();
  if (installed) return installed;

  say("Installing Playwright's Chromium, unless it is already downloaded");
  const libraries = process.getuid?.() === 0 ? ['--with-deps'] : [];
  if (attempt(python('playwright', 'install', ...libraries, 'chromium'))) return undefined;
  throw new Error('Could not install Chromium. Install it, or name one in GRAPHINK_BROWSER.');
}

/** Sets GRAPHINK_BROWSER for the tests, or leaves it unset to mean Playwright's own Chromium. */
export function provideBrowser() {
  const named = process.env.GRAPHINK_BROWSER;
  if (named && !which(named)) throw new Error(`GRAPHINK_BROWSER: "${named}" is not a program.`);
  const browser = named ? which(named) : (findBrowser() ?? installBrowser());
  if (browser) process.env.GRAPHINK_BROWSER = browser;

  const lacksFonts = process.platform === 'linux' && capture(['fc-list']) === '';
  if (lacksFonts && !installFromSystem('fonts')) {
    say('Found no fonts, so tests that look for text may fail. Install Liberation Sans.');
  }
}
