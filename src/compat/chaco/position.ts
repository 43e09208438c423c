/** What a LinearMapper or a LogMapper answers. */
import { filled } from '../../core/mappings/domain.js';
import { isAutomatic } from '../../core/mappings/limits.js';
import { lineOf, type Position } from '../../core/mappings/position.js';

export function mapScreen(position: Position, data: Float64Array): Float64Array {
  const usable = position.log ? filled(data, position.fillValue) : data;
  return usable.map(lineOf(position, usable).toScreen);
}

export function mapData(position: Position, positions: Float64Array): Float64Array {
  return positions.map(lineOf(position).toData);
}

/** The slope's sign, or 0. An automatic range ascends. */
export function signOf(position: Position): number {
  const [low, high] = isAutomatic(position) ? [0, 1] : lineOf(position).range;
  return Math.sign(high - low) * Math.sign(position.highPos - position.lowPos) || 0;
}
