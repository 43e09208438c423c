import { mapAlone } from './data.js';
import { oneOf } from '../../core/errors.js';
import { columnFrom } from '../../core/data/column.js';
import type { ChannelName } from '../../core/figure/channels.js';
import type { Field } from '../../core/mappings/descriptors.js';
import type { Mapping } from '../../core/mappings/kinds.js';
import { checked, LEGEND_OPTIONS, type LegendOptions } from '../../api/descriptor.js';
import { withTable } from '../../api/registry.js';
import { Mapper } from '../../api/mapper.js';

/** A field, or values in graph order. */
export type MapperData = Field | ArrayLike<unknown>;

export function toField(data: MapperData): Field {
  return typeof data === 'object' && 'length' in data ? { column: columnFrom(data) } : data;
}

/** The core knows no registered colormap, so it is given the table. */
function withPalette<Options extends object>(options: Options): Options {
  return 'palette' in options ? { ...options, palette: withTable(options.palette) } : options;
}

/** What Bokeh's mappers share: options that are checked whenever they are given. */
export abstract class BokehMapper<Options extends object, Data = MapperData> extends Mapper {
  private current: Options;

  protected constructor(
    options: Options,
    private readonly names: readonly string[],
    private readonly channel: ChannelName = 'color',
  ) {
    super();
    this.current = this.checked({ ...options });
  }

  /** Changes several options at once. After a mistake, all stay as they were. */
  update(changes: Partial<Options>): this {
    const before = this.current;
    this.current = this.checked({ ...before, ...changes });
    try {
      this.fireUpdated();
    } catch (error) {
      this.current = before;
      this.fireUpdated();
      throw error;
    }
    return this;
  }

  /** A mapping of `data` through this mapper, which follows later changes to it. */
  of(data: Data, options: LegendOptions = {}): Mapping {
    const legend = checked(options, LEGEND_OPTIONS);
    return this.live(() => ({ ...this.describe(withPalette(this.current), data), ...legend }));
  }

  /** What each of `values` maps to. Colours are `#rrggbb[aa]`. */
  map(values: ArrayLike<unknown>): string[] {
    const mapping = this.describe(withPalette(this.current), { column: columnFrom(values) });
    return mapAlone(mapping, this.channel, values.length);
  }

  protected get options(): Options {
    return this.current;
  }

  /** Throws if an option is wrong. It is called during construction, so it reads only `options`. */
  protected abstract describe(options: Options, data: Data | Field): Mapping;

  private checked(options: Options): Options {
    for (const name of Object.keys(options)) oneOf('option', name, this.names);
    this.describe(withPalette(options), '');
    return options;
  }
}
