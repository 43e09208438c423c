/** Finds names in one long string, which is far quicker than looking at each. */

/** Letters whose stroke or ligature Unicode does not treat as an accent. */
const PLAIN: Readonly<Record<string, string>> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
};
const BREAK = '\0';

function fold(text: string): string {
  const bare = text.normalize('NFKD').toLowerCase().replace(/\p{M}/gu, '');
  return bare.replace(/[øłđıßæœς]/g, (letter) => PLAIN[letter]);
}

/** A list of names, to be searched without regard to case or accents. */
export class NameList {
  private readonly text: string;
  /** Where the break before each name is. */
  private readonly starts: Uint32Array;

  constructor(names: readonly string[]) {
    const clean = names.map((name) => (name.includes(BREAK) ? name.replaceAll(BREAK, ' ') : name));
    this.text = BREAK + fold(clean.join(BREAK)) + BREAK;
    let at = -1;
    this.starts = new Uint32Array(names.length).map(() => (at = this.text.indexOf(BREAK, at + 1)));
  }

  /** The places of the names that are `query`, start with it and hold it: up to `most` of each. */
  find(query: string, most: number): number[][] {
    const word = fold(query.trim());
    const patterns = [BREAK + word + BREAK, BREAK + word, word];
    return patterns.map((pattern) => (word ? this.holding(pattern, most) : []));
  }

  private holding(pattern: string, most: number): number[] {
    const { text, starts } = this;
    const found: number[] = [];
    for (let name = 0; name < starts.length && found.length < most; name++) {
      const at = text.indexOf(pattern, starts[name]);
      if (at < 0) break;
      while (starts[name + 1] <= at) name++;
      found.push(name);
    }
    return found;
  }
}
