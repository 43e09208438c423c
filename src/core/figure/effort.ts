/** Bounds on the work that a few bytes can ask for. docs/format.md lists them. */
import { isRecord } from '../guards.js';
import { refuse } from './validators/parts.js';

/** As deep as the codec goes. */
const DEEPEST = 400;
/** Each mapping, predicate, field and curve is a pass over the elements. */
const MOST_PARTS = 2000;
const MOST_BINS = 2 ** 25;

/** Weighs one channel's mapping, or the layout, before anything else recurses into it. */
export function checkBreadth(descriptor: unknown, path: string): void {
  let [parts, bins] = [0, 0];
  const visit = (value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return;
    if (depth > DEEPEST) refuse(path, `nests more than ${DEEPEST} deep`);
    if (!isRecord(value)) return (value as unknown[]).forEach((item) => visit(item, depth + 1));
    parts += 1 + [value.pool, value.layers].filter(Array.isArray).flat().length;
    if (typeof value.bins === 'number' && value.bins > 0) bins += value.bins;
    if (parts > MOST_PARTS) refuse(path, `has more than ${MOST_PARTS} parts`);
    if (bins > MOST_BINS) refuse(path, `has more than ${MOST_BINS} bins`);
    // Notes are only text, and a picture may have one for each node.
    for (const [key, item] of Object.entries(value)) if (key !== 'notes') visit(item, depth + 1);
  };
  visit(descriptor, 0);
}
