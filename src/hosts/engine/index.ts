import { Segmenter } from 'unicode-segmenter/intl-adapter';
import { GraphinkError } from '../../core/errors.js';
import { pack, unpack } from '../../core/figure/codec.js';
import { PendingCurve } from '../../core/mappings/curve.js';
import { MissingColumn } from '../../core/mappings/field.js';
import { Resolver } from '../../core/scene/resolver.js';
import { Activity } from './activity.js';
import { ACTIVITIES, OPERATIONS } from './operations.js';
import { respell } from './spelling.js';
import { Store, type StoreUpdate } from './store.js';

interface Call {
  readonly operation: keyof typeof OPERATIONS;
  readonly input: unknown;
}

/** A view's `memory` arrives empty, and is the same object in each later call. */
interface Input {
  readonly memory?: { resolver?: Resolver };
}

/** What python/graphink/_engine/v8.py drives. Only whole buffers cross quickly. */
export interface Engine {
  /** Room for the next message, which the caller then fills: a store update, then a call. */
  readonly reserve: (length: number) => ArrayBuffer;
  readonly respond: () => ArrayBufferLike;
  /** The bytes of the Activity, which change during `respond`. */
  readonly activity: () => ArrayBufferLike;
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
  // Bare V8 lacks this, and dagre copies lists of names with it.
  globalThis.structuredClone ??= <T>(value: T) => JSON.parse(JSON.stringify(value)) as T;
  // V8's own ends the process without icudtl.dat, which Windows cannot open on a non-ASCII path.
  Object.assign(Intl, { Segmenter });
  const store = new Store();
  const activity = new Activity();
  const inbox: ArrayBuffer[] = [];

  const perform = (operation: Call['operation'], input: Input): unknown => {
    if (input.memory) input.memory.resolver ??= new Resolver((task) => activity.run(task));
    return activity.during(ACTIVITIES[operation] ?? '', () =>
      OPERATIONS[operation](input as never),
    );
  };

  const answer = (): Uint8Array => {
    const [update, call] = inbox.splice(0);
    // Outside the `try`: an engine that lost an update must end, as the kernel counts on it.
    store.update(unpack(update) as StoreUpdate);
    try {
      const { operation, input } = unpack(call) as Call;
      return pack({ result: perform(operation, store.resolve(input) as Input) });
    } catch (error) {
      return pack(explain(error));
    }
  };

  return {
    activity: () => activity.bytes.buffer,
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
