import type { AccumulationBuffer } from './accumulation-buffer.js';
import { Piece, THIN, thinLine, wideLine } from './strokes.js';
import { misses } from './surface.js';

/** How far, in pixels, a curve may stray from the pieces that stand for it. */
const FLATNESS = 0.15;
const MOST_HALVINGS = 24;

/** Strokes and gaps in turn, an even number of them, in device pixels. */
export interface Dashes {
  readonly lengths: readonly number[];
  readonly period: number;
}

/** Flattens, clips and dashes lines, so that the work is in proportion to what shows. */
export class Pen {
  private readonly piece = new Piece();
  private dashes?: Dashes;
  private travelled = 0.5;
  /** The stretch of the current line that shows, as shares of its length. */
  private enters = 0.5;
  private leaves = 0.5;

  constructor(private readonly accumulator: AccumulationBuffer) {}

  begin(width: number, dashes: Dashes | undefined): void {
    this.piece.width = width;
    this.dashes = dashes;
    this.travelled = 0;
    this.join(0, 0, 0, 0);
  }

  line(x0: number, y0: number, x1: number, y1: number): void {
    const dx = x1 - x0;
    const dy = y1 - y0;
    this.enters = 0;
    this.leaves = 1;
    this.clip(x0, dx, this.accumulator.frame.width);
    this.clip(y0, dy, this.accumulator.frame.height);
    if (this.dashes) this.dash(x0, y0, dx, dy, this.dashes);
    else this.stroke(x0, y0, dx, dy, this.enters, this.leaves);
  }

  /** A parabola with the control point (cx, cy). */
  curve(
    x0: number,
    y0: number,
    cx: number,
    cy: number,
    x1: number,
    y1: number,
    halvings = 0,
  ): void {
    const [left, right] = [Math.min(x0, cx, x1), Math.max(x0, cx, x1)];
    const [top, bottom] = [Math.min(y0, cy, y1), Math.max(y0, cy, y1)];
    if (misses(this.accumulator.frame, left, top, right, bottom, this.piece.width + 1)) {
      if (!this.dashes) return;
      const polygon = Math.hypot(cx - x0, cy - y0) + Math.hypot(x1 - cx, y1 - cy);
      this.travelled += (2 * Math.hypot(x1 - x0, y1 - y0) + polygon) / 3;
      return;
    }
    const midX = (x0 + 2 * cx + x1) / 4;
    const midY = (y0 + 2 * cy + y1) / 4;
    if ((midX - cx) ** 2 + (midY - cy) ** 2 > FLATNESS ** 2 && halvings < MOST_HALVINGS) {
      this.curve(x0, y0, (x0 + cx) / 2, (y0 + cy) / 2, midX, midY, halvings + 1);
      this.curve(midX, midY, (cx + x1) / 2, (cy + y1) / 2, x1, y1, halvings + 1);
    } else {
      this.join(cx - x0, cy - y0, x1 - cx, y1 - cy);
      this.line(x0, y0, x1, y1);
    }
  }

  private join(startX: number, startY: number, endX: number, endY: number): void {
    const { piece } = this;
    piece.startX = startX;
    piece.startY = startY;
    piece.endX = endX;
    piece.endY = endY;
  }

  /** Liang and Barsky's clipping, on one axis. */
  private clip(start: number, change: number, size: number): void {
    const margin = Math.max(THIN, this.piece.width);
    const end = start + change;
    if (start >= -margin && end >= -margin && start <= size + margin && end <= size + margin)
      return;
    const low = (-margin - start) / change;
    const high = (size + margin - start) / change;
    this.enters = Math.max(this.enters, Math.min(low, high));
    this.leaves = Math.min(this.leaves, Math.max(low, high));
  }

  private dash(x: number, y: number, dx: number, dy: number, { lengths, period }: Dashes): void {
    const { travelled, enters, leaves } = this;
    const { startX, startY, endX, endY } = this.piece;
    const length = Math.sqrt(dx * dx + dy * dy);
    this.travelled += length;
    if (!(enters < leaves)) return;
    // Distances count from where the line enters, which keeps them small at any zoom.
    const shown = (leaves - enters) * length;
    let distance = -((travelled + enters * length) % period);
    for (let index = 0; distance < shown; index = (index + 2) % lengths.length) {
      const from = enters + distance / length;
      const to = from + lengths[index] / length;
      const starts = from < 0 ? 1 : 0;
      const ends = to > 1 ? 1 : 0;
      this.join(starts * startX, starts * startY, ends * endX, ends * endY);
      this.stroke(x, y, dx, dy, Math.max(enters, from), Math.min(leaves, to));
      distance += lengths[index] + lengths[index + 1];
    }
  }

  private stroke(x: number, y: number, dx: number, dy: number, from: number, to: number): void {
    if (!(from < to)) return;
    const { piece } = this;
    piece.x0 = x + from * dx;
    piece.y0 = y + from * dy;
    piece.x1 = x + to * dx;
    piece.y1 = y + to * dy;
    if (piece.width > THIN) wideLine(this.accumulator, piece);
    else thinLine(this.accumulator, piece);
  }
}
