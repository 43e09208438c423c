/** One HTML file that holds a Figure, the code that shows it, and a still. It needs no DOM. */
import { toHex } from '../../core/color/color.js';
import type { Figure, Options } from '../../core/figure/figure.js';
import { figureText } from '../../core/storage/file.js';
import { markup } from '../../core/paint/svg/markup.js';
import { graphic } from '../../core/primitives/graphic.js';
import { DARK, fileTheme, type Theme } from '../../core/style/theme.js';
import { FIGURE_ID, PICTURE_ID } from './ids.js';

export interface Script {
  /** A module that calls `showPage`. The build keeps `</script` and `<!--` out of it. */
  readonly code: string;
  /** The SHA-256 of the code, in base 64. */
  readonly digest: string;
}

/** No other script runs, and nothing is fetched. The view and Cytoscape add style sheets. */
function policy({ digest }: Script): string {
  return [
    "default-src 'none'",
    `script-src 'sha256-${digest}'`,
    "style-src 'unsafe-inline'",
    'img-src data:',
    'worker-src blob:',
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

function scheme({ dark, background }: Theme): string {
  return `html { color-scheme: ${dark ? 'dark' : 'light'}; background: ${toHex(background)} }`;
}

/** The view takes its theme from the page behind it. */
function styleSheet({ theme = 'auto' }: Options): string {
  return [
    scheme(fileTheme({ theme })),
    ...(theme === 'auto' ? [`@media (prefers-color-scheme: dark) { ${scheme(DARK)} }`] : []),
    'body { margin: 0 }',
    'noscript > svg { display: block; max-width: 100%; height: auto; margin: auto }',
  ].join('\n');
}

/** Without a `<`, no text can end the element that holds it. */
function inert(json: string): string {
  return json.replaceAll('<', '\\u003c');
}

/** `still` is the picture as SVG, for readers whose browser runs no script. */
export function writePage(figure: Figure, still: string, script: Script): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy(script)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${markup(graphic('title', {}, [figure.options.title || 'Network diagram']))}
<link rel="icon" href="data:,">
<style>
${styleSheet(figure.options)}
</style>
</head>
<body>
<main id="${PICTURE_ID}"><noscript>${still}</noscript></main>
<script type="application/json" id="${FIGURE_ID}">${inert(figureText(figure))}</script>
<script type="module">${script.code}</script>
</body>
</html>
`;
}
