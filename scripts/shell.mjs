/** Running other programs. Every path is relative to the checkout. */
import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../..');
export const WINDOWS = process.platform === 'win32';
/** For steps of the set-up, since `npm pack` and `npm run bench` own stdout. */
export const TO_STDERR = { stdio: ['ignore', 2, 2] };

process.chdir(ROOT);

export function say(message) {
  console.error(`graphink: ${message}`);
}

/** Runs a command in plain view, and says whether it succeeded. */
export function attempt([program, ...args], options = {}) {
  const { status, error } = spawnSync(program, args, { stdio: 'inherit', ...options });
  if (error && options.stdio !== 'ignore') say(error.message);
  return status === 0;
}

export function probe(command) {
  return attempt(command, { stdio: 'ignore' });
}

/** Runs a step that must succeed. */
export function run(command, options = {}) {
  if (!attempt(command, { ...TO_STDERR, ...options })) {
    throw new Error(`This command failed: ${command.join(' ')}`);
  }
}

export function capture([program, ...args]) {
  return spawnSync(program, args, { encoding: 'utf8' }).stdout?.trim() ?? '';
}

/** The command for a script in node_modules; the shims in .bin need a shell on Windows. */
export function tool(script, ...args) {
  return [process.execPath, join('node_modules', script), ...args];
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Finds a program by path, or by name on PATH. */
export function which(name) {
  const folders = /[\\/]/.test(name) ? ['.'] : (process.env.PATH ?? '').split(delimiter);
  const files = WINDOWS ? [name, `${name}.exe`] : [name];
  return folders.flatMap((folder) => files.map((file) => resolve(folder, file))).find(isProgram);
}

/** Runs a script's body; a failure ends it with a message instead of a stack trace. */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    say(error.message);
    process.exitCode = 1;
  }
}
