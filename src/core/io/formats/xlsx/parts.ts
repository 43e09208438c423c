/** The XML parts of an Office file, and the relationships that lead from one to another. */
import { SaxesParser } from 'saxes';
import { checkFileSize, LARGEST_FILE } from '../../decoding/size.js';
import { decodeText } from '../../decoding/decode.js';
import type { Member } from '../../decoding/zip.js';
import { GraphinkError, quote, within } from '../../../errors.js';
import { XmlDocument, type Attributes, type Visitor } from '../xml/document.js';

export interface Relationship {
  readonly id?: string;
  /** The last word of its type, which is the same in the strict and the transitional schema. */
  readonly type: string;
  readonly path: string;
}

/** Visits the children called `name`, and skips the others. */
export function each(name: string, visit: (attributes: Attributes) => Visitor | void): Visitor {
  return { child: (found, attributes) => (found === name ? visit(attributes) : undefined) };
}

export function isTrue(value: string | undefined): boolean {
  return value === '1' || value === 'true';
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export class Parts {
  private readonly members: ReadonlyMap<string, Member>;
  private unpacked = 0;

  constructor(members: readonly Member[]) {
    this.members = new Map(members.map((member) => [member.path.toLowerCase(), member]));
  }

  /** Visits the part's root element, which has to be called `root`. */
  read(path: string, root: string, visitor: Visitor): void {
    this.parse(path, (text) => new XmlDocument(text).read(root, visitor));
  }

  rootAttributes(path: string): Attributes {
    let found: Attributes | undefined;
    const parser = new SaxesParser({ xmlns: false });
    parser.on('opentag', ({ attributes }) => (found ??= attributes));
    parser.on('error', ({ message }) => {
      throw new GraphinkError(message);
    });
    this.parse(path, (text) => parser.write(text));
    return found ?? {};
  }

  /** Those of the part at `path`, or of the whole file if that is empty. */
  relationships(path: string): Relationship[] {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
    const found: Relationship[] = [];
    if (!this.members.has(list.toLowerCase())) return found;
    const visitor = each('Relationship', ({ Id: id, Type = '', Target = '' }) => {
      const type = Type.slice(Type.lastIndexOf('/') + 1);
      found.push({ id, type, path: resolve(folder, Target) });
    });
    this.read(list, 'relationships', visitor);
    return found;
  }

  private parse(path: string, use: (text: string) => void): void {
    const member = this.members.get(path.toLowerCase());
    if (!member) throw new GraphinkError(`the workbook is damaged: it lacks ${quote(path)}.`);
    // Relationships can lead to one part any number of times.
    checkFileSize((this.unpacked += member.size), LARGEST_FILE, ' when decompressed');
    const bytes = member.read();
    within(path, () => use(decodeText(bytes)));
  }
}
