import { messageOf } from '../../core/errors.js';
import type { Figure } from '../../core/figure/figure.js';
import { figureText } from '../../core/storage/file.js';
import { paintSvg } from '../../core/paint/svg/index.js';
import type { Camera } from '../../core/primitives/camera.js';
import type { Scene } from '../../core/scene/scene.js';
import { button, textButton } from './buttons.js';
import { html } from '../dom.js';
import { pngOf } from '../png.js';
import { viewpointOf } from '../camera/viewpoint.js';

/** What a download holds: the finished scene, never a frame of a transition. */
export interface Snapshot {
  readonly figure: Figure;
  readonly scene: Scene;
  readonly camera: Camera;
}

interface Format {
  readonly name: string;
  readonly extension: string;
  make(snapshot: Snapshot): Blob | Promise<Blob>;
}

const ARROW = 'M8 2.5v7.5M5 7l3 3l3-3M3 13h10';
const PIXEL_RATIO = 2;
const LONGEST_NAME = 60;
/** A browser may ask where to save a file before it reads it. */
const LINK_LIFE_MS = 60_000;

function figureFile({ figure, scene, camera }: Snapshot): Blob {
  const { graph, options } = figure;
  const isAwaited = [...graph.nodes, ...graph.edges].some(
    ({ name, column }) =>
      !column && options.tooltip !== false && (options.tooltip?.includes(name) ?? true),
  );
  if (isAwaited) throw new Error('the attributes have yet to arrive from the kernel.');
  // With a type of JSON, some browsers would add their own extension.
  const type = 'application/octet-stream';
  return new Blob([figureText({ ...figure, camera: viewpointOf(camera, scene) })], { type });
}

const FORMATS: readonly Format[] = [
  {
    name: 'SVG image',
    extension: 'svg',
    make: ({ scene, camera }) =>
      new Blob([paintSvg(scene, PIXEL_RATIO, camera)], { type: 'image/svg+xml' }),
  },
  {
    name: 'PNG image',
    extension: 'png',
    make: ({ scene, camera }) => pngOf(scene, PIXEL_RATIO, camera),
  },
  { name: 'graphink file', extension: 'graphink', make: figureFile },
];

function fileName({ options }: Figure, { extension }: Format): string {
  const words = options.title?.slice(0, LONGEST_NAME).match(/[\p{L}\p{M}\p{N}]+/gu);
  return `${words?.join('-') ?? 'network'}.${extension}`;
}

/** The link is in the page while it is clicked, since VS Code saves only what it sees clicked. */
function save(file: Blob, name: string, parent: Element): void {
  const link = html('a', 'link');
  link.href = URL.createObjectURL(file);
  link.download = name;
  parent.append(link);
  link.click();
  link.remove();
  setTimeout(URL.revokeObjectURL.bind(URL, link.href), LINK_LIFE_MS);
}

/** A button that opens a list of formats in which to save what `takeSnapshot` gives. It needs no kernel. */
export function downloadMenu(takeSnapshot: () => Snapshot): HTMLElement {
  const problem = html('div', 'problem');
  const list = html('div', 'formats', ...FORMATS.map(choice), problem);
  const opener = button('Download', ARROW, () => setOpen(Boolean(list.hidden)));
  const menu = html('div', 'download', opener, list);

  function setOpen(isOpen: boolean): void {
    if (!isOpen && list.matches(':focus-within')) opener.focus();
    list.hidden = !isOpen;
    opener.setAttribute('aria-expanded', String(isOpen));
    problem.textContent = '';
  }

  async function download(format: Format): Promise<void> {
    try {
      const snapshot = takeSnapshot();
      save(await format.make(snapshot), fileName(snapshot.figure, format), menu);
      setOpen(false);
    } catch (error) {
      problem.textContent = `Not saved: ${messageOf(error)}`;
    }
  }

  function choice(format: Format): HTMLElement {
    return textButton('button', format.name, () => void download(format));
  }

  list.setAttribute('role', 'group');
  list.setAttribute('aria-label', 'Download as');
  problem.setAttribute('aria-live', 'polite');
  menu.addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false));
  // Safari gives a clicked button no focus, and the list would close before the click ends.
  menu.addEventListener('mousedown', (event) => {
    event.preventDefault();
    opener.focus();
  });
  menu.addEventListener('focusout', ({ relatedTarget }) => {
    if (!menu.contains(relatedTarget as Node | null)) setOpen(false);
  });
  setOpen(false);
  return menu;
}
