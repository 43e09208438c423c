import { printParseErrorCode, visit, type JSONPath } from 'jsonc-parser';
import { GraphinkError, quote } from '../../../errors.js';
import type { Graph } from '../../../data/graph.js';
import { errorAt } from '../../decoding/lines.js';
import { isObject } from '../../../guards.js';
import type { FormatOptions } from '../options.js';
import { ElementError } from './elements.js';
import { fromShape } from './shapes.js';
import { checkListLengths } from './count.js';

const DEEPEST = 64;
/** Each level of a tree is an object and a list, and a dendrogram has many. */
const DEEPEST_TREE = 1024;

/** Python writes NaN and Infinity, which JSON lacks, and integers that a double would round. */
const UNUSUAL = /NaN|Infinity|[\s:,[]-?\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\[^][^"\\]*)*"?|NaN|Infinity|-?\d[\d.eE+-]*/g;

export function looksLikeJson(text: string): boolean {
  return /^\s*(?:(?:\[\s*)?\{\s*(?:"[^"\n]*"\s*:|\})|\[\s*\[\s*["\d-])/.test(text);
}

function standardize(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return text.replace(STRING_OR_NUMBER, (token) => {
    if (token === 'NaN') return 'null';
    if (token === 'Infinity') return '1e999';
    return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  });
}

/** JSON.parse is fast, but does not always say where it failed. This finds the place, and throws. */
function explain(text: string, deepest: number): never {
  let depth = 0;
  const enter = (offset: number) => {
    if (++depth > deepest)
      throw errorAt(text, offset, `values are nested more than ${deepest} deep.`);
  };
  const leave = () => void depth--;
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onError(code, offset, length) {
        const end = text.trimEnd().length;
        if (offset >= end)
          throw errorAt(text, end - 1, 'the file ends before its JSON is complete.');
        const cause = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, ' $&')
          .toLowerCase();
        const found = quote(text.slice(offset, offset + length));
        throw errorAt(text, offset, `this is not valid JSON: ${cause} at ${found}.`);
      },
    },
    { disallowComments: true },
  );
  throw new GraphinkError('this is not valid JSON.');
}

function fitsDepth(value: unknown, room: number): boolean {
  if (!isObject(value)) return true;
  return room > 0 && Object.values(value).every((item) => fitsDepth(item, room - 1));
}

function parse(text: string): unknown {
  const deepest = text.includes('"children"') ? DEEPEST_TREE : DEEPEST;
  try {
    const data: unknown = JSON.parse(text);
    if (fitsDepth(data, deepest)) return data;
  } catch (error) {
    if ((error as Error).name !== 'SyntaxError') throw error;
  }
  return explain(text, deepest);
}

function pathTo(element: unknown, value: unknown): string[] | undefined {
  if (!isObject(value)) return undefined;
  if (value === element) return [];
  for (const key of Object.keys(value)) {
    const rest = pathTo(element, value[key]);
    if (rest) return [key, ...rest];
  }
  return undefined;
}

function offsetOf(text: string, path: readonly string[]): number {
  let found = 0;
  const check = (
    offset: number,
    _length: number,
    _line: number,
    _column: number,
    here: () => JSONPath,
  ) => {
    const steps = here();
    if (steps.length === path.length && steps.every((step, at) => String(step) === path[at]))
      found = offset;
  };
  visit(text, { onObjectBegin: check, onArrayBegin: check });
  return found;
}

export function readJson(original: string, options: FormatOptions): Graph {
  checkListLengths(original);
  const text = standardize(original);
  const data = parse(text);
  try {
    return fromShape(data, options);
  } catch (error) {
    const path = error instanceof ElementError && pathTo(error.element, data);
    throw path ? errorAt(text, offsetOf(text, path), error.message) : error;
  }
}
