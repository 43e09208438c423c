import type { Target } from '../../../data/graph.js';
import type { Attributes, Visitor } from './document.js';
import type { XmlGraphBuilder, Key } from './builder.js';
import type { Fields } from './fields.js';
import { spellsOf, Timeline } from './gexf-time.js';
import { asNumber, asText, hexColor, type Parse } from './values.js';

/** What the contents of a node or an edge need from the rest of the file. */
export interface Surroundings {
  readonly builder: XmlGraphBuilder;
  key(target: Target, id: string): Key;
  /** Visits anything else: nested nodes and edges, or an element that GEXF does not have. */
  other(name: string, parent?: string): Visitor | void;
}

function colorOf({ r, g, b, a, alpha, hex }: Attributes): string | undefined {
  const pairs = hex?.match(/^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i)?.slice(1);
  const rgb = pairs?.map((pair) => parseInt(pair, 16)) ?? [r, g, b];
  return hexColor(rgb, Number(a ?? alpha ?? 1)) ?? hex;
}

/** Visits one <node> or <edge>, and the lists inside it. */
export class Contents implements Visitor {
  private readonly fields: Fields;
  private timeline?: Timeline;
  private parents?: string[];

  constructor(
    private readonly file: Surroundings,
    private readonly target: Target,
    private readonly row: number,
    private readonly id?: string,
  ) {
    this.fields = file.builder[target];
  }

  child(name: string, attributes: Attributes): Visitor | void {
    const { xml } = this.file.builder;
    switch (name) {
      case 'attvalues':
      case 'spells':
      case 'slices':
      case 'parents':
        return { child: (item, inner) => this.child(item, inner) };
      case 'attvalue': {
        // GEXF 1.0 has "id" where later versions have "for".
        const id = attributes.for ?? attributes.id ?? xml.required(attributes, 'for');
        return this.set(this.file.key(this.target, id), attributes.value ?? '', attributes);
      }
      case 'spell':
      case 'slice':
        return this.addTimes(attributes);
      case 'parent':
        return void (this.parents ??= []).push(xml.required(attributes, 'for'));
      case 'color':
        return this.setViz('color', colorOf(attributes), asText, attributes);
      case 'position':
        this.setViz('x', attributes.x, asNumber, attributes);
        this.setViz('y', attributes.y, asNumber, attributes);
        if (Number(attributes.z)) this.setViz('z', attributes.z, asNumber, attributes);
        return;
      case 'size':
      case 'thickness':
        return this.setViz(name, attributes.value, asNumber, attributes);
      case 'shape':
        this.setViz('image', attributes.uri, asText, attributes);
        return this.setViz(
          this.target === 'nodes' ? 'shape' : 'style',
          attributes.value,
          asText,
          attributes,
        );
      default:
        return this.file.other(name, this.id);
    }
  }

  addTimes(attributes: Attributes): void {
    const spells = spellsOf(attributes);
    if (spells) this.times().addSpells(spells);
  }

  end(): void {
    const { parents } = this;
    this.timeline?.finish();
    if (parents) this.fields.own('parent').set(this.row, parents.length > 1 ? parents : parents[0]);
  }

  private times(): Timeline {
    return (this.timeline ??= new Timeline(this.fields, this.row));
  }

  private setViz(name: string, text: string | undefined, parse: Parse, attributes: Attributes) {
    if (text !== undefined)
      this.set({ name, parse, field: this.fields.own(name) }, text, attributes);
  }

  private set(key: Key, text: string, attributes: Attributes): void {
    const value = this.file.builder.parse(key, text);
    const spell = spellsOf(attributes)?.[0];
    if (spell) this.times().addValue(key.name, key.field, value, text, spell);
    else key.field.set(this.row, value);
  }
}
