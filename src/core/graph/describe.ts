import { valueAt, type Column, type Level } from './column.js';
import type { Topology } from './graph.js';

const DAY = 86_400_000;

/** Integers in full, since they are often ids or years; other numbers to six digits. */
export function formatNumber(value: number): string {
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
}

export function formatDate(time: number): string {
  const date = new Date(time);
  if (Number.isNaN(date.getTime())) return formatNumber(time);
  const [day, clock] = date.toISOString().split('T');
  return time % DAY === 0 ? day : `${day} ${clock.replace(/(:00)?\.000Z$|Z$/, '')}`;
}

export function formatLevel(level: Level | null): string {
  if (level === null) return '';
  if (typeof level === 'number') return formatNumber(level);
  return typeof level === 'object' ? `(${level.map(formatLevel).join(', ')})` : String(level);
}

/** An element's value as people read it; empty where it is missing. */
export function formatValue(column: Column, index: number): string {
  const value = valueAt(column, index);
  return column.type === 'date' && typeof value === 'number'
    ? formatDate(value)
    : formatLevel(value);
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
