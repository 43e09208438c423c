import type { AnyModel } from '@anywidget/types';
import { pack, unpack } from '../../core/figure/codec.js';
import type { Figure, Moved, Options } from '../../core/figure/figure.js';
import { readFigure } from '../../core/figure/read.js';
import type { Attribute, Graph, Target } from '../../core/data/graph.js';
import { channelNames, TARGETS } from '../../core/figure/channels.js';
import { onAbort } from '../../view/dom.js';
import type { Model } from '../../view/model.js';
import { Restyles } from './restyles.js';
import { send } from './send.js';
import { shareSession } from './session.js';
import { hashOf, type Bytes } from './hash.js';

interface GraphTrait {
  readonly version: number;
  readonly revision: number;
  readonly graph: Graph;
}

/** A descriptor with the columns that it reads, or just columns. */
interface Part extends Partial<Record<Target, readonly Attribute[]>> {
  readonly revision: number;
  readonly value?: unknown;
}

const AUTO_LAYOUT = { kind: 'auto' } as const;
/** A message to the kernel of about 10 MB closes the socket. */
const CHUNK_BYTES = 4_000_000;

function partNames(): string[] {
  const channels = TARGETS.flatMap((target) =>
    channelNames(target).map((name) => `_${target}_${name}`),
  );
  return ['_details', '_layout', '_options', '_filter', '_filter_columns', ...channels];
}

/** Unpacks each trait once, so that what has not changed keeps its identity. */
function traitReader(widget: AnyModel): <T>(name: string) => T | undefined {
  const unpacked = new WeakMap<Bytes, unknown>();
  return <T>(name: string) => {
    const bytes: Bytes | null | undefined = widget.get(name);
    if (!bytes?.byteLength) return undefined;
    // A worker is sent the whole buffer behind an array, so a trait that shares one is copied.
    const borrow = !ArrayBuffer.isView(bytes) || bytes.byteLength === bytes.buffer.byteLength;
    if (!unpacked.has(bytes)) unpacked.set(bytes, unpack(bytes, { borrow }));
    return unpacked.get(bytes) as T;
  };
}

function withColumns(graph: Graph, parts: readonly Part[]): Graph {
  const gather = (target: Target) => {
    const attributes = [...graph[target], ...parts.flatMap((part) => part[target] ?? [])];
    return [...new Map(attributes.map((attribute) => [attribute.name, attribute])).values()];
  };
  return { ...graph, nodes: gather('nodes'), edges: gather('edges') };
}

function assemble(read: ReturnType<typeof traitReader>): Figure | undefined {
  const head = read<GraphTrait>('_graph');
  const parts = partNames().flatMap((name) => read<Part>(name) ?? []);
  if (head === undefined || parts.some((part) => part.revision !== head.revision)) return undefined;

  const valueOf = (name: string) => read<Part>(name)?.value ?? undefined;
  const mappings = (target: Target) => {
    const entries = channelNames(target).map((name) => [name, valueOf(`_${target}_${name}`)]);
    return Object.fromEntries(entries.filter(([, mapping]) => mapping !== undefined));
  };
  return readFigure({
    version: head.version,
    graph: withColumns(head.graph, parts),
    nodes: mappings('nodes'),
    edges: mappings('edges'),
    layout: valueOf('_layout') ?? AUTO_LAYOUT,
    options: valueOf('_options') ?? {},
    filter: valueOf('_filter'),
    moved: read<Moved>('_moved'),
    settled: read<Float64Array>('_settled'),
    camera: read<Figure['camera']>('_camera'),
  });
}

/** The kernel joins the chunks, and answers with the `_settled` trait. With none, the page sets it. */
function sendStopped(widget: AnyModel, positions: Float64Array): void {
  const bytes = pack(positions);
  const about = { type: 'stopped', layout: widget.get('_layout_serial'), total: bytes.length };
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const isSent = send(widget, { ...about, at }, [bytes.slice(at, at + CHUNK_BYTES).buffer]);
    if (!isSent) return widget.set('_settled', new DataView(bytes.buffer));
  }
}

/** The view's model, over the traits that the kernel keeps. It follows them until `ending` aborts. */
export function traitModel(widget: AnyModel, ending: AbortSignal): Model & { stamp(): string } {
  const read = traitReader(widget);
  const restyles = new Restyles(widget);
  const changes = new EventTarget();
  const traits = ['_graph', '_moved', '_settled', '_camera', ...partNames()];
  let figure: Figure | undefined;
  const announce = () => {
    figure = undefined;
    changes.dispatchEvent(new Event('change'));
  };
  restyles.sent.addEventListener('change', announce, { signal: ending });
  for (const name of ['_restyled', ...traits]) {
    widget.on(`change:${name}`, announce);
    onAbort(ending, () => widget.off(`change:${name}`, announce));
  }
  const set = (name: string, value: unknown) => {
    widget.set(name, value);
    widget.save_changes();
  };
  return {
    figure: () => (figure ??= restyles.over(assemble(read))),
    options: () => read<Part>('_options')?.value as Options | undefined,
    onChange: (listener, signal) => changes.addEventListener('change', listener, { signal }),
    stamp() {
      // The details come whenever they are first wanted, and change only with the graph.
      const parts = traits.filter((name) => name !== '_details').map((name) => widget.get(name));
      return [hashOf(parts), ...restyles.unanswered].join(' ');
    },
    move: (moved) => set('_moved', new DataView(pack(moved).buffer)),
    restyle: (change) => restyles.send(change),
    stop: (positions) => sendStopped(widget, positions),
    share: (session, signal) => shareSession(widget, read, session, signal),
    shown() {
      // Only if need be, since marimo takes any change of a trait as a reason to run cells again.
      const isLacking = !widget.get('_details')?.byteLength;
      if (isLacking && !widget.get('_wants_details')) set('_wants_details', true);
    },
  };
}
