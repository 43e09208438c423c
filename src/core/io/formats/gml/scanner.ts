import { quote, type GraphinkError } from '../../../errors.js';
import { decodeEntities } from '../../decoding/entities.js';
import { errorAt, lineAt } from '../../decoding/lines.js';
import { parseLiteral } from '../values/numbers.js';

const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const OPEN = 0x5b;
const CLOSE = 0x5d;
const NO_BREAK_SPACE = 0xa0;

const DEEPEST = 64;
const STARTS_WITH_LETTER = /^[\p{L}_]/u;
const NAN = /^[+-]?nan$/i;

function isSpace(code: number): boolean {
  return code <= SPACE || code === NO_BREAK_SPACE;
}

function endsWord(code: number): boolean {
  return isSpace(code) || code === OPEN || code === CLOSE || code === QUOTE || code === HASH;
}

/** Walks GML's key-value pairs without building a tree. After each key, enter a list or take a value. */
export class GmlScanner {
  /** Where the latest key starts. */
  keyOffset = 0;
  private key = '';
  private offset = 0;
  private readonly openLists: number[] = [];
  /** A lost quote shows only further on, so a string that spans lines is the suspect. */
  private suspectString = -1;

  constructor(private readonly text: string) {}

  /** The next key of the current list, or null at its end. */
  nextKey(): string | null {
    const code = this.peek();
    if (this.offset >= this.text.length) {
      if (this.openLists.length === 0) return null;
      throw this.cutShort();
    }
    if (code === CLOSE) {
      if (this.openLists.pop() === undefined) throw this.syntaxError('this "]" closes no list.');
      this.offset++;
      return null;
    }
    this.keyOffset = this.offset;
    this.key = this.word();
    if (STARTS_WITH_LETTER.test(this.key)) return this.key;
    throw this.syntaxError(
      `expected a key, but found ${quote(this.key || this.text[this.offset])}.`,
    );
  }

  /** Steps into the key's value if that is a list. */
  enterList(): boolean {
    if (this.peek() !== OPEN) return false;
    if (this.openLists.push(this.keyOffset) > DEEPEST) {
      throw this.error(`lists are nested more than ${DEEPEST} deep.`);
    }
    this.offset++;
    return true;
  }

  /** The key's value, when that is not a list. An id may be any word, even one such as 12a. */
  value(isId = false): string | number {
    if (this.peek() === QUOTE) return this.string();
    if (this.offset >= this.text.length) throw this.cutShort();
    const start = this.offset;
    const word = this.word();
    const number = parseLiteral(word) ?? (NAN.test(word) ? NaN : undefined);
    if (number !== undefined) return isId && !Number.isFinite(number) ? word : number;

    // Some writers leave text unquoted, but a word on a later line is the next key.
    if (word === '' || this.text.slice(this.keyOffset, start).includes('\n')) {
      throw this.syntaxError(`${quote(this.key)} has no value.`, this.keyOffset);
    }
    if (isId || STARTS_WITH_LETTER.test(word)) return word;
    if (this.offset >= this.text.length) throw this.cutShort();
    throw this.syntaxError(
      `${quote(this.key)} is ${quote(word)}, which is neither a number nor in double quotes.`,
    );
  }

  skipValue(): void {
    if (this.enterList()) while (this.nextKey() !== null) this.skipValue();
    else this.value();
  }

  error(cause: string, offset = this.keyOffset): GraphinkError {
    return errorAt(this.text, offset, cause);
  }

  /** Skips space and comments, and returns the code of the character after them. */
  private peek(): number {
    const { text } = this;
    let { offset } = this;
    for (; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === HASH) {
        const end = text.indexOf('\n', offset);
        offset = end < 0 ? text.length : end;
      } else if (!isSpace(code)) {
        this.offset = offset;
        return code;
      }
    }
    this.offset = text.length;
    return -1;
  }

  private word(): string {
    const { text, offset: start } = this;
    let end = start;
    while (end < text.length && !endsWord(text.charCodeAt(end))) end++;
    this.offset = end;
    return text.slice(start, end);
  }

  private string(): string {
    const end = this.text.indexOf('"', this.offset + 1);
    if (end < 0) throw this.syntaxError('the file ends inside the string that starts here.');
    const raw = this.text.slice(this.offset + 1, end);
    this.suspectString = raw.includes('\n') ? this.offset : -1;
    this.offset = end + 1;
    return decodeEntities(raw);
  }

  private cutShort(): GraphinkError {
    const open = this.openLists.at(-1);
    const place =
      open === undefined
        ? `before the value of ${quote(this.key)}`
        : `with no "]" for the list opened on line ${lineAt(this.text, open)}`;
    return this.syntaxError(`the file ends ${place}. Was it cut short?`, this.text.length - 1);
  }

  private syntaxError(cause: string, offset = this.offset): GraphinkError {
    if (this.suspectString < 0) return this.error(cause, offset);
    const line = lineAt(this.text, this.suspectString);
    return this.error(`${cause} The string on line ${line} may lack its closing quote.`, offset);
  }
}
