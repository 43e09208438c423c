import { quote } from '../../../errors.js';
import { categorize, type Column } from '../../../data/column.js';
import { parseDate } from './dates.js';
import { parseNumber } from './numbers.js';

type Texts = ArrayLike<string | null | undefined>;

interface InferOptions {
  /** Settles what 1,234 is, where no other value in the column does. */
  readonly decimalComma?: boolean;
  /** Set where 1.234 is as doubtful as 1,234. Elsewhere a point is a decimal one. */
  readonly pointsMayGroup?: boolean;
  /** Settles what 01/02/2024 is, likewise. */
  readonly dayFirst?: boolean;
  /** Is told when a column stays text because it can be read in two ways. */
  readonly warn?: (message: string) => void;
}

/** Among text these may be meant ("NA" is Namibia), so there only an empty cell is missing. */
const MISSING = /^(?:|na|n\/a|#n\/a|<na>|nan|nat|null|none|\\n|[-–—?.]|#[a-z/0]+[!?])$/i;

export function isMissingMarker(text: string): boolean {
  return MISSING.test(text);
}

/** Every value as `parse` reads it, or undefined as soon as one does not fit. */
function parseAll(texts: Texts, parse: (text: string) => number | undefined) {
  const values = new Float64Array(texts.length);
  let hasValue = false;
  let hasMarker = false;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index]?.trim() ?? '';
    const value = parse(text);
    if (value === undefined && !isMissingMarker(text)) return undefined;
    hasValue ||= value !== undefined;
    hasMarker ||= text !== '';
    values[index] = value ?? NaN;
  }
  return hasValue || !hasMarker ? values : undefined;
}

function parseBoolean(text: string): number | undefined {
  return /^true$/i.test(text) ? 1 : /^false$/i.test(text) ? 0 : undefined;
}

/** The values under the one convention that fits them all. `preferred` breaks a tie. */
function parseEitherWay(
  texts: Texts,
  parse: (text: string, convention: boolean) => number | undefined,
  preferred: boolean | undefined,
  onDoubt: (example: string) => void,
): Float64Array | undefined {
  const first = parseAll(texts, (text) => parse(text, preferred ?? false));
  if (first && preferred !== undefined) return first;
  const second = parseAll(texts, (text) => parse(text, !preferred));
  if (!first || !second) return first ?? second;
  const differs = first.findIndex((value, index) => !Object.is(value, second[index]));
  if (differs < 0) return first;
  onDoubt(quote(texts[differs]));
  return undefined;
}

function hasAny(texts: Texts, mark: string): boolean {
  return Array.prototype.some.call(texts, (text: Texts[number]) => text?.includes(mark));
}

/** Numbers, dates or booleans if every value is one or is missing; otherwise the text as it is. */
export function inferColumn(texts: Texts, options: InferOptions = {}): Column {
  const { pointsMayGroup, dayFirst, warn } = options;
  const isDoubtful = () => hasAny(texts, ',') || (pointsMayGroup && hasAny(texts, '.'));
  const numbers = parseEitherWay(
    texts,
    (text, comma) => parseNumber(text, comma ? ',' : '.'),
    options.decimalComma ?? (isDoubtful() ? undefined : false),
    (example) =>
      warn?.(
        `${example} may be a decimal or thousands, so it stays text. Set \`decimal\` to "," or ".".`,
      ),
  );
  if (numbers) return { type: 'number', values: numbers };

  const dates = parseEitherWay(texts, parseDate, dayFirst, (example) =>
    warn?.(`${example} may start with the day or the month, so it stays text. Set \`dayFirst\`.`),
  );
  if (dates) return { type: 'date', values: dates };

  const flags = parseAll(texts, parseBoolean);
  if (flags) return categorize(flags.length, (i) => (Number.isNaN(flags[i]) ? null : flags[i] > 0));
  return categorize(texts.length, (index) => texts[index] || null);
}
