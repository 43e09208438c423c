/** The graphics that yEd and yFiles put inside a GraphML <data> element. */
import { textVisitor, type Attributes, type Visitor } from './document.js';
import type { XmlGraphBuilder } from './builder.js';
import type { Fields } from './fields.js';
import { asNumber, asText } from './values.js';

/** yFiles for HTML and .NET put the opacity first. */
function fromArgb(color: string | undefined): string | undefined {
  return color?.replace(/^#([\da-f]{2})([\da-f]{6})$/i, '#$2$1');
}

/** Visits everything below the <data> of one node or edge. */
export function graphicsVisitor(builder: XmlGraphBuilder, fields: Fields, row: number): Visitor {
  const labels: string[] = [];
  const setText = (name: string, text?: string) => builder.setOwn(fields, row, name, text, asText);

  function addLabel(text = ''): void {
    if (text.trim() === '') return;
    labels.push(text.trim());
    setText('label', labels.join('\n'));
  }

  /** The file gives the top left corner. */
  function setBox(...box: (string | undefined)[]): void {
    const [x, y, width, height] = box.map((text) => Number(text ?? 0));
    const values = { x: x + width / 2, y: y + height / 2, width, height };
    for (const [name, value] of Object.entries(values)) fields.own(name).set(row, value);
  }

  /** A group has a look for when it is open and one for when it is closed. */
  function activeRealizer({ active = '0' }: Attributes): Visitor {
    let index = 0;
    return { child: () => (index++ === Number(active) ? visitor : undefined) };
  }

  function ownText(): Visitor {
    let content = '';
    return { text: (part) => void (content += part), end: () => addLabel(content) };
  }

  function child(name: string, attributes: Attributes): Visitor | void {
    const { x, y, width, height, color, type } = attributes;
    switch (name) {
      case 'Realizers':
        return activeRealizer(attributes);
      case 'NodeLabel':
      case 'EdgeLabel':
        return ownText();
      case 'Label':
        addLabel(attributes.Text);
        return { child: (part) => (part === 'Label.Text' ? textVisitor(addLabel) : undefined) };
      case 'Geometry':
        return setBox(x, y, width, height);
      case 'RectD':
        return setBox(attributes.X, attributes.Y, attributes.Width, attributes.Height);
      case 'Fill':
        return setText('color', attributes.transparent === 'true' ? undefined : color);
      case 'Shape':
        return setText('shape', type);
      case 'ShapeNodeStyle':
        setText('color', fromArgb(attributes.fill));
        return setText('shape', attributes.shape?.toLowerCase());
      case 'LineStyle':
        setText('color', color);
        return builder.setOwn(fields, row, 'width', width, asNumber);
      default:
        return visitor;
    }
  }

  const visitor: Visitor = { child };
  return visitor;
}
