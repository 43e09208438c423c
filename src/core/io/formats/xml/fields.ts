import { columnFrom, type Column } from '../../../data/column.js';
import type { Attribute } from '../../../data/graph.js';
import { checkEmptyCells } from '../builder.js';
import { inferColumn } from '../values/infer.js';
import type { Value } from './values.js';

/** The values of one attribute. Rows come in any order, since elements nest; the last value wins. */
export class Field {
  readonly rows: number[] = [];
  readonly values: (Value | null)[] = [];
  fallback?: Value | null;
  /** Set where the file's types are absent or not to be trusted. */
  inferred = false;
  /** Known once the fields are built. */
  attribute?: Required<Attribute>;

  set(row: number, value: Value | null): void {
    this.rows.push(row);
    this.values.push(value);
  }

  get isUsed(): boolean {
    return this.rows.length > 0 || this.fallback !== undefined;
  }

  spread(count: number): (Value | null)[] {
    const spread = new Array<Value | null>(count).fill(this.fallback ?? null);
    this.rows.forEach((row, index) => (spread[row] = this.values[index]));
    return spread;
  }

  column(count: number): Column {
    const values = this.spread(count);
    if (!this.inferred) return columnFrom(values);
    return inferColumn(values.map((value) => String(value ?? '')));
  }
}

function fieldIn(fields: Map<string, Field>, name: string): Field {
  let field = fields.get(name);
  if (!field) fields.set(name, (field = new Field()));
  return field;
}

/** The attributes of nodes, or of edges: those that the file declares, and the format's own. */
export class Fields {
  readonly declaredFields = new Map<string, Field>();
  readonly ownFields = new Map<string, Field>();

  /** `prefix` goes before a name of the format's own when the file uses that name too. */
  constructor(private readonly prefix: string) {}

  declared(name: string): Field {
    return fieldIn(this.declaredFields, name);
  }

  own(name: string): Field {
    return fieldIn(this.ownFields, name);
  }

  build(count: number): Attribute[] {
    const named = new Map([...this.declaredFields].filter(([, field]) => field.isUsed));
    for (const [wanted, field] of this.ownFields) {
      let name = wanted;
      while (named.has(name)) name = `${this.prefix}.${name}`;
      if (field.isUsed) named.set(name, field);
    }
    let empty = 0;
    for (const { rows } of named.values()) empty += Math.max(0, count - rows.length);
    checkEmptyCells(empty, named.size, count);
    return Array.from(
      named,
      ([name, field]) => (field.attribute = { name, column: field.column(count) }),
    );
  }
}
