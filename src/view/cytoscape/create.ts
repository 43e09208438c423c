import cytoscape, { type Core, type StylesheetJson } from 'cytoscape';
import { MAX_ZOOM, MIN_ZOOM } from '../../core/primitives/camera.js';
import { onAbort } from '../dom.js';
import { drawArrowsAsRouted } from './arrows.js';
import { EDGE_PROPERTIES, NODE_PROPERTIES } from './looks.js';

/** A function rather than `data(…)`: Cytoscape parses its values again only when they change. */
function read(name: string) {
  return (element: { data(name: string): unknown }) => element.data(name);
}

function fromData(properties: readonly string[]) {
  return Object.fromEntries(properties.map((name) => [name, read(name)]));
}

function stylesheet(): StylesheetJson {
  return [
    { selector: 'core', style: { 'active-bg-opacity': 0, 'selection-box-opacity': 0 } },
    { selector: 'node', style: { 'overlay-opacity': 0 } },
    { selector: 'node.drawn', style: fromData(NODE_PROPERTIES) },
    {
      selector: 'node[?polygon]',
      style: { shape: 'polygon', 'shape-polygon-points': read('polygon'), 'border-join': 'round' },
    },
    {
      selector: 'node[?image]',
      style: {
        'background-image': read('image'),
        'background-image-opacity': read('imageOpacity'),
        'background-fit': 'contain',
        'background-clip': 'none',
      },
    },
    {
      selector: 'node.anchor',
      style: { width: 1, height: 1, 'background-opacity': 0, events: 'no' },
    },
    {
      selector: 'edge',
      style: { ...fromData(EDGE_PROPERTIES), 'edge-distances': 'endpoints', events: 'no' },
    },
    {
      selector: 'edge[?dashes]',
      style: { 'line-style': 'dashed', 'line-dash-pattern': read('dashes') },
    },
  ] as StylesheetJson;
}

/** Cytoscape caches where its container is, and misses most of what moves it in a notebook. */
function trackPlace(cy: Core, container: HTMLElement, signal: AbortSignal): void {
  let place = '';
  const check = () => {
    const { left, top } = container.getBoundingClientRect();
    if (place !== `${left} ${top}`) cy.resize();
    place = `${left} ${top}`;
  };
  for (const type of ['pointerenter', 'pointerdown']) {
    container.addEventListener(type, check, { capture: true, signal });
  }
}

export function createCytoscape(container: HTMLElement, signal: AbortSignal): Core {
  const cy = cytoscape({
    container,
    style: stylesheet(),
    layout: { name: 'preset', fit: false },
    minZoom: MIN_ZOOM,
    maxZoom: MAX_ZOOM,
    boxSelectionEnabled: false,
    autounselectify: true,
    // Cytoscape resamples cached textures, which blurs thin lines at one pixel to a pixel.
    pixelRatio: Math.max(2, devicePixelRatio),
  });
  onAbort(signal, () => cy.destroy());
  drawArrowsAsRouted(cy);
  trackPlace(cy, container, signal);
  return cy;
}
