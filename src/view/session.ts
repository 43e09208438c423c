import type { Viewpoint } from '../core/figure/figure.js';
import type { Hit } from './pointer/picking.js';

export type SelectMode = 'replace' | 'add' | 'toggle';

/**
 * A camera in terms that suit any layout and frame: its zoom, and what lies in the middle of the
 * plot, as fractions of the box around the nodes.
 */
export interface Aim {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
}

export interface Click extends Hit {
  /** Which of the element's copies in the scene the pointer was on. */
  readonly row?: number;
}

/** What listeners are told. Indices are the Figure's, and no Hit means the background. */
interface News {
  selection: Uint32Array;
  hover: number | undefined;
  /** Undefined is the fitted camera. */
  camera: Aim | undefined;
  click: Click | undefined;
  doubleclick: Hit | undefined;
  fly: ArrayLike<number>;
}

function combined(before: Uint32Array, nodes: Uint32Array, mode: SelectMode): Uint32Array {
  const largest = (most: number, node: number) => Math.max(most, node);
  const flags = new Uint8Array(1 + nodes.reduce(largest, before.at(-1) ?? 0));
  for (const node of nodes) flags[node] = 1;
  if (mode === 'add') for (const node of before) flags[node] = 1;
  if (mode === 'toggle') for (const node of before) flags[node] ^= 1;
  const after = new Uint32Array(flags.reduce((sum, flag) => sum + flag, 0));
  for (let node = 0, count = 0; node < flags.length; node++) if (flags[node]) after[count++] = node;
  return after;
}

/** What the user is attending to in one view. Features share it, and it outlives the Screen. */
export class Session {
  /** Ascending. Change it through `select`. */
  selection: Uint32Array = new Uint32Array();
  hovered?: number;
  aim?: Aim;
  /** The camera as a Figure stores it. Undefined is the fitted camera. */
  viewpoint?: Viewpoint;
  /** Whether the host, rather than the user, set `aim`. */
  isAimedByHost = false;
  /** True while listeners hear of a change that the host made, which must not be sent back. */
  isFromHost = false;
  private readonly events = new EventTarget();

  select(nodes: ArrayLike<number>, mode: SelectMode = 'replace'): void {
    const before = this.selection;
    const after = combined(before, new Uint32Array(nodes), mode);
    if (after.length === before.length && after.every((node, at) => node === before[at])) return;
    this.selection = after;
    this.emit('selection', after);
  }

  hover(node?: number): void {
    if (node === this.hovered) return;
    this.hovered = node;
    this.emit('hover', node);
  }

  steer(aim?: Aim): void {
    this.aim = aim;
    this.isAimedByHost = this.isFromHost;
    this.emit('camera', aim);
  }

  /** Moves the camera to show `nodes`, or everything if there are none. */
  flyTo(nodes: ArrayLike<number>): void {
    this.emit('fly', nodes);
  }

  fromHost(change: () => void): void {
    const was = this.isFromHost;
    this.isFromHost = true;
    try {
      change();
    } finally {
      this.isFromHost = was;
    }
  }

  /** Whatever lives no longer than a Screen must pass that Screen's `signal`. */
  on<Name extends keyof News>(
    name: Name,
    listener: (news: News[Name]) => void,
    signal?: AbortSignal,
  ): void {
    const hear = (event: Event) => listener((event as CustomEvent<[News[Name]]>).detail[0]);
    this.events.addEventListener(name, hear, { signal });
  }

  emit<Name extends keyof News>(name: Name, news: News[Name]): void {
    // An undefined `detail` would arrive as null.
    this.events.dispatchEvent(new CustomEvent(name, { detail: [news] }));
  }
}
