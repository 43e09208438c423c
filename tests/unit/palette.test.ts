import {
  clampRgb,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  lrgb,
  wcagContrast,
} from 'culori';
import { toHex } from '../../src/core/color/color.js';
import { DEFAULT_PALETTE } from '../../src/core/color/palette.js';

const palette = Array.from(DEFAULT_PALETTE.colors, toHex);
const difference = differenceCiede2000();

function closestPair(colors) {
  return Math.min(
    ...colors.flatMap((a, index) => colors.slice(0, index).map((b) => difference(a, b))),
  );
}

function dot(row, color) {
  const { r, g, b } = lrgb(color);
  return row[0] * r + row[1] * g + row[2] * b;
}

/** A simulation given as the rows of a matrix on linear light. */
function linear(...rows) {
  return (color) => {
    const [r, g, b] = rows.map((row) => dot(row, color));
    return { mode: 'lrgb', r, g, b };
  };
}

/** Brettel's model projects onto one of two half-planes. */
function halves(normal, above, below) {
  return (color) => (dot(normal, color) >= 0 ? above : below)(color);
}

// prettier-ignore
const SIMULATIONS = {
  'protanopia (culori)': filterDeficiencyProt(1),
  'deuteranopia (culori)': filterDeficiencyDeuter(1),
  'protanopia (Machado)': linear(
    [0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]),
  'deuteranopia (Machado)': linear(
    [0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.01182, 0.04294, 0.968881]),
  'protanopia (Viénot)': linear([0.11238, 0.88762, 0], [0.11238, 0.88762, 0], [0.00401, -0.00401, 1]),
  'deuteranopia (Viénot)': linear([0.29275, 0.70725, 0], [0.29275, 0.70725, 0], [-0.02234, 0.02234, 1]),
  'protanopia (Brettel)': halves([0.00048, 0.00393, -0.00441],
    linear([0.1498, 1.19548, -0.34528], [0.10764, 0.84864, 0.04372], [0.00384, -0.0054, 1.00156]),
    linear([0.1457, 1.16172, -0.30742], [0.10816, 0.85291, 0.03892], [0.00386, -0.00524, 1.00139])),
  'deuteranopia (Brettel)': halves([-0.00281, -0.00611, 0.00892],
    linear([0.36477, 0.86381, -0.22858], [0.26294, 0.64245, 0.09462], [-0.02006, 0.02728, 0.99278]),
    linear([0.37298, 0.88166, -0.25464], [0.25954, 0.63506, 0.1054], [-0.0198, 0.02784, 0.99196])),
};

it.each(Object.entries(SIMULATIONS))('keeps the first eight apart under %s', (_, simulate) => {
  const seen = palette.slice(0, 8).map((color) => clampRgb(simulate(color)));
  expect(closestPair(seen)).toBeGreaterThanOrEqual(12);
});

it.each(['#d3d3d3', '#9e9e9e'])('keeps all twenty apart from each other and from %s', (grey) => {
  expect(palette).toHaveLength(20);
  expect(closestPair([...palette, grey])).toBeGreaterThanOrEqual(15);
});

it.each(['#ffffff', '#111111'])('shows every colour on %s', (page) => {
  expect(Math.min(...palette.map((color) => wcagContrast(color, page)))).toBeGreaterThanOrEqual(2);
});
