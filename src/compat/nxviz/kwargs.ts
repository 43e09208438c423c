/** nxviz's dicts of options, whose keys keep nxviz's spelling. */
import { refuse } from '../../core/checks.js';
import { GraphinkError, oneOf, quote, within } from '../../core/errors.js';

/** Returns `given`, or an empty dict for none. All its keys must be among `names`. */
export function checkKwargs<Kwargs extends object>(
  option: string,
  given: Kwargs | null,
  names: readonly (keyof Kwargs & string)[],
): Partial<Kwargs> {
  if (given === null) return {};
  if (typeof given !== 'object' || Array.isArray(given)) refuse(option, 'a dict', given);
  within(`\`${option}\``, () => {
    for (const name of Object.keys(given)) {
      if (names.length > 0) oneOf('option', name, names);
      else throw new GraphinkError(`this layout has no options, so leave out ${quote(name)}.`);
    }
  });
  return given;
}
