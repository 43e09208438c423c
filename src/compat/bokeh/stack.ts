import { weightedStack, type StackOptions } from './settings.js';
import { GraphinkError, quote } from '../../core/errors.js';
import type { Field, Sequential } from '../../core/mappings/descriptors.js';
import type { Stack } from '../../core/mappings/stack.js';
import { BokehMapper, toField, type MapperData } from './mapper.js';
import { ContinuousColorMapper } from './continuous.js';

/** The options of `WeightedStackColorMapper`. */
export interface StackMapperOptions extends StackOptions {
  /** Maps each element's total to a colour, whose opacity the element takes. */
  readonly alphaMapper?: ContinuousColorMapper | null;
}

/** One field for each colour; or a field, or values in graph order, that are lists of numbers. */
type Layers = readonly Field[] | MapperData;

function isFields(data: Layers): data is readonly Field[] {
  return Array.isArray(data) && data.some((item) => item && !Array.isArray(item));
}

/** Blends the palette's colours by several numbers of each element, such as shares of topics. */
export class WeightedStackColorMapper extends BokehMapper<StackMapperOptions, Layers> {
  private stopFollowing?: () => void;

  constructor(options: StackMapperOptions) {
    super(options, ['palette', 'alphaMapper', 'colorBaseline', 'stackLabels', 'nanColor']);
    this.followAlphaMapper();
    this.onUpdated(() => this.followAlphaMapper());
  }

  get palette(): StackMapperOptions['palette'] {
    return this.options.palette;
  }
  set palette(palette: StackMapperOptions['palette']) {
    this.update({ palette });
  }

  get alphaMapper(): StackMapperOptions['alphaMapper'] {
    return this.options.alphaMapper;
  }
  set alphaMapper(alphaMapper: StackMapperOptions['alphaMapper']) {
    this.update({ alphaMapper });
  }

  get colorBaseline(): StackMapperOptions['colorBaseline'] {
    return this.options.colorBaseline;
  }
  set colorBaseline(colorBaseline: StackMapperOptions['colorBaseline']) {
    this.update({ colorBaseline });
  }

  get stackLabels(): StackMapperOptions['stackLabels'] {
    return this.options.stackLabels;
  }
  set stackLabels(stackLabels: StackMapperOptions['stackLabels']) {
    this.update({ stackLabels });
  }

  get nanColor(): StackMapperOptions['nanColor'] {
    return this.options.nanColor;
  }
  set nanColor(nanColor: StackMapperOptions['nanColor']) {
    this.update({ nanColor });
  }

  protected describe(options: StackMapperOptions, data: Layers): Stack {
    const { alphaMapper } = options;
    if (alphaMapper && !(alphaMapper instanceof ContinuousColorMapper)) {
      throw new GraphinkError(
        `\`alphaMapper\` must be a linear, log or eq-hist colour mapper, not ${quote(alphaMapper)}.`,
      );
    }
    // The stack puts its totals in place of the field.
    const alpha = alphaMapper ? { ...(alphaMapper.of('total') as Sequential) } : undefined;
    return { ...weightedStack(options), layers: isFields(data) ? data : toField(data), alpha };
  }

  private followAlphaMapper(): void {
    this.stopFollowing?.();
    this.stopFollowing = this.alphaMapper?.onUpdated(() => this.fireUpdated());
  }
}
