/** `npm test`: sets up, runs every suite, and ends with the line `N passed, N failed`. */
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { provideBrowser } from './browser.mjs';
import { python } from './python.mjs';
import { setUp } from './setup.mjs';
import { attempt, say, tool } from './shell.mjs';

const REPORTS = 'build/reports';
const total = { passed: 0, failed: 0 };

function countJest(report) {
  const { numPassedTests, numFailedTests, numRuntimeErrorTestSuites } = JSON.parse(report);
  return { passed: numPassedTests, failed: numFailedTests + numRuntimeErrorTestSuites };
}

function countPytest(report) {
  const count = (name) => Number(new RegExp(`<testsuite [^>]*\\b${name}="(\\d+)"`).exec(report)[1]);
  const failed = count('failures') + count('errors');
  return { passed: count('tests') - count('skipped') - failed, failed };
}

/** A runner that crashes, finds no tests or leaves no report counts as one failure. */
function runSuite(command, report, count) {
  const succeeded = attempt(command);
  if (!existsSync(report)) throw new Error(`This command left no report: ${command.join(' ')}`);
  const { passed, failed } = count(readFileSync(report, 'utf8'));
  total.passed += passed;
  total.failed += succeeded ? failed : Math.max(failed, 1);
}

function jest() {
  const report = `${REPORTS}/jest.json`;
  runSuite(tool('jest/bin/jest.js', '--ci', '--json', `--outputFile=${report}`), report, countJest);
}

function pytest(folder) {
  const report = `${REPORTS}/${folder}.xml`;
  const flags = ['--continue-on-collection-errors', `--junitxml=${report}`];
  // Each worker starts its own JupyterLab and browser, so more than two gain little.
  const workers = ['--numprocesses=2', '--dist=loadfile'];
  runSuite(python('pytest', `tests/${folder}`, ...flags, ...workers), report, countPytest);
}

function counted(step) {
  try {
    step();
    return true;
  } catch (error) {
    say(error.message);
    total.failed += 1;
    return false;
  }
}

// Otherwise each of the many kernels and scripts compiles the package again.
delete process.env.PYTHONDONTWRITEBYTECODE;
rmSync(REPORTS, { recursive: true, force: true });
mkdirSync(REPORTS, { recursive: true });
if (counted(setUp)) {
  counted(jest);
  counted(() => pytest('python'));
  if (counted(provideBrowser)) counted(() => pytest('browser'));
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exitCode = total.failed === 0 ? 0 : 1;
