import { at, type Series } from '../../mappings/series.js';
import { opacityOf, solidHex } from '../../primitives/paints.js';
import { attribute, container } from './markup.js';

/** SVG presentation attributes, as functions of an element's index. */
export type Styling = Readonly<Record<string, (index: number) => string | number>>;

/** A fill or a stroke. `opacity` would make renderers composite every element on its own. */
export function paint(part: 'fill' | 'stroke', color: Series, alpha: Series): Styling {
  return {
    [part]: (index) => solidHex(at(color, index)),
    [`${part}-opacity`]: (index) => opacityOf(at(color, index), at(alpha, index)),
  };
}

/** Collects the shapes of one group. What they all share is written once, on the group. */
export class ShapeGroup {
  private readonly indices: number[] = [];
  private readonly shapes: string[] = [];
  private readonly contents = new Map<number, string>();

  constructor(
    private readonly name: string,
    private readonly styling: Styling,
  ) {}

  /** `shape` is a tag and its geometry, such as `circle r="2"`. */
  add(index: number, shape: string): void {
    this.indices.push(index);
    this.shapes.push(shape);
  }

  /** An element of several shapes, which inherit its styling. `content` is their markup. */
  addGroup(index: number, content: string): void {
    this.contents.set(this.shapes.length, content);
    this.add(index, 'g');
  }

  toString(): string {
    if (this.indices.length === 0) return '';
    const shared: Record<string, string | number> = { class: this.name };
    const varying: [string, Styling[string]][] = [];
    for (const [name, valueOf] of Object.entries(this.styling)) {
      const first = valueOf(this.indices[0]);
      if (this.indices.every((index) => valueOf(index) === first)) shared[name] = first;
      else varying.push([name, valueOf]);
    }
    const lines = this.shapes.map((shape, place) => {
      let line = `<${shape}`;
      for (const [name, valueOf] of varying) line += attribute(name, valueOf(this.indices[place]));
      const content = this.contents.get(place);
      return content === undefined ? `${line}/>` : `${line}>${content}</g>`;
    });
    return container('g', shared, lines);
  }
}
