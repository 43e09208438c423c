import fc from 'fast-check';
import { ellipsize, textWidth, wrap } from '../../src/core/text/metrics.js';

const CLUSTERS = ['a', 'W', 'e\u0301', 'Ж', '漢', '👩‍👩‍👧', '👍🏽', '🇳🇴', '1️⃣'];

it("has the advances of Helvetica's published metrics", () => {
  expect(textWidth('Hello', 1000)).toBeCloseTo(722 + 556 + 222 + 222 + 556, -0.5);
  expect(textWidth('Hello', 1000, true)).toBeCloseTo(722 + 556 + 278 + 278 + 611, -0.5);
  expect(textWidth('', 12)).toBe(0);
});

it('gives combining marks no width', () => {
  expect(textWidth('e\u0301\u200b', 12)).toBe(textWidth('é', 12));
});

it.each(['漢', '한', '😀', '👩‍👩‍👧', '👍🏽', '🇳🇴', '1️⃣'])('allows %s one wide cell', (text) => {
  expect(textWidth(text, 10)).toBeGreaterThanOrEqual(10);
  expect(textWidth(text, 10)).toBeLessThanOrEqual(16);
});

describe.each(['with', 'without'])('%s Intl.Segmenter', (host) => {
  const { Segmenter } = Intl;
  beforeAll(() => Object.assign(Intl, { Segmenter: host === 'with' ? Segmenter : undefined }));
  afterAll(() => Object.assign(Intl, { Segmenter }));

  it('shortens to whole graphemes that fit', () => {
    const clusters = fc.array(fc.constantFrom(...CLUSTERS));
    const property = fc.property(clusters, fc.integer({ min: 10, max: 80 }), (parts, width) => {
      const cuts = parts.map((_, count) => `${parts.slice(0, count).join('')}…`);
      const best = [...cuts, parts.join('')].findLast((text) => textWidth(text, 10) <= width);
      expect(ellipsize(parts.join(''), 10, width)).toBe(best);
    });
    fc.assert(property, { seed: 1 });
  });
});

it('gives nothing where not even an ellipsis fits', () => {
  expect(ellipsize('Valjean', 10, 5)).toBe('');
});

it.each([
  ['Bush vs. the Beltway', 3, ['Bush vs. the', 'Beltway']],
  ['Champs-Élysées', 3, ['Champs-', 'Élysées']],
  ['java.lang.Object', 3, ['java.lang.', 'Object']],
  ['NullPointerException', 3, ['NullPointer', 'Exception']],
  ['gene_expression', 3, ['gene_', 'expression']],
  ['3.14159265358979', 3, ['3.141592653', '58979']],
  ['Bush vs. the Beltway', 1, ['Bush vs. th…']],
  ['one\r\n\ntwo', 3, ['one', '', 'two']],
  ['one\ntwo\nthree', 2, ['one', 'two…']],
  ['', 2, ['']],
])('wraps %j into %i lines', (text, maxLines, lines) => {
  expect(wrap(text, 10, 60, maxLines)).toEqual(lines);
});

it('wraps without losing a character or passing the width', () => {
  const texts = fc.string({ unit: fc.constantFrom(...CLUSTERS, ' ', '-'), maxLength: 40 });
  const property = fc.property(texts, fc.integer({ min: 16, max: 80 }), (text, width) => {
    const lines = wrap(text, 10, width, Infinity);
    expect(lines.join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
    for (const line of lines) expect(textWidth(line, 10)).toBeLessThanOrEqual(width);
  });
  fc.assert(property, { seed: 1 });
});
