import { checkSize, LIMIT } from '../../../data/limit.js';

const [QUOTE, BACKSLASH, COMMA] = [...'"\\,'].map((mark) => mark.charCodeAt(0));
const [OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = [...'[]{}'].map((mark) => mark.charCodeAt(0));
const LIST_NAME = /"(nodes|items|edges|links)"\s*:\s*$/;
/** Cytoscape keeps its lists one level down, in "elements". */
const DEEPEST_LIST = 3;

/** Refuses a document whose lists pass the limits, before parsing makes an object of every item. */
export function checkListLengths(text: string): void {
  if (text.length < 2 * LIMIT.nodes) return;
  const counts = { nodes: 0, edges: 0 };
  let open: { readonly target: keyof typeof counts; readonly depth: number } | undefined;
  let depth = 0;
  let outermost = 1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      while (++at < text.length && text.charCodeAt(at) !== QUOTE) {
        if (text.charCodeAt(at) === BACKSLASH) at++;
      }
    } else if (code === OPEN_LIST || code === OPEN) {
      if (++depth > DEEPEST_LIST || open || code === OPEN) continue;
      const name = LIST_NAME.exec(text.slice(Math.max(0, at - 32), at))?.[1];
      if (!name) continue;
      open = { target: name === 'nodes' || name === 'items' ? 'nodes' : 'edges', depth };
      counts[open.target] = 1;
    } else if (code === CLOSE_LIST || code === CLOSE) {
      if (open?.depth === depth) open = undefined;
      depth--;
    } else if (code === COMMA && open?.depth === depth) {
      counts[open.target]++;
      checkSize(counts.nodes, counts.edges, { soFar: true });
    } else if (code === COMMA && depth === 1) {
      // The document itself may be a list, of edges or of nodes and edges.
      if (++outermost > LIMIT.nodes + LIMIT.edges)
        checkSize(0, outermost - LIMIT.nodes, { soFar: true });
    }
  }
}
