const MONTHS =
  'january february march april may june july august september october november december'.split(
    ' ',
  );
const LONGEST = 60;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const TIME =
  /(?:T|,? )(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
/** With dots the year is in full, since 1.2.10 is more often a version. */
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|(?<!\.)\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[ -]([a-z]{3,})\.?,?[ -](\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})$/i;

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
}

/** As in POSIX, two digits stand for a year from 1969 to 2068. */
function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

/** The year, the month from 1, and the day. */
function calendarParts(text: string, dayFirst: boolean): number[] | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return [+match[1], +match[3], +match[4]];
  match = DAY_THEN_NAME.exec(text);
  if (match) return [fullYear(match[3]), monthNamed(match[2]), +match[1]];
  match = NAME_THEN_DAY.exec(text);
  if (match) return [+match[3], monthNamed(match[1]), +match[2]];
  match = YEAR_LAST.exec(text);
  if (!match) return undefined;
  const [, first, separator, second, year] = match;
  // Nobody who writes dates with dots puts the month first.
  const [day, month] = dayFirst || separator === '.' ? [first, second] : [second, first];
  return [fullYear(year), +month, +day];
}

function sinceMidnight(time: RegExpExecArray): number | undefined {
  const [, hours, minutes, seconds = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = time;
  const second = Number(seconds.replace(',', '.'));
  if (+hours > (half ? 12 : 24) || +minutes > 59 || second >= 61) return undefined;
  const hour = half ? (+hours % 12) + (/p/i.test(half) ? 12 : 0) : +hours;
  const zone = (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes);
  return Math.round(((hour * 60 + +minutes - zone) * 60 + second) * 1000);
}

/** Milliseconds since 1970, or undefined. A time with no zone is in UTC, so hosts agree. */
export function parseDate(text: string, dayFirst: boolean): number | undefined {
  if (text.length > LONGEST) return undefined;
  const time = TIME.exec(text);
  const parts = calendarParts(text.slice(0, time?.index).replace(WEEKDAY, ''), dayFirst);
  const clock = time ? sinceMidnight(time) : 0;
  if (!parts || clock === undefined) return undefined;
  const [year, month, day] = parts;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  const exists = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() + clock : undefined;
}
