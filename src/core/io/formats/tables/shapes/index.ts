/** The one place that decides what a table holds, whether it comes from a file or from memory. */
import { quote } from '../../../../errors.js';
import type { Reading } from '../../reading.js';
import { hasUsualEndpoints } from '../roles.js';
import type { Sample } from '../sample.js';
import { asAdjacency, findAdjacency } from './adjacency.js';
import { findEnds } from './ends.js';
import { findInteractions } from './interactions.js';
import { findMatrix, hasRowLabels } from './matrix.js';
import { asNodeList, findNodeList } from './nodes.js';
import type { Finding, Shape, Stated } from './shape.js';

export function findShape(sample: Sample, stated: Stated): Finding {
  const { format } = stated;
  if (format === 'matrix') return { shape: { kind: 'matrix', isLabelled: hasRowLabels(sample) } };
  if (format === 'adjacency') return { shape: asAdjacency(sample, stated) };
  if (format === 'nodelist') return { shape: asNodeList(sample, stated) };
  if ((stated.source ?? stated.target ?? undefined) !== undefined) return findEnds(sample, stated);
  const interactions = hasUsualEndpoints(sample.header ?? [])
    ? undefined
    : findInteractions(sample);
  if (format === 'edgelist') return interactions ?? findEnds(sample, stated);
  // A clear case beats a close one. Otherwise the shape that asks more of a table comes first.
  const found = [interactions, findMatrix(sample), findAdjacency(sample)].filter(
    (f) => f !== undefined,
  );
  return (
    found.find(({ warning }) => !warning) ??
    found.at(0) ??
    findNodeList(sample, stated) ??
    findEnds(sample, stated)
  );
}

const TITLES = {
  edgelist: 'an edge list',
  interactions: 'an edge list',
  matrix: 'a matrix',
  adjacency: 'an adjacency list',
  nodelist: 'a list of nodes',
};

export function describeKey(name: string): string {
  return `${quote(name)}. Change with \`nodeId\`.`;
}

function describeColumns(sample: Sample, shape: Shape): Reading {
  const name = (column: number) => quote(sample.names[column]);
  const change = 'Change with `source` and `target`.';
  switch (shape.kind) {
    case 'matrix':
      return { ends: 'rows to columns.' };
    case 'nodelist':
      return { 'node key': describeKey(sample.names[shape.key]) };
    case 'interactions':
      return { ends: `the two parts of ${name(shape.column)}. ${change}` };
    case 'adjacency': {
      const others = shape.neighbours?.map(name).join(', ') ?? 'the rest of its row';
      return { ends: `${name(shape.key)} to ${others}.` };
    }
    case 'edgelist':
      return { ends: `${name(shape.source)} to ${name(shape.target)}. ${change}` };
  }
}

/** The lines of `graph.reading` for a table. */
export function describeShape(sample: Sample, shape: Shape): Reading {
  return {
    table: `${TITLES[shape.kind]}. Change with \`format\`.`,
    ...describeColumns(sample, shape),
  };
}
