import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = process.env.GRAPHINK_REFERENCE || join(__dirname, 'vectors');
const SPECIAL = new Set(['NaN', 'Infinity', '-Infinity']);

/** One whole vector file. JSON spells non-finite numbers as text. */
export function vectors(file: string) {
  const text = readFileSync(join(FOLDER, `${file}.json`), 'utf8');
  return JSON.parse(text, (_, value) => (SPECIAL.has(value) ? Number(value) : value));
}

/** The cases of one vector file that exercise `fn`. */
export function cases(file: string, fn: string) {
  return vectors(file).cases.filter((vector) => vector.fn === fn);
}
