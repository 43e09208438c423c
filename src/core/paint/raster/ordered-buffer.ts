import type { Frame } from '../../scene/scene.js';
import { AccumulationBuffer } from './accumulation-buffer.js';

/**
 * Composites each edge over the earlier ones, as SVG shapes are, however deep the pile. Its cells
 * hold a pixel's opacity and colour × opacity.
 */
export class OrderedBuffer extends AccumulationBuffer {
  constructor(frame: Frame) {
    // Against opaque edges, no ink counts as bold.
    super(frame, true, 1);
  }

  override add(cell: number, cover: number): void {
    const { cells } = this;
    const opacity = cover * this.opacity;
    cells[cell] += opacity * (1 - cells[cell]);
    cells[cell + 1] += opacity * (this.red - cells[cell + 1]);
    cells[cell + 2] += opacity * (this.green - cells[cell + 2]);
    cells[cell + 3] += opacity * (this.blue - cells[cell + 3]);
  }

  override toPixels(): Uint8ClampedArray<ArrayBuffer> {
    const { cells, across } = this;
    const { width, height } = this.frame;
    const data = new Uint8ClampedArray(4 * width * height);
    for (let y = 0, out = 0; y < height; y++) {
      for (let x = 0, cell = this.cellAt(0, y); x < width; x++, cell += across, out += 4) {
        if (cells[cell] === 0) continue;
        for (let part = 0; part < 3; part++)
          data[out + part] = cells[cell + 1 + part] / cells[cell];
        data[out + 3] = 255 * cells[cell];
      }
    }
    return data;
  }
}
