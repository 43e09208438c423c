import { valueAt, type Column, type Level } from './column.js';
import { DAY, formatDuration } from './duration.js';
import type { Topology } from './graph.js';
import { formatOffset, instantsOf, offsetAt, toLocal, type Zone } from './zone.js';

/** Integers in full, since they are often ids or years; other numbers to six digits. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

/** As the zone's clocks show it. A time that they show twice comes with its offset. */
export function formatDate(time: number, zone?: Zone): string {
  const local = toLocal(time, zone);
  const date = new Date(local);
  if (Number.isNaN(date.getTime())) return formatNumber(time);
  const [day, clock] = date.toISOString().split('T');
  const isRepeated = zone !== undefined && instantsOf(local, zone).length > 1;
  if (local % DAY === 0 && !isRepeated) return day;
  const offset = isRepeated ? formatOffset(offsetAt(time, zone)) : '';
  return `${day} ${clock.replace(/(:00)?\.000Z$|Z$/, '')}${offset}`;
}

export function formatLevel(level: Level | null): string {
  if (level === null) return '';
  if (typeof level === 'number') return formatNumber(level);
  return typeof level === 'object' ? `(${level.map(formatLevel).join(', ')})` : String(level);
}

/** A value of the kind that `column` holds, for a legend, which names the zone once. */
export function formatDatum(column: Column, value: Level | null): string {
  if (typeof value !== 'number') return formatLevel(value);
  if (column.type === 'date') return formatDate(value, column.zone);
  return column.type === 'duration' ? formatDuration(value) : formatNumber(value);
}

export function zoneName(column: Column): string | undefined {
  return column.type === 'date' ? column.zone?.name : undefined;
}

/** An element's value as people read it, with its zone if it has one; empty where it is missing. */
export function formatValue(column: Column, index: number): string {
  const [text, zone] = [formatDatum(column, valueAt(column, index)), zoneName(column)];
  return text && zone ? `${text} ${zone}` : text;
}

/** 12345 as "12,345", whatever the host's locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function summarize({ directed, nodeCount, source }: Topology): string {
  const kind = directed ? 'A directed' : 'An undirected';
  return `${kind} network of ${plural(nodeCount, 'node')} and ${plural(source.length, 'edge')}.`;
}
