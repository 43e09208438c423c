/**
 * Writes Python's share of the table in src/core/figure/channels.ts: _channels.py, and the channels'
 * keywords and their descriptions in `draw`. With `--check`, it fails if they are out of date.
 */
import { readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const WIDTH = 99;

const urlOf = (name) => new URL(`../${name}`, import.meta.url);
const read = (name) => readFileSync(urlOf(name), 'utf8').replaceAll('\r\n', '\n');
const snakeCase = (name) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

const { code } = transformSync(read('src/core/figure/channels.ts'), { loader: 'ts' });
const { CHANNELS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

function setterOf(name, { part, plural }) {
  const onLabels = part === 'label' && name !== 'label';
  const noun = onLabels ? snakeCase(name).replace('label_', '') : snakeCase(name);
  return `${onLabels ? 'labels.' : ''}set_${plural ?? `${noun}s`}`;
}

const channels = Object.entries(CHANNELS).flatMap(([target, table]) =>
  Object.entries(table).map(([name, channel]) => ({
    ...channel,
    target,
    name,
    keyword: `${target.slice(0, -1)}_${snakeCase(name)}`,
    setter: setterOf(name, channel),
  })),
);

function labelsLast(some) {
  return some.toSorted((a, b) => (a.part === 'label') - (b.part === 'label'));
}

function table() {
  const rows = channels.map(
    ({ keyword, target, name, setter }) =>
      `    "${keyword}": ("${target}", "${name}", "${setter}"),\n`,
  );
  return `"""Each channel's keyword, target, name and setter. Written by scripts/channels.mjs."""

KEYWORDS = {
${rows.join('')}}
`;
}

function parameters() {
  return Object.keys(CHANNELS)
    .flatMap((target) => labelsLast(channels.filter((channel) => channel.target === target)))
    .map(({ keyword }) => `    ${keyword}: Channel = None,\n`)
    .join('');
}

/** One entry under "Args:". */
function wrapped(text) {
  const lines = [' '.repeat(7)];
  for (const word of text.split(' ')) {
    if (lines.at(-1).length + 1 + word.length > WIDTH) lines.push(' '.repeat(11));
    lines[lines.length - 1] += ` ${word}`;
  }
  return `${lines.join('\n')}\n`;
}

function descriptions() {
  const keywords = new Map();
  for (const { description, keyword } of labelsLast(channels)) {
    keywords.set(description, [...(keywords.get(description) ?? []), keyword]);
  }
  return [...keywords].map(([text, names]) => wrapped(`${names.join(', ')}: ${text}`)).join('');
}

function replaced(text, pattern, write) {
  if (!pattern.test(text)) throw new Error(`Nothing in _draw.py matches ${pattern}.`);
  return text.replace(pattern, write);
}

function draw(text) {
  const signed = replaced(text, /(?:^ {4}\w+: Channel = None,\n)+/m, parameters);
  return replaced(signed, /(?:^ {8}(?:node|edge)_.*\n(?: {12}.*\n)*)+/m, descriptions);
}

const DRAW = 'python/graphink/_draw.py';
const files = { 'python/graphink/_channels.py': table(), [DRAW]: draw(read(DRAW)) };
for (const [name, text] of Object.entries(files)) {
  if (!process.argv.includes('--check')) writeFileSync(urlOf(name), text);
  else if (read(name) !== text) {
    console.error(`${name} is out of date. Run \`node scripts/channels.mjs\`.`);
    process.exitCode = 1;
  }
}
