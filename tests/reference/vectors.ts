import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const SPECIAL = new Set(['NaN', 'Infinity', '-Infinity']);

/** The cases of one vector file that exercise `fn`. JSON spells non-finite numbers as text. */
export function cases(file: string, fn: string) {
  const text = readFileSync(join(__dirname, 'vectors', `${file}.json`), 'utf8');
  const vectors = JSON.parse(text, (_, value) => (SPECIAL.has(value) ? Number(value) : value));
  return vectors.cases.filter((vector) => vector.fn === fn);
}
