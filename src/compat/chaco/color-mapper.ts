import { oneOf } from '../../core/errors.js';
import {
  changeBands,
  colorBands,
  depthOf,
  describeBands,
  mapBytes,
  mapColors,
  mapIndex,
  type Bands,
  type Transforms,
} from './bands.js';
import {
  parseColormapFile,
  reverseSegments,
  segmentsFromPalette,
  type SegmentMap,
} from './segments.js';
import type { Field, Sequential } from '../../core/mappings/descriptors.js';
import { checked, LEGEND_OPTIONS, type LegendOptions } from '../../api/descriptor.js';
import type { DataRange1D } from './data-range.js';
import { RangedMapper, toNumbers, type Numbers } from './ranged.js';

const OPTIONS = ['steps', 'colorDepth', 'name'] as const;

/** The options of `ColorMapper`. */
export interface ColorOptions extends Partial<Pick<Bands, (typeof OPTIONS)[number]>> {
  readonly range?: DataRange1D;
}

type Maker<Made, Options> = new (segmentMap: SegmentMap, options?: Options) => Made;

/** Maps a range of data onto `steps` bands of colour. */
export class ColorMapper extends RangedMapper<Bands> {
  constructor(segmentMap: SegmentMap, { range, ...options }: ColorOptions = {}) {
    for (const name of Object.keys(options)) oneOf('option', name, ['range', ...OPTIONS]);
    super(changeBands({}, { ...options, segmentMap }), range);
  }

  /** From `[x, y0, y1]` stops for each of red, green, blue and, if wanted, alpha. */
  static fromSegmentMap<Made, Options>(
    this: Maker<Made, Options>,
    segmentMap: SegmentMap,
    options?: NoInfer<Options>,
  ): Made {
    return new this(segmentMap, options);
  }

  /** From evenly spaced colours, each 3 or 4 numbers from 0 to 1. */
  static fromPaletteArray<Made, Options>(
    this: Maker<Made, Options>,
    palette: readonly (readonly number[])[],
    options?: NoInfer<Options>,
  ): Made {
    return new this(segmentsFromPalette(palette), options);
  }

  /** From a file's text: a name, then lines of `offset r g b [a]`. Messages cite `fileName`. */
  static fromFile<Made, Options>(
    this: Maker<Made, Options>,
    text: string,
    options?: NoInfer<Options> & { readonly fileName?: string },
  ): Made {
    const { fileName, ...rest } = { ...options };
    const { name, segmentMap } = parseColormapFile(text, fileName);
    return new this(segmentMap, { name, ...rest } as Options);
  }

  get segmentMap(): SegmentMap {
    return this.state.segmentMap;
  }
  set segmentMap(segmentMap: SegmentMap) {
    this.change({ segmentMap });
  }

  get steps(): number {
    return this.state.steps;
  }
  set steps(steps: number) {
    this.change({ steps });
  }

  get colorDepth(): Bands['colorDepth'] {
    return this.state.colorDepth;
  }
  set colorDepth(colorDepth: Bands['colorDepth']) {
    this.change({ colorDepth });
  }

  get name(): string {
    return this.state.name;
  }
  set name(name: string) {
    this.change({ name });
  }

  /** The colour of each band. */
  get colorBands(): number[][] {
    return colorBands(this.state);
  }

  /** Each datum's colour, with channels from 0 to 1. NaN is transparent black. */
  mapScreen(data: Numbers): number[][] {
    return this.rows(mapColors(this.state, toNumbers(data), this.transforms));
  }

  /** The same colours, with channels from 0 to 255. */
  mapUint8(data: Numbers): number[][] {
    return this.rows(mapBytes(this.state, toNumbers(data), this.transforms));
  }

  /** Each datum's index in `colorBands`, or null for NaN. */
  mapIndex(data: Numbers): (number | null)[] {
    const indices = mapIndex(this.state, toNumbers(data), this.transforms);
    return Array.from(indices, (index) => (Number.isNaN(index) ? null : index));
  }

  reverseColormap(): void {
    this.segmentMap = reverseSegments(this.segmentMap);
  }

  /** A mapping that gives each element the colour that `mapUint8` gives its datum. */
  of(field: Field, options: LegendOptions = {}): Sequential {
    const legend = checked(options, LEGEND_OPTIONS);
    return this.live(() => {
      const { dataFunc, unitFunc } = this.transforms ?? {};
      return {
        ...describeBands(this.state),
        ...legend,
        field,
        ...(dataFunc && { transform: dataFunc }),
        ...(unitFunc && { scale: unitFunc }),
      };
    });
  }

  protected get transforms(): Transforms | undefined {
    return undefined;
  }

  private change(changes: Partial<Bands>): void {
    this.state = changeBands(this.state, changes);
  }

  private rows(channels: Float64Array | Uint8Array): number[][] {
    const depth = depthOf(this.state);
    return Array.from({ length: channels.length / depth }, (_, row) => [
      ...channels.subarray(row * depth, (row + 1) * depth),
    ]);
  }
}
