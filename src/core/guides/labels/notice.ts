/** Says how many of the labels that the user asked for are missing: on screen, or as a warning. */
import { overlap } from '../../primitives/box.js';
import type { Graphic } from '../../primitives/graphic.js';
import type { Layer } from '../../scene/layer.js';
import type { Box, Frame, Scene } from '../../scene/scene.js';
import { captionGraphic } from './caption.js';
import { lettering } from './label-box.js';

/** In pixels. */
const SIZE = 10;
const MARGIN = 4;

interface Notice extends Graphic {
  readonly leftOut: number;
}

function isNotice(graphic: Graphic): graphic is Notice {
  return 'leftOut' in graphic;
}

function sentence(leftOut: number): string {
  return `No room for ${leftOut} of the labels asked for.`;
}

/** The lowest free place at either side of the plot. */
function placeFor({ width, height }: Frame, plot: Box, taken: readonly Box[]): Box {
  const bottom = plot.y + plot.height - height - MARGIN;
  const sides = [plot.x + MARGIN, plot.x + plot.width - width - MARGIN];
  for (let y = bottom; y >= plot.y; y -= height) {
    const boxes = sides.map((x) => ({ x, y, width, height }));
    const free = boxes.find((box) => !taken.some((other) => overlap(box, other)));
    if (free) return free;
  }
  return { x: sides[0], y: bottom, width, height };
}

export function noticeGraphic(
  { plot, theme }: Scene,
  leftOut: number,
  labels: readonly Graphic[],
): Notice {
  const words = lettering([sentence(leftOut)], SIZE, theme.muted);
  const taken = labels.flatMap(({ box }) => box ?? []);
  const spot = { ...placeFor(words, plot, taken), anchor: 'start' } as const;
  return { ...captionGraphic(words, spot, theme.background), leftOut };
}

/** `scene` as a file shows it. Painting it calls `warn` in place of drawing the notice. */
export function withoutNotice(scene: Scene, warn: (message: string) => void): Scene {
  const quiet = (layer: Layer): Layer => {
    if (layer.primitive !== 'graphic') return layer;
    return {
      ...layer,
      rows(...view) {
        const rows = layer.rows(...view);
        for (const { leftOut } of rows.filter(isNotice)) {
          warn(
            `${sentence(leftOut)} Use a larger \`width\` and \`height\`, smaller labels, or fewer.`,
          );
        }
        return rows.filter((row) => !isNotice(row));
      },
    };
  };
  return { ...scene, layers: scene.layers.map(quiet) };
}
