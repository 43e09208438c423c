import type { Core, EdgeSingular } from 'cytoscape';
import { arrowCorners } from '../../core/primitives/path/spline.js';

/** The parts of Cytoscape's renderer that are replaced here. They belong to one instance. */
interface Renderer {
  arrowShapes: { triangle: { gap(): number } };
  drawArrowhead(
    context: CanvasRenderingContext2D,
    edge: EdgeSingular,
    end: string,
    x: number,
    y: number,
    angle: number,
    opacity?: number,
  ): void;
}

/**
 * Draws each arrow as the other painters do, from the end of its line to its tip. Cytoscape's own
 * arrow erases what lies under it, and on a curve has an angle and a base that no style sets.
 */
export function drawArrowsAsRouted(cy: Core): void {
  const renderer = (cy as Core & { renderer(): Renderer }).renderer();
  renderer.arrowShapes.triangle.gap = () => 0;
  renderer.drawArrowhead = (context, edge, end, x, y, _angle, opacity = 1) => {
    if (end !== 'target' || edge.data('target-arrow-shape') === 'none') return;
    const [dx, dy]: number[] = [edge.data('arrowX'), edge.data('arrowY')];
    const arrow = { x: x + dx, y: y + dy, length: Math.hypot(dx, dy) };
    const { globalAlpha } = context;
    context.globalAlpha *= opacity;
    context.fillStyle = edge.data('line-color');
    context.beginPath();
    for (const corner of arrowCorners({ points: [x, y], arrow })) context.lineTo(...corner);
    context.fill();
    context.globalAlpha = globalAlpha;
  };
}
