import { oneOf, within } from '../errors.js';
import { placeAutomatically, type AutoLayout } from './auto.js';
import { placeInRow, type Arc } from './by-data/arc.js';
import { placeOnCircle, type Circos } from './by-data/circos.js';
import { placeInHive, warnOfLostEdges, type Hive } from './by-data/hive.js';
import { placeAsMatrix, type Matrix } from './by-data/matrix.js';
import { placeInColumns, type Parallel } from './by-data/parallel.js';
import { placeConcentrically, type Concentric } from './concentric.js';
import { EDGE_STYLES } from './curves.js';
import { placeByForce, type Force } from './force/place.js';
import { placeByForceAtlas2, type ForceAtlas2 } from './forceatlas2/place.js';
import { placeOnMap, type Geo } from './given/geo.js';
import { placeAsGiven, type Given } from './given/place.js';
import { placeInLayers, type Layered } from './layered/place.js';
import type { LayoutContext, Placement } from './layout.js';
import { placeAsDrawn, type NxvizLayout } from './nxviz/place.js';
import { magnified } from './tiny.js';

export type Layout =
  | AutoLayout
  | Force
  | Given
  | NxvizLayout
  | Layered
  | ForceAtlas2
  | Concentric
  | Circos
  | Arc
  | Parallel
  | Hive
  | Matrix
  | Geo;

type Placer<L> = (layout: L, context: LayoutContext) => Placement;

const PLACERS: { [L in Layout as L['kind']]: Placer<L> } = {
  auto: placeAutomatically,
  force: placeByForce,
  given: placeAsGiven,
  drawn: placeAsDrawn,
  layered: placeInLayers,
  // ForceAtlas2 cannot hold nodes, so the other forces fit new ones in.
  forceatlas2: (layout, context) =>
    layout.kept
      ? placeByForce({ kind: 'force', kept: layout.kept, seed: layout.seed }, context)
      : placeByForceAtlas2(layout, context),
  concentric: placeConcentrically,
  arc: placeInRow,
  circos: placeOnCircle,
  geo: placeOnMap,
  hive: placeInHive,
  matrix: placeAsMatrix,
  parallel: placeInColumns,
};

/** `drawn` is how graphink.compat.nxviz hands over its positions, and no choice for users. */
export type LayoutName = Exclude<Layout['kind'], 'drawn'>;

const NAMES = Object.keys(PLACERS).filter((kind) => kind !== 'drawn') as LayoutName[];

function withEdgeStyle(placement: Placement, { edgeStyle }: Layout): Placement {
  if (edgeStyle === undefined) return placement;
  const style = oneOf('edge style', edgeStyle, EDGE_STYLES);
  return style === placement.edges?.style ? placement : { ...placement, edges: { style } };
}

export function place(layout: Layout, context: LayoutContext): Placement {
  return within('`layout`', () => {
    const kind = layout.kind === 'drawn' ? layout.kind : oneOf('layout', layout.kind, NAMES);
    const placer = PLACERS[kind] as Placer<Layout>;
    const placement = withEdgeStyle(magnified(placer(layout, context)), layout);
    warnOfLostEdges(placement, context);
    return placement;
  });
}
