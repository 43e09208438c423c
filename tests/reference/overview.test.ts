import { createCmapMod, createCmapOverview } from '../../src/index.js';
import { cases } from './vectors.js';

const textsOf = (svg: string) => [...svg.matchAll(/>([^<]*)<\/text>/g)].map(([, text]) => text);

describe('createCmapOverview', () => {
  it.each(cases('colormaps', 'create_cmap_overview'))('$name', ({ kwargs, expected }) => {
    const { cmaps, sort, use_types: useTypes } = kwargs;
    const { svg, groups } = createCmapOverview(cmaps, { sort, useTypes, title: null });
    expect(textsOf(svg)).toEqual(expected);
    expect(groups.flatMap(({ heading, names }) => (heading ? [heading, ...names] : names))).toEqual(
      expected,
    );
  });

  it('sorts by a key function, comparing lists item by item', () => {
    const { groups } = createCmapOverview(['viridis', 'tab10', 'magma', 'Set1'], {
      useTypes: false,
      sort: ({ name, colors }) => [colors.length, name],
    });
    expect(groups[0].names).toEqual(['Set1', 'tab10', 'magma', 'viridis']);
  });
});

describe('createCmapMod', () => {
  it("reads a name without its prefix as CMasher's", () => {
    expect(createCmapMod('copper')).toEqual(createCmapMod('cmr.copper'));
    expect(createCmapMod('copper').fileName).toBe('copper.py');
  });
});
