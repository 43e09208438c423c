/** Every name here is a promise. Each line comment starts a section of the reference. */

// Pictures
export { draw, type DrawOptions, type GraphElement } from './api/draw.js';
export { toGraphink, toHtml, toSvg, type SvgOptions } from './api/files.js';
export { link } from './api/link.js';
export type { Drawable, PictureOptions } from './api/figure.js';
export type { FilterOption } from './core/binding/bind-filter.js';
export type { Annotation, Highlight } from './core/figure/figure.js';
export { GraphinkError } from './core/errors.js';

// Reading
export { load, readGraph, type Contents } from './api/read.js';
export { cooccurrence, type CooccurrenceOptions } from './api/cooccurrence.js';
export type { ReadOptions } from './core/io/formats/options.js';
export type { Graph } from './core/data/graph.js';
export type { GraphLike } from './core/io/formats/objects.js';
export type { SavedFigure } from './api/saved.js';

// Values
export { evaluate, positions } from './api/values.js';
export { measureValues, type MeasureOptions } from './api/measures.js';
export { toGraphology, type GraphologyOptions } from './api/graphology.js';

// Mappings
export { fixed, qualitative, sequential, top } from './api/mappings.js';
export { egoMapping, filterEgoNetwork, filtering, fromNode, percentile } from './api/composed.js';
export { attribute, measure, type Comparisons, type Predicate } from './api/predicates.js';
export type { AnyMapping as Mapping, ChannelValue } from './core/binding/unbound.js';
export type { Data, LegendOptions } from './api/descriptor.js';
export type { QualitativeOptions, SequentialMapping, SequentialOptions } from './api/mappings.js';
export type { TopOptions } from './api/mappings.js';
export type { FilteringOptions, PercentileOptions } from './api/composed.js';

// Layouts
export { concentric, force, forceatlas2, given, layered } from './api/layouts.js';
export { arc, circos, geo, hive, matrix, parallel } from './api/layouts.js';
export type {
  Layout,
  ForceOptions,
  ForceAtlas2Options,
  GivenOptions,
  LayeredOptions,
  ArcOptions,
  CircosOptions,
  GeoOptions,
  HiveOptions,
  MatrixOptions,
  ParallelOptions,
} from './api/layouts.js';

// Colours and colormaps
export { parseColor, parseColormap } from './api/colors.js';
export { QUALITATIVE_COLORMAPS, SCALABLE_COLORMAPS } from './api/colors.js';
export { getBibtex, getCmapType, getSubCmap, takeCmapColors } from './compat/cmasher/colormaps.js';
export { importCmaps, registerCmap } from './compat/cmasher/colormaps.js';
export {
  createCmapMod,
  createCmapOverview,
  type OverviewOptions,
} from './compat/cmasher/overview/create.js';
export { setCmapLegendEntry } from './compat/cmasher/legend-entry.js';
export type { ColormapLike } from './api/registry.js';

// Bokeh's mappers
export {
  EqHistColorMapper,
  LinearColorMapper,
  LogColorMapper,
  type ContinuousMapperOptions,
} from './compat/bokeh/continuous.js';
export {
  CategoricalColorMapper,
  CategoricalMarkerMapper,
  CategoricalPatternMapper,
} from './compat/bokeh/categorical.js';
export { WeightedStackColorMapper, type StackMapperOptions } from './compat/bokeh/stack.js';

// Chaco's mappers
export { LinearMapper, LogMapper, type PositionOptions } from './compat/chaco/position-mappers.js';
export { GridMapper, type GridOptions } from './compat/chaco/grid-mapper.js';
export { ColorMapper, type ColorOptions } from './compat/chaco/color-mapper.js';
export {
  TransformColorMapper,
  type TransformOptions,
} from './compat/chaco/transform-color-mapper.js';
export { ColorMapTemplate } from './compat/chaco/color-map-template.js';
export { DataRange1D, DataRange2D } from './compat/chaco/data-range.js';
