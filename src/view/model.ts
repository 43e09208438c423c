import type { Figure, Moved, Options } from '../core/figure/figure.js';
import { restyled, type Restyle } from '../core/restyle/change.js';
import type { Session } from './session.js';

/** All that the view asks of a host. */
export interface Model {
  /**
   * The latest Figure, whose unchanged parts keep their identity; undefined while part of it is
   * still on its way. What this throws is shown in the output.
   */
  figure(): Figure | undefined;
  /** The Figure's options, for a view that is not yet ready to pay for the whole of it. */
  options(): Options | undefined;
  onChange(listener: () => void, signal: AbortSignal): void;
  /** Takes every node dragged so far. The next Figure must include them. */
  move(moved: Moved): void;
  /** Takes the positions at which the user stopped the layout. A later Figure includes them. */
  stop(positions: Float64Array): void;
  /** Takes a change from the style panel. If it is refused, the Figure is as it was. */
  restyle(change: Restyle): void | Promise<void>;
  /** Called whenever a finished picture is on screen. */
  shown?(): void;
  /** Keeps a view's session in step with the host, until `signal` aborts. */
  share?(session: Session, signal: AbortSignal): void;
}

export interface MemoryModel extends Model {
  /** Replaces some parts of the Figure. */
  change(parts: Partial<Figure>): void;
}

/** The model of a page with no kernel. `read` is called once the view can show its failure. */
export function memoryModel(read: () => Figure): MemoryModel {
  const changes = new EventTarget();
  let figure: Figure | undefined;
  const current = () => (figure ??= read());
  const change = (parts: Partial<Figure>) => {
    const outdated = parts.graph || parts.layout ? { settled: undefined, camera: undefined } : {};
    figure = { ...current(), ...outdated, ...parts };
    changes.dispatchEvent(new Event('change'));
  };
  return {
    figure: current,
    options: () => current().options,
    onChange: (listener, signal) => changes.addEventListener('change', listener, { signal }),
    move: (moved) => change({ moved }),
    stop: (settled) => change({ settled }),
    restyle(choice) {
      figure = restyled(current(), choice);
      change({});
    },
    change,
  };
}
