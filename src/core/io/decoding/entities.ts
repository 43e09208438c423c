import { ENTITY_CHARACTERS, ENTITY_NAMES } from './character-table.js';

const ENTITY = /&(?:#(\d{1,7})|#[xX]([\da-fA-F]{1,6})|(\w{2,8}));/g;

const NAMED: ReadonlyMap<string, string> = new Map(
  ENTITY_NAMES.split(' ').map((name, index) => [name, ENTITY_CHARACTERS[index]]),
);

/** Replaces `&eacute;`, `&#233;` and `&#xe9;`. Any other "&", as in "Texas A&M", stays. */
export function decodeEntities(text: string, named = NAMED): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
    if (name) return named.get(name) ?? entity;
    const point = hex ? parseInt(hex, 16) : Number(decimal);
    return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

/** Replaces only `&#233;` and `&#xe9;`, for documents that define their own names. */
export function decodeCharacters(text: string): string {
  return decodeEntities(text, new Map());
}
