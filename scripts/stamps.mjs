/** Skipping steps by content, since file times mislead after a checkout or a copy. */
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from './shell.mjs';

function filesUnder(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).sort();
  return names.flatMap((name) => filesUnder(join(path, name)));
}

function digest(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * Calls `step` unless it last succeeded in this folder on the same `inputs`, and its `outputs`
 * are still as it left them.
 */
export function unlessFresh({ stamp, inputs, outputs = [] }, step) {
  const generated = new Set(outputs.flatMap(filesUnder));
  const isSource = (file) => !generated.has(file);
  // Read first, so that a file edited while the step runs makes the next run repeat it.
  const sources = digest(inputs.flatMap(filesUnder).filter(isSource));
  const state = () => [ROOT, sources, digest(outputs.flatMap(filesUnder))].join('\n');

  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === state()) return;
  rmSync(stamp, { force: true });
  step();
  mkdirSync(dirname(stamp), { recursive: true });
  writeFileSync(stamp, state());
}
