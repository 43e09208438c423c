/** The virtual environment in .venv, with this checkout installed into it. */
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { probe, run, say, WINDOWS } from './shell.mjs';
import { unlessFresh } from './stamps.mjs';
import { installFromSystem } from './system.mjs';

const VENV = resolve('.venv');
const BIN = join(VENV, WINDOWS ? 'Scripts' : 'bin');
const PYTHON = join(BIN, WINDOWS ? 'python.exe' : 'python');
const EXTENSION = join(VENV, 'share/jupyter/labextensions/graphink');

/** The command for a module of the virtual environment. */
export function python(module, ...args) {
  return [PYTHON, '-m', module, ...args];
}

function findPython() {
  const named = process.env.GRAPHINK_PYTHON;
  const versioned = [14, 13, 12, 11, 10].map((minor) => `python3.${minor}`);
  const names = named ? [named] : ['python3', 'python', 'py', ...versioned];
  const check = 'import sys; sys.exit(sys.version_info < (3, 10))';
  const found = names.find((name) => probe([name, '-c', check]));
  if (found) return found;
  throw new Error(
    `Found no Python 3.10 or later (tried ${names.join(', ')}). ` +
      'Install one, or name it in GRAPHINK_PYTHON.',
  );
}

function createEnvironment() {
  say('Creating .venv');
  const base = findPython();
  const create = (...flags) => probe([base, '-m', 'venv', '--clear', ...flags, VENV]);
  // Debian and Ubuntu ship Python without the part of venv that installs pip.
  const borrowPip = () => probe([base, '-m', 'pip', '--python', PYTHON, 'install', 'pip']);
  if (create()) return;
  if (create('--without-pip') && borrowPip()) return;
  if (probe(['uv', 'venv', '--clear', '--seed', '--python', base, VENV])) return;
  if (installFromSystem('venv') && create()) return;
  throw new Error(
    `"${base} -m venv .venv" failed. On Debian or Ubuntu: sudo apt-get install python3-venv`,
  );
}

/** Makes JupyterLab serve each new build without another install. */
function linkExtension() {
  rmSync(EXTENSION, { recursive: true, force: true });
  mkdirSync(dirname(EXTENSION), { recursive: true });
  symlinkSync(resolve('python/graphink/labextension'), EXTENSION, 'junction');
}

/** Installs the checkout into .venv, with one of the extras of pyproject.toml. */
export function installExtra(extra) {
  unlessFresh({ stamp: join(VENV, `.graphink-${extra}-stamp`), inputs: ['pyproject.toml'] }, () => {
    say(`Installing the ${extra} packages into .venv; the first time takes a minute or two`);
    // Removing the previous install, pip would follow the link and delete the build.
    rmSync(EXTENSION, { recursive: true, force: true });
    run(python('pip', 'install', '--quiet', '--disable-pip-version-check', '-e', `.[${extra}]`));
    linkExtension();
  });
}

/** Sets .venv up with `extra`, and activates it for the programs that this script starts. */
export function installPython(extra) {
  if (!probe([PYTHON, '-c', 'import pip'])) createEnvironment();
  // JupyterLab runs a script of its own at start, which Node would take for one of our ES modules.
  writeFileSync(join(VENV, 'package.json'), '{ "type": "commonjs" }\n');
  installExtra(extra);
  process.env.PATH = `${BIN}${delimiter}${process.env.PATH}`;
  process.env.VIRTUAL_ENV = VENV;
}
