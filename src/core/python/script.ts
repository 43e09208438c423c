/** The Python that draws a Figure again, given its graph as `G`. */
import { DEFAULT_HEIGHT, type Figure, type Options } from '../figure/figure.js';
import { plural } from '../data/describe.js';
import type { Target } from '../data/graph.js';
import { channelNames, TARGETS } from '../figure/channels.js';
import { traitsOf } from '../layouts/catalogue.js';
import type { Field } from '../mappings/descriptors.js';
import type { Mapping } from '../mappings/kinds.js';
import type { Predicate } from '../mappings/predicate.js';
import { sizesOf } from '../scene/positions.js';
import { mappingOf } from '../style/channel.js';
import { fieldCode, testCode } from './data.js';
import { layoutCode } from './layouts.js';
import { call, literal, optional, snakeCase, Unwritable } from './literals.js';
import { annotationCode, highlightCode } from './picks.js';
import { mappingCode, type MappingScope } from './mappings.js';

const USUAL: Options = { legend: true, height: DEFAULT_HEIGHT, theme: 'auto' };
const PLAIN_OPTIONS = ['title', 'description', 'arrowSize', 'legend', 'height', 'theme'] as const;

class Script {
  private readonly comments: string[] = [];
  private readonly keywords: string[] = [];
  private readonly titled: { code: string; title: string | false; target: Target }[] = [];
  private readonly steps: string[] = [];

  constructor(private readonly figure: Figure) {
    this.addReading();
    this.pass('layout', () => layoutCode(figure.layout, this.scope('nodes')));
    this.addChannels();
    this.addOptions();
    this.addFilter();
    this.addFacet();
    const dragged = figure.moved?.nodes.length;
    if (dragged) {
      const remedy = 'layout=view.positions keeps them';
      this.comments.push(
        `The places of ${plural(dragged, 'dragged node')} are left out: ${remedy}.`,
      );
    }
    const mappings = TARGETS.flatMap((target) => Object.values(figure[target]));
    if (figure.layout.kept || mappings.some(({ kept }) => kept)) {
      this.comments.push('The places, colours and ranges kept from an earlier graph are left out.');
    }
    if (figure.settled) this.comments.push('The layout is computed afresh, and to its end.');
  }

  toString(): string {
    const { comments, keywords, titled } = this;
    const oneLine = call('gi.draw', ['G', ...keywords]);
    const lines = ['G', ...keywords].map((line) => `    ${line},\n`);
    const draw = oneLine.length <= 80 ? oneLine : `gi.draw(\n${lines.join('')})`;
    const legends = titled.map(({ title, target }, at) =>
      call('view.set_legend', [`mapping_${at + 1}`, `"${target}"`, literal(title)]),
    );
    const steps = [...this.steps, ...legends];
    return [
      ...comments.map((comment) => `# ${comment}`),
      ...titled.map(({ code }, at) => `mapping_${at + 1} = ${code}`),
      ...(steps.length > 0 ? [`view = ${draw}`, ...steps, 'view'] : [draw]),
    ].join('\n');
  }

  private scope(target: Target): MappingScope {
    return {
      graph: this.figure.graph,
      target,
      titled: (code, title) => `mapping_${this.titled.push({ code, title, target })}`,
    };
  }

  /** What cannot be written becomes a comment. */
  private attempt(subject: string, write: () => string | undefined): string | undefined {
    const { length } = this.titled;
    try {
      return write();
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      this.titled.length = length;
      this.comments.push(`${subject} is left out: ${error.message}.`);
      return undefined;
    }
  }

  private pass(keyword: string, write: () => string | undefined): void {
    const code = this.attempt(keyword, write);
    if (code !== undefined) this.keywords.push(`${keyword}=${code}`);
  }

  private step(subject: string, write: () => string): void {
    const code = this.attempt(subject, write);
    if (code !== undefined) this.steps.push(code);
  }

  private addReading(): void {
    const { nodes, ...others } = this.figure.graph.readWith ?? {};
    if (nodes === true) this.comments.push('`nodes` is your table of nodes.');
    this.pass('nodes', () => (nodes === true ? 'nodes' : optional(nodes)));
    for (const [name, value] of Object.entries(others)) {
      this.pass(snakeCase(name), () => optional(value));
    }
  }

  private addChannels(): void {
    const { figure } = this;
    const [first, now] = [sizesOf(figure), figure.nodes.size];
    const isResized =
      traitsOf(figure.layout).isFree && JSON.stringify(first) !== JSON.stringify(now);
    const write = (target: Target, mapping?: Mapping) =>
      mapping && mappingCode(mapping, this.scope(target));
    for (const target of TARGETS) {
      for (const channel of channelNames(target)) {
        const keyword = `${target.slice(0, -1)}_${snakeCase(channel)}`;
        const isFirst = isResized && keyword === 'node_size';
        const mapping = isFirst ? first : mappingOf(figure, { target, channel });
        this.pass(keyword, () => {
          const code = write(target, mapping);
          // A bare number is refused as the nodes' label.
          return keyword === 'node_label' && Number.isInteger(Number(code))
            ? `gi.fixed(${code})`
            : code;
        });
      }
    }
    if (!isResized) return;
    this.steps.push('view.positions  # Lays the nodes out before their sizes change.');
    this.step('set_sizes', () => `view.nodes.set_sizes(${write('nodes', now) ?? 'None'})`);
  }

  private addOptions(): void {
    const { options, graph } = this.figure;
    const { tooltip, highlights = [], annotations = [] } = options;
    this.pass('tooltip', () =>
      tooltip ? `[${tooltip.map(literal).join(', ')}]` : optional(tooltip),
    );
    for (const name of PLAIN_OPTIONS) {
      if (options[name] !== USUAL[name]) this.pass(snakeCase(name), () => optional(options[name]));
    }
    for (const highlight of highlights) {
      this.step('A highlight', () => highlightCode(highlight, graph));
    }
    for (const annotation of annotations) {
      this.step('A callout', () => annotationCode(annotation, graph));
    }
    const dragged = annotations.filter(({ offset }) => offset).length;
    if (dragged) {
      this.comments.push(`The places of ${plural(dragged, 'dragged callout')} are left out.`);
    }
  }

  private addFacet(): void {
    const { facet } = this.figure.options;
    if (!facet) return;
    const data = (target: Target, field?: Field) => field && fieldCode(field, this.scope(target));
    this.step('gi.facet', () =>
      call('view = gi.facet', ['view'], {
        nodes: data('nodes', facet.nodes),
        edges: data('edges', facet.edges),
        columns: optional(facet.columns),
      }),
    );
  }

  private addFilter(): void {
    const { filter } = this.figure;
    if (!filter || !(filter.nodes || filter.edges || filter.where || filter.isolates === false))
      return;
    const test = (target: Target, where?: Predicate) =>
      where && testCode(where, this.scope(target));
    this.step('The filter', () =>
      call('view.filter', filter.where ? [testCode(filter.where, this.scope('nodes'))] : [], {
        nodes: test('nodes', filter.nodes),
        edges: test('edges', filter.edges),
        refit: filter.refit ? 'True' : undefined,
        isolates: filter.isolates === false ? 'False' : undefined,
        relayout: filter.relayout ? 'True' : undefined,
      }),
    );
  }
}

/** The user's text appears only inside string literals, and never in a comment. */
export function pythonOf(figure: Figure): string {
  return new Script(figure).toString();
}
