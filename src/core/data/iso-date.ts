import { fromLocal, type Zone } from './zone.js';

const ISO_DATE =
  /^(\d{4}(?:-\d\d){0,2})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,3})?)?)(?:(?<=\.\d{3})(\d+))?)?(Z|[+-]\d\d:\d\d)?$/;

/**
 * Milliseconds since 1970, to the microsecond, or NaN. A time that states no offset is in `zone`,
 * or else in UTC, wherever the reader sits.
 */
export function parseIsoDate(text: string, zone?: Zone): number {
  const [, day, clock = '00:00', finer, offset] = ISO_DATE.exec(text) ?? [];
  if (!day) return NaN;
  const stated = Date.parse(`${day}T${clock}${offset ?? 'Z'}`);
  const time = offset ? stated : fromLocal(stated, zone);
  return finer ? (time * 1000 + Number(finer.slice(0, 3).padEnd(3, '0'))) / 1000 : time;
}
