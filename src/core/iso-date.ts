const ISO_DATE =
  /^(\d{4}(?:-\d\d){0,2})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d:\d\d)?$/;

/** Milliseconds since 1970, or NaN. A time with no zone is in UTC, wherever the reader sits. */
export function parseIsoDate(text: string): number {
  const [, day, time = '00:00', zone = 'Z'] = ISO_DATE.exec(text) ?? [];
  return day ? Date.parse(`${day}T${time}${zone}`) : NaN;
}
