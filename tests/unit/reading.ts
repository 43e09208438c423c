/** What the tests of the file readers share. */
import fc from 'fast-check';
import { GraphinkError } from '../../src/core/errors.js';
import { readGraph } from '../../src/core/io/formats/read.js';
import { columnLength, valueAt } from '../../src/core/data/column.js';

export function values(column) {
  return Array.from({ length: columnLength(column) }, (_, index) => valueAt(column, index));
}

export function table(attributes) {
  return Object.fromEntries(attributes.map(({ name, column }) => [name, values(column)]));
}

/** The graph with plain lists for columns, its edges as "a>b b>c", and the warnings. */
export function read(data, options = {}) {
  const warnings = [];
  const graph = readGraph(data, { ...options, onWarning: (message) => warnings.push(message) });
  const ids = values(graph.ids);
  const pairs = Array.from(graph.source, (from, edge) => `${ids[from]}>${ids[graph.target[edge]]}`);
  const [nodes, edges] = [table(graph.nodes), table(graph.edges)];
  return { ...graph, ids, pairs: pairs.join(' '), nodes, edges, warnings };
}

/** `sample` with up to three tokens replaced, or with a stretch of it copied over another. */
export function damaged(sample) {
  const tokens = sample.match(/"[^"]*"|\w+|[^]/g);
  const token = fc.constantFrom('', 'null', '[]', '{}', '-1', '"toString"', ...tokens);
  const retyped = fc
    .array(fc.tuple(fc.nat(tokens.length - 1), token), { minLength: 1, maxLength: 3 })
    .map((changes) => Object.assign([...tokens], Object.fromEntries(changes)).join(''));
  const place = fc.nat(sample.length);
  const spliced = fc
    .tuple(place, fc.nat(12), place, fc.nat(12))
    .map(
      ([at, cut, from, length]) =>
        sample.slice(0, at) + sample.slice(from, from + length) + sample.slice(at + cut),
    );
  return fc.oneof(retyped, spliced);
}

/** `texts` and `options` are arbitraries. */
export function expectGraphOrOwnError(texts, options, numRuns = 400) {
  const property = fc.property(texts, options, (text, given) => {
    let graph;
    try {
      graph = readGraph(text, given);
    } catch (error) {
      return expect(error).toBeInstanceOf(GraphinkError);
    }
    expect(values(graph.ids)).toHaveLength(graph.nodeCount);
    expect([...graph.source, ...graph.target].every((node) => node < graph.nodeCount)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns });
}

export function expectEveryCutRejected(sample, format) {
  for (let length = 0; length < sample.length; length++) {
    expect(() => readGraph(sample.slice(0, length), { format })).toThrow(GraphinkError);
  }
}
