import { GraphinkError } from '../../core/errors.js';
import { pack, unpack } from '../../core/figure/codec.js';
import { PendingCurve } from '../../core/mappings/curve.js';
import { MissingColumn } from '../../core/mappings/field.js';
import { OPERATIONS } from './operations.js';
import { respell } from './spelling.js';
import { Store, type StoreUpdate } from './store.js';

interface Call {
  readonly operation: keyof typeof OPERATIONS;
  readonly input: unknown;
}

/** What python/graphink/_engine/child.py drives. Only whole buffers cross quickly. */
export interface Engine {
  /** Room for the next message, which the caller then fills: a store update, then a call. */
  readonly reserve: (length: number) => ArrayBuffer;
  readonly respond: () => ArrayBufferLike;
}

function explain(error: unknown): object {
  if (error instanceof MissingColumn) {
    return { missing: { target: error.target, attribute: error.attribute } };
  }
  if (error instanceof PendingCurve) return { pending: { id: error.id, at: error.at } };
  if (error instanceof GraphinkError) return { mistake: respell(error.message) };
  return { failure: (error instanceof Error && error.stack) || String(error) };
}

export function createEngine(): Engine {
  const store = new Store();
  const inbox: ArrayBuffer[] = [];

  const answer = (): Uint8Array => {
    const [update, call] = inbox.splice(0);
    // Outside the `try`: an engine that lost an update must end, as the kernel counts on it.
    store.update(unpack(update) as StoreUpdate);
    try {
      const { operation, input } = unpack(call) as Call;
      return pack({ result: OPERATIONS[operation](store.resolve(input) as never) });
    } catch (error) {
      return pack(explain(error));
    }
  };

  return {
    reserve(length) {
      const buffer = new ArrayBuffer(length);
      inbox.push(buffer);
      return buffer;
    },
    respond() {
      const bytes = answer();
      return (bytes.length === bytes.buffer.byteLength ? bytes : bytes.slice()).buffer;
    },
  };
}
