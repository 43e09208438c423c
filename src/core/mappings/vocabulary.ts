import type { Words } from './series.js';

interface Run {
  readonly first: number;
  spell(offset: number): string;
}

/** Numbers the words of one channel. Index 0 is the empty word. */
export class Vocabulary implements Words {
  private readonly runs: Run[] = [];
  private readonly known = new Map<string, number>();
  private size = 0;

  constructor() {
    this.add('');
  }

  add(word: string): number {
    const index = this.known.get(word) ?? this.addRun(1, () => word);
    this.known.set(word, index);
    return index;
  }

  /** Reserves `count` indices for words that are spelled on demand, and returns the first. */
  addRun(count: number, spell: Run['spell']): number {
    const first = this.size;
    this.runs.push({ first, spell });
    this.size += count;
    return first;
  }

  at(index: number): string {
    let [low, high] = [0, this.runs.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.runs[middle].first <= index) low = middle;
      else high = middle - 1;
    }
    return this.runs[low].spell(index - this.runs[low].first);
  }
}
