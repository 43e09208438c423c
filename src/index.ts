export {
  parseColor,
  parseColormap,
  QUALITATIVE_COLORMAPS,
  SCALABLE_COLORMAPS,
} from './api/colors.js';
export {
  getBibtex,
  getCmapType,
  getSubCmap,
  importCmaps,
  registerCmap,
  takeCmapColors,
} from './api/colormaps.js';
export { setCmapLegendEntry } from './api/legend-entry.js';
export { egoMapping, filterEgoNetwork, filtering, fromNode, percentile } from './api/composed.js';
export { draw } from './api/draw.js';
export { evaluate, positions, toSvg } from './api/headless.js';
export { concentric, force, forceatlas2, given, layered } from './api/layouts.js';
export { arc, circos, geo, hive, matrix, parallel } from './api/layouts-by-data.js';
export { fixed, qualitative, sequential } from './api/mappings.js';
export { measureValues } from './api/measures.js';
export { createCmapMod, createCmapOverview } from './api/overview.js';
export { attribute, measure, type Predicate } from './api/predicates.js';
export { GraphinkError } from './core/errors.js';
export type { AnyMapping as Mapping, ChannelValue } from './core/figure/bind.js';
export type { DrawOptions } from './core/figure/build.js';
export type { Highlight } from './core/figure/figure.js';
export { readGraph } from './core/formats/read.js';
export type { Graph } from './core/graph/graph.js';
export type { Layout } from './core/layouts/index.js';
export type { GraphElement } from './view/select/value.js';
export { ColorMapTemplate } from './api/mappers/color-map-template.js';
export { ColorMapper } from './api/mappers/color-mapper.js';
export { DataRange1D, DataRange2D } from './api/mappers/data-range.js';
export { GridMapper } from './api/mappers/grid-mapper.js';
export { LinearMapper, LogMapper } from './api/mappers/position-mappers.js';
export { TransformColorMapper } from './api/mappers/transform-color-mapper.js';
export {
  CategoricalColorMapper,
  CategoricalMarkerMapper,
  CategoricalPatternMapper,
} from './api/mappers/bokeh-categorical.js';
export {
  EqHistColorMapper,
  LinearColorMapper,
  LogColorMapper,
} from './api/mappers/bokeh-continuous.js';
export { WeightedStackColorMapper } from './api/mappers/bokeh-stack.js';
