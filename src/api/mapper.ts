/** State that says when it changes. */
export abstract class Updating {
  private readonly listeners = new Set<() => void>();

  /** The `updated` event: calls `listener` after each change. Returns a function that stops it. */
  onUpdated(listener: (source: this) => void): () => void {
    const call = () => listener(this);
    this.listeners.add(call);
    return () => void this.listeners.delete(call);
  }

  protected fireUpdated(): void {
    for (const listener of [...this.listeners]) listener();
  }
}

/** What a descriptor that came from a mapper remembers of it. */
export interface Origin {
  readonly mapper: Mapper;
  readonly describe: () => object;
}

export const ORIGIN = Symbol('origin');

/** Holds the settings of a scale. Pictures that use its `of(…)` are repainted when they change. */
export abstract class Mapper extends Updating {
  /** For `of`: the descriptor of the present state, which is made again after each change. */
  protected live<T extends object>(describe: () => T): T {
    const origin: Origin = { mapper: this, describe };
    // The mark is hidden, so that the descriptor remains plain data.
    return Object.defineProperty(describe(), ORIGIN, { value: origin });
  }
}
