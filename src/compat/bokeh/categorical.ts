import {
  categoricalColors,
  categoricalMarkers,
  categoricalPatterns,
  type ColorOptions,
  type FactorOptions,
  type WordOptions,
} from './settings.js';
import type { Qualitative } from '../../core/mappings/descriptors.js';
import { BokehMapper, toField, type MapperData } from './mapper.js';

type PaletteOptions = FactorOptions & ColorOptions;
type MarkerOptions = WordOptions & { readonly markers: readonly string[] };
type PatternOptions = WordOptions & { readonly patterns: readonly string[] };

const NAMES = ['factors', 'start', 'end'];

abstract class CategoricalMapper<Options extends FactorOptions> extends BokehMapper<Options> {
  get factors(): FactorOptions['factors'] {
    return this.options.factors;
  }
  set factors(factors: FactorOptions['factors']) {
    this.update({ factors } as Partial<Options>);
  }

  get start(): FactorOptions['start'] {
    return this.options.start;
  }
  set start(start: FactorOptions['start']) {
    this.update({ start } as Partial<Options>);
  }

  get end(): FactorOptions['end'] {
    return this.options.end;
  }
  set end(end: FactorOptions['end']) {
    this.update({ end } as Partial<Options>);
  }
}

/** Gives each factor the colour at its place in the palette. */
export class CategoricalColorMapper extends CategoricalMapper<PaletteOptions> {
  constructor(options: PaletteOptions) {
    super(options, [...NAMES, 'palette', 'nanColor']);
  }

  get palette(): PaletteOptions['palette'] {
    return this.options.palette;
  }
  set palette(palette: PaletteOptions['palette']) {
    this.update({ palette });
  }

  get nanColor(): PaletteOptions['nanColor'] {
    return this.options.nanColor;
  }
  set nanColor(nanColor: PaletteOptions['nanColor']) {
    this.update({ nanColor });
  }

  protected describe(options: PaletteOptions, data: MapperData): Qualitative {
    return { ...categoricalColors(options), field: toField(data) };
  }
}

/** Gives each factor a marker, for the `shape` of nodes. */
export class CategoricalMarkerMapper extends CategoricalMapper<MarkerOptions> {
  constructor(options: MarkerOptions) {
    super(options, [...NAMES, 'markers', 'defaultValue'], 'shape');
  }

  get markers(): MarkerOptions['markers'] {
    return this.options.markers;
  }
  set markers(markers: MarkerOptions['markers']) {
    this.update({ markers });
  }

  get defaultValue(): MarkerOptions['defaultValue'] {
    return this.options.defaultValue;
  }
  set defaultValue(defaultValue: MarkerOptions['defaultValue']) {
    this.update({ defaultValue });
  }

  protected describe(options: MarkerOptions, data: MapperData): Qualitative {
    return { ...categoricalMarkers(options), field: toField(data) };
  }
}

/** Gives each factor a hatch pattern, for the `pattern` of nodes. */
export class CategoricalPatternMapper extends CategoricalMapper<PatternOptions> {
  constructor(options: PatternOptions) {
    super(options, [...NAMES, 'patterns', 'defaultValue'], 'pattern');
  }

  get patterns(): PatternOptions['patterns'] {
    return this.options.patterns;
  }
  set patterns(patterns: PatternOptions['patterns']) {
    this.update({ patterns });
  }

  get defaultValue(): PatternOptions['defaultValue'] {
    return this.options.defaultValue;
  }
  set defaultValue(defaultValue: PatternOptions['defaultValue']) {
    this.update({ defaultValue });
  }

  protected describe(options: PatternOptions, data: MapperData): Qualitative {
    return { ...categoricalPatterns(options), field: toField(data) };
  }
}
