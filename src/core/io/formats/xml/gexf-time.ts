/** Dynamic GEXF. A picture shows the whole of time, so times become attributes. */
import type { Attributes } from './document.js';
import type { Field, Fields } from './fields.js';
import { asTime, type Value } from './values.js';

/** An end that is absent is unbounded. */
interface Spell {
  readonly start?: string;
  readonly end?: string;
}

const BRACKETED = /[[(]([^[\]()]*)[\])]/g;

function listsIn(text: string): string[][] {
  return Array.from(text.matchAll(BRACKETED), ([, list]) =>
    list.split(',').map((time) => time.trim()),
  );
}

/** In 1.1 and 1.2, "startopen" holds the time; some writers put a flag there instead. */
function openEnd(text: string | undefined): string | undefined {
  return text === 'true' || text === 'false' ? undefined : text;
}

/** The times on an element, as any version spells them. Undefined if it has none. */
export function spellsOf(attributes: Attributes): Spell[] | undefined {
  const { timestamp, timestamps, intervals } = attributes;
  if (intervals) return listsIn(intervals).map(([start, end]) => ({ start, end }));
  if (timestamps)
    return listsIn(timestamps)
      .flat()
      .map((time) => ({ start: time, end: time }));
  const start =
    timestamp ?? attributes.start ?? openEnd(attributes.startopen) ?? attributes.datefrom;
  const end = timestamp ?? attributes.end ?? openEnd(attributes.endopen) ?? attributes.dateto;
  return start || end ? [{ start, end }] : undefined;
}

function startOf({ start }: Spell): number {
  return start ? Number(asTime(start)) : -Infinity;
}

function endOf({ end }: Spell): number {
  return end ? Number(asTime(end)) : Infinity;
}

function spelled({ start = '', end = '' }: Spell): string {
  return start === end ? start : `${start}/${end}`;
}

/** Gathers the times of one node or edge. */
export class Timeline {
  private readonly spells: Spell[] = [];
  private readonly histories = new Map<Field, { name: string; latest: number; list: string[] }>();

  constructor(
    private readonly fields: Fields,
    private readonly row: number,
  ) {}

  addSpells(spells: readonly Spell[]): void {
    for (const spell of spells) this.spells.push(spell);
  }

  /** The field takes the value that starts last. */
  addValue(name: string, field: Field, value: Value | null, text: string, spell: Spell): void {
    const history = this.histories.get(field) ?? { name, latest: -Infinity, list: [] };
    this.histories.set(field, history);
    history.list.push(`${spelled(spell)}: ${text}`);
    if (startOf(spell) < history.latest) return;
    history.latest = startOf(spell);
    field.set(this.row, value);
  }

  finish(): void {
    const { fields, row, spells } = this;
    for (const { name, list } of this.histories.values())
      fields.own(`${name}.history`).set(row, list);
    if (spells.length === 0) return;
    const { start } = spells.reduce((a, b) => (startOf(b) < startOf(a) ? b : a));
    const { end } = spells.reduce((a, b) => (endOf(b) > endOf(a) ? b : a));
    if (start && startOf({ start }) !== -Infinity) fields.own('start').set(row, asTime(start));
    if (end && endOf({ end }) !== Infinity) fields.own('end').set(row, asTime(end));
    if (spells.length > 1) fields.own('spells').set(row, spells.map(spelled));
  }
}
