import { fileIcon, LabIcon, spreadsheetIcon } from '@jupyterlab/ui-components';

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" width="16" viewBox="0 0 24 24">
<g class="jp-icon-selectable" fill="#4c8bd6"><circle cx="5" cy="6" r="3"/><circle cx="19" cy="5" r="3"/>
<circle cx="12" cy="13" r="4"/><circle cx="6" cy="21" r="2.5"/>
<path d="M5.6 5.4l6.4 6.4 6.4-7.3 1.2 1-12.9 16-1.4-1 5.6-7.4-6.5-6.5z"/></g></svg>`;

/** Files that can only be graphs, which a double click opens. */
const OWN = {
  graphink: ['.graphink'],
  GML: ['.gml'],
  GraphML: ['.graphml', '.graphmlz'],
  GEXF: ['.gexf'],
  Pajek: ['.net', '.paj'],
  SIF: ['.sif'],
  'Cytoscape.js': ['.cyjs'],
  CX: ['.cx', '.cx2'],
  XGMML: ['.xgmml'],
  GDF: ['.gdf'],
  'UCINET DL': ['.dl'],
  TGF: ['.tgf'],
  LGL: ['.lgl'],
  'Matrix Market': ['.mtx'],
  'Adjacency list': ['.adjlist'],
};

/** JupyterLab's own types, for which the viewer is under "Open With". */
export const SHARED_TYPES = ['csv', 'tsv', 'json'];

function gzipped(extensions: readonly string[]): string[] {
  return extensions.map((extension) => `${extension}.gz`);
}

function fileType(displayName: string, extensions: string[], icon: LabIcon) {
  return { name: `graphink:${displayName.toLowerCase()}`, displayName, extensions, icon };
}

function binaryType(displayName: string, extensions: string[], icon: LabIcon) {
  return { ...fileType(displayName, extensions, icon), fileFormat: 'base64' as const };
}

/** The types that JupyterLab lacks: those that the viewer opens by default, and the others. */
export function fileTypes() {
  const icon = new LabIcon({ name: 'graphink:graph', svgstr: ICON });
  const dot = ['.dot', '.gv'];
  return {
    own: Object.entries(OWN).map(([name, ends]) =>
      fileType(name, [...ends, ...gzipped(ends)], icon),
    ),
    others: [
      fileType('DOT', dot, icon),
      binaryType('Excel workbook', ['.xlsx', '.xlsm'], spreadsheetIcon),
      binaryType('Zip archive', ['.zip'], fileIcon),
      fileType('Gzipped data', gzipped([...dot, ...SHARED_TYPES.map((name) => `.${name}`)]), icon),
    ],
  };
}
