import { readFileSync } from 'node:fs';
import * as graphink from '../../src/index.js';

const { draw, force, given, load, positions, readGraph, sequential, toGraphink, toSvg } = graphink;

const VALUES = `
  CategoricalColorMapper CategoricalMarkerMapper CategoricalPatternMapper ColorMapTemplate
  ColorMapper DataRange1D DataRange2D EqHistColorMapper GraphinkError GridMapper LinearColorMapper
  LinearMapper LogColorMapper LogMapper QUALITATIVE_COLORMAPS SCALABLE_COLORMAPS
  TransformColorMapper WeightedStackColorMapper arc attribute circos concentric cooccurrence
  createCmapMod
  createCmapOverview draw egoMapping evaluate filterEgoNetwork filtering fixed force forceatlas2
  fromNode geo getBibtex getCmapType getSubCmap given hive importCmaps layered link load matrix
  measure measureValues parallel parseColor parseColormap percentile positions qualitative
  readGraph registerCmap sequential setCmapLegendEntry takeCmapColors toGraphink toGraphology toHtml
  toSvg top`;

const TYPES = `
  Annotation ArcOptions ChannelValue CircosOptions ColorOptions ColormapLike Comparisons Contents
  ContinuousMapperOptions CooccurrenceOptions
  Data DrawOptions Drawable FilterOption FilteringOptions
  ForceAtlas2Options ForceOptions GeoOptions GivenOptions Graph GraphElement GraphLike
  GraphologyOptions GridOptions
  Highlight HiveOptions LayeredOptions Layout LegendOptions Mapping MatrixOptions MeasureOptions
  OverviewOptions ParallelOptions PercentileOptions PictureOptions PositionOptions Predicate
  QualitativeOptions ReadOptions SavedFigure SequentialMapping SequentialOptions
  StackMapperOptions SvgOptions TopOptions TransformOptions`;

const friends = {
  nodes: [
    { id: 'Ada', age: 36, salary: 71, town: 'Ely' },
    { id: 'Bo', age: 20, salary: 55, town: 'Rye' },
    { id: 'Cy', age: 52, salary: 93, town: 'Ely' },
  ],
  links: [
    ['Ada', 'Bo'],
    ['Bo', 'Cy'],
  ],
};

describe('the public names', () => {
  it('are these values', () => {
    expect(Object.keys(graphink).sort()).toEqual(VALUES.match(/\w+/g));
  });

  it('are these types', () => {
    const lists = readFileSync('src/index.ts', 'utf8').match(/(?<=^export[^{]*\{)[^}]*/gm);
    const names = lists.flatMap((list) => list.match(/\w+(?=\s*(,|$))/g));
    expect(names.filter((name) => !(name in graphink)).sort()).toEqual(TYPES.match(/\w+/g));
  });
});

describe('a saved figure', () => {
  const size = sequential('age', { scale: (share) => share ** 2, outRange: [5, 30] }).also(
    Math.sqrt,
  );
  const options = { nodes: { color: 'town', size }, title: 'Friends' };

  it('draws as it did, although its functions are now tables', () => {
    expect(toSvg(load(toGraphink(friends, options)))).toBe(toSvg(friends, options));
  });

  it('takes new options, and keeps the rest', () => {
    const saved = load(toGraphink(friends, options));
    expect(toSvg(saved, { nodes: { color: 'red' }, layout: 'arc' })).toBe(
      toSvg(friends, { ...options, nodes: { color: 'red', size }, layout: 'arc' }),
    );
    expect(positions(saved)).toEqual(positions(load(toGraphink(saved, { nodes: { size: 60 } }))));
  });

  it('holds only the attributes that it uses, once tooltips are limited', () => {
    const kept = (tooltip) =>
      load(toGraphink(friends, { nodes: { size }, tooltip })).graph.nodes.map(({ name }) => name);
    expect([undefined, ['town'], false].map(kept)).toEqual([
      ['age', 'salary', 'town'],
      ['age', 'town'],
      ['age'],
    ]);
  });

  it('is refused if it is something else', () => {
    expect(() => load('graph []')).toThrow('not a .graphink file');
    expect(() => load({} as string)).toThrow("a file's text or bytes");
  });
});

describe('layouts and facets', () => {
  it('take positions by id, or those of another layout', () => {
    const byId = { Cy: [2, 5], Ada: [0, 0], Bo: [1, 3] };
    expect(positions(friends, given(byId))).toEqual([byId.Ada, byId.Bo, byId.Cy]);
    const placed = positions(friends, 'circos');
    expect(positions(friends, given(placed))).toEqual(placed);
    expect(positions(friends, force({ pinned: new Map([['Bo', [4, 2]]]) }))[1]).toEqual([4, 2]);
  });

  it('take a function of the node', () => {
    const byTown = graphink.arc({ groupBy: ({ town }) => town });
    expect(positions(friends, byTown)).toEqual(
      positions(friends, graphink.arc({ groupBy: 'town' })),
    );
    expect(
      toSvg(friends, { facet: { nodes: ({ age }) => (age > 30 ? 'Older' : 'Young') } }),
    ).toMatch(/Older[^]*Young/);
  });

  it('give stacked panels more height, unless it is set', () => {
    const heightOf = (more) =>
      Number(
        /height="(\d+)"/.exec(toSvg(friends, { facet: { nodes: 'age', columns: 1 }, ...more }))[1],
      );
    expect(heightOf({})).toBeGreaterThan(600);
    expect(heightOf({ height: 500 })).toBe(500);
  });

  it('refuse a misspelt option', () => {
    expect(() => force({ sead: 1 } as object)).toThrow('Did you mean "seed"');
  });
});

describe('readGraph', () => {
  it('takes an ArrayBuffer, and refuses a misspelt option', () => {
    const { buffer } = Uint8Array.from(Buffer.from('graph { a -- b }'));
    expect(readGraph(buffer).nodeCount).toBe(2);
    expect(() => readGraph(buffer, { direted: true } as object)).toThrow('Did you mean "directed"');
  });
});

it('says what to use where draw has no page', () => {
  expect(() => draw(friends)).toThrow('use toSvg or toHtml');
});
