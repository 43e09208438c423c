/**
 * A channel's values: one for each element, or a single one that all share. Colours are Rgba, and
 * words (labels, fonts) are indices into `words`.
 */
export interface Series {
  readonly values: Float64Array;
  readonly words: Words;
}

/** A list that may spell its items only when asked, since most labels are never shown. */
export interface Words {
  at(index: number): string | undefined;
}

export function at({ values }: Pick<Series, 'values'>, index: number): number {
  return values[values.length === 1 ? 0 : index];
}

export function wordAt(series: Series, index: number): string {
  return series.words.at(at(series, index)) ?? '';
}

export function uniform(value: number): Series {
  return { values: Float64Array.of(value), words: [] };
}

export function largest({ values }: Pick<Series, 'values'>): number {
  let most = 0;
  for (let index = 0; index < values.length; index++) most = Math.max(most, values[index]);
  return most;
}
