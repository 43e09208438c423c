/**
 * viscm's JSON. CMasher has viscm redraw the editor's spline; this reads the table of colours that
 * the editor saved beside it.
 */
import { GraphinkError, quote } from '../../../core/errors.js';
import { errorAt } from '../../../core/io/decoding/lines.js';
import { numberedRows, type Row } from '../rows.js';

function parse(text: string): { colors?: unknown; colorspace?: unknown } {
  try {
    return JSON.parse(text) ?? {};
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /position (\d+)/.exec(message)?.[1];
    const cause = `this is not valid JSON: ${message}`;
    throw position ? errorAt(text, Number(position), cause) : new GraphinkError(cause);
  }
}

export function jscmRows(text: string): Row[] {
  const { colors, colorspace = 'sRGB' } = parse(text);
  const mistake = (key: string, cause: string) => errorAt(text, text.indexOf(`"${key}"`), cause);
  if (colors === undefined) {
    throw new GraphinkError(
      'it has no "colors", and only viscm can work them out from control points. ' +
        'Open it in viscm and save it again.',
    );
  }
  if (colorspace !== 'sRGB') {
    throw mistake('colorspace', `"colorspace" must be "sRGB", not ${quote(colorspace)}.`);
  }
  if (typeof colors !== 'string' || colors.length % 6 !== 0 || /[^\da-f]/i.test(colors)) {
    throw mistake(
      'colors',
      `"colors" must be six hex digits for each colour, not ${quote(colors)}.`,
    );
  }
  return numberedRows(colors.match(/.{6}/g) ?? []);
}
