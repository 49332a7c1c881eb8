import type { Footprint } from '../../geometry/footprint.js';
import type { Point } from '../../model/network.js';
import { pair, pixels } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';

/** A corner that is fewer pixels than this from the last one cannot be seen, and is left out. */
const FINEST_DETAIL = 1.2;

/** Path data for a line through these points of the plane. */
export function linePath(points: readonly Point[], viewport: Viewport): string {
  let last = viewport.toScreen(points[0]);
  let path = `M${pair(last)}`;
  for (let index = 1; index < points.length; index++) {
    const next = viewport.toScreen(points[index]);
    if (index < points.length - 1 && isTooFine(last, next)) continue;
    path += `L${pair(next)}`;
    last = next;
  }
  return path;
}

export function polygonPath(vertices: readonly Point[], viewport: Viewport): string {
  return `${linePath(vertices, viewport)}Z`;
}

/** Counter-clockwise, as `circlePath` is, so that in one path they add up and do not cancel. */
export function footprintPath({ center, lobes }: Footprint, viewport: Viewport): string {
  const origin = viewport.toScreen(center);
  const { scale } = viewport;
  let path = '';
  for (const lobe of lobes) {
    const placed = lobe.map(({ x, y }) => ({ x: origin.x + x * scale, y: origin.y - y * scale }));
    let last = placed[placed.length - 1];
    path += `M${pair(last)}`;
    placed.forEach((corner, index) => {
      if (isTooFine(last, corner)) return;
      const { arc } = lobe[index];
      path += (arc === 0 ? 'L' : arcCommand(arc * scale)) + pair(corner);
      last = corner;
    });
    path += 'Z';
  }
  return path;
}

export function circlePath({ x, y }: Point, radius: number): string {
  const [left, right] = [pair({ x: x - radius, y }), pair({ x: x + radius, y })];
  return `M${left}${arcCommand(radius)}${right}${arcCommand(radius)}${left}Z`;
}

/** The point on the screen that lies so many pixels from another, along a bearing. */
export function along({ x, y }: Point, bearing: number, distance: number): Point {
  const radians = (bearing * Math.PI) / 180;
  return { x: x + distance * Math.sin(radians), y: y - distance * Math.cos(radians) };
}

/** Clockwise for a negative radius. */
function arcCommand(radius: number): string {
  const size = pixels(Math.abs(radius));
  return `A${size} ${size} 0 0 ${Number(radius < 0)} `;
}

function isTooFine(a: Point, b: Point): boolean {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y) < FINEST_DETAIL;
}
