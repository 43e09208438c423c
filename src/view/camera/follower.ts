import { FITTED, type Camera } from '../../core/primitives/camera.js';

/** Moves finished pictures with the camera, at no cost, until they are drawn again. */
export class Follower {
  private drawn = FITTED;
  private current = FITTED;

  /** The transforms of `layers` must have their origin at the view's top left corner. */
  constructor(private readonly layers: readonly ElementCSSInlineStyle[]) {}

  /** The layers now hold what `camera` shows. */
  drawnFor(camera: Camera): void {
    this.drawn = camera;
    this.follow(this.current);
  }

  follow(camera: Camera): void {
    this.current = camera;
    const scale = camera.zoom / this.drawn.zoom;
    const x = camera.panX - scale * this.drawn.panX;
    const y = camera.panY - scale * this.drawn.panY;
    const isInPlace = scale === 1 && x === 0 && y === 0;
    for (const { style } of this.layers) {
      style.transform = isInPlace ? '' : `translate(${x}px, ${y}px) scale(${scale})`;
      // Without this, text would be drawn afresh at each step.
      style.willChange = isInPlace ? '' : 'transform';
    }
  }
}
