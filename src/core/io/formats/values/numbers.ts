export type DecimalMark = '.' | ',';

const INFINITE = /^([+-]?)(?:inf(?:inity)?|∞)$/i;
const GROUPING = /[ '’\u00a0\u202f]/g;
/** A leading zero marks a code, such as a postcode, which must stay as written. */
const PLAIN = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?(?:0|[1-9]\d*)?,\d+(?:e[+-]?\d+)?$/i;
const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}(?:[, '’\u00a0\u202f]\d{3})+(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}(?:[. '’\u00a0\u202f]\d{3})+(?:,\d+)?$/,
};
const INTEGER = /^[+-]?\d+$/;
const RADIX = /^0[box]/i;

function parseInfinite(text: string): number | undefined {
  const sign = INFINITE.exec(text)?.[1];
  return sign === undefined ? undefined : Number(`${sign}Infinity`);
}

/** A number as programs write one. An integer too long for a double stays text, with every digit. */
export function parseLiteral(word: string): number | string | undefined {
  const value = Number(word);
  if (Number.isNaN(value) || word === '' || RADIX.test(word)) return parseInfinite(word);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER && INTEGER.test(word) ? word : value;
}

function withPoint(text: string, mark: DecimalMark): string | undefined {
  if (PLAIN.test(text) && (mark === '.' || !text.includes('.'))) return text;
  if (mark === ',' && WITH_COMMA.test(text)) return text.replace(',', '.');
  if (!GROUPED[mark].test(text)) return undefined;
  const digits = text.replace(GROUPING, '');
  return mark === '.' ? digits.replaceAll(',', '') : digits.replaceAll('.', '').replace(',', '.');
}

/** A number as people write one, or undefined. An integer too long to hold exactly is none. */
export function parseNumber(text: string, mark: DecimalMark): number | undefined {
  const spelling = withPoint(text[0] === '−' ? `-${text.slice(1)}` : text, mark);
  if (spelling === undefined) return parseInfinite(text);
  const value = Number(spelling);
  return Math.abs(value) > Number.MAX_SAFE_INTEGER && !/[.e]/i.test(spelling) ? undefined : value;
}

export function isNumber(text: string): boolean {
  return (parseNumber(text, '.') ?? parseNumber(text, ',')) !== undefined;
}

/** The decimal mark that the first telling value has: "1.5" and "1,234.5" tell, "1.234" does not. */
export function markShownBy(texts: readonly string[]): DecimalMark | undefined {
  for (const text of texts) {
    if (!/\d[.,]|[.,]\d/.test(text)) continue;
    const [byPoint, byComma] = [parseNumber(text, '.'), parseNumber(text, ',')];
    if (byPoint === undefined && byComma !== undefined) return ',';
    if (byComma === undefined && byPoint !== undefined) return '.';
  }
  return undefined;
}
