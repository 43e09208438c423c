import { graphic } from '../../core/primitives/graphic.js';
import { icon } from './buttons.js';
import { html, svg, uniqueId } from '../dom.js';

const LUMINANCE = '0.2126 0.7152 0.0722';

/** Rows of a matrix on linear light. The deficiencies are from Machado and others (2009). */
const SIMULATIONS: Record<string, readonly string[]> = {
  Protanopia: ['0.1523 1.0526 -0.2049', '0.1145 0.7863 0.0992', '-0.0039 -0.0481 1.052'],
  Deuteranopia: ['0.3673 0.8606 -0.228', '0.2801 0.6725 0.0474', '-0.0118 0.0429 0.9689'],
  Tritanopia: ['1.2555 -0.0767 -0.1788', '-0.0784 0.9308 0.1476', '0.0047 0.6914 0.3039'],
  Greyscale: [LUMINANCE, LUMINANCE, LUMINANCE],
};

const EYE = 'M1.5 8Q8 .5 14.5 8Q8 15.5 1.5 8M6.5 8a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0';

/** A control that shows all of `root` as a colour-blind reader, or a grey printer, would. */
export function visionPreview(root: HTMLElement): HTMLElement {
  const id = uniqueId('vision');
  const matrix = svg(graphic('feColorMatrix'));
  const filter = svg(graphic('filter', { id, 'color-interpolation-filters': 'linearRGB' }));
  const picture = icon(EYE);
  filter.append(matrix);
  picture.append(filter);

  const names = ['Normal vision', ...Object.keys(SIMULATIONS)];
  const select = html('select', 'choice', ...names.map((name) => new Option(name)));
  select.title = 'Preview colour vision';
  select.setAttribute('aria-label', select.title);
  const notice = html('div', 'notice');
  root.append(notice);
  select.addEventListener('change', () => {
    const rows: readonly string[] | undefined = SIMULATIONS[select.value];
    if (rows) matrix.setAttribute('values', `${rows.join(' 0 0 ')} 0 0 0 0 0 1 0`);
    root.style.filter = rows ? `url(#${id})` : '';
    notice.textContent = rows ? `Preview: ${select.value.toLowerCase()}` : '';
  });
  return html('div', 'button', picture, select);
}
