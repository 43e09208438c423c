import { snakeCase } from '../../core/python/literals.js';

/** A user's quoted value, whole or cut short, or else an option's name in backticks. */
const QUOTE_OR_OPTION = /"(?:[^"\\…]|\\.)*["…]|`([a-z][A-Za-z0-9]*)`/g;

/** A message of the core's, with its option names as Python spells them. */
export function respell(message: string): string {
  return message.replace(QUOTE_OR_OPTION, (match, option?: string) =>
    option ? snakeCase(option) : match,
  );
}
