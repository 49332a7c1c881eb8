import type { Point } from '../../model/network.js';
import {
  arrowHead,
  between,
  type LinkGeometry,
  type LinkShape,
  mayShowLine,
  smoothPath,
} from '../links/shape.js';
import type { Viewport } from '../drawing/viewport.js';

/** A link stops this many pixels short of a marker. */
const CLEARANCE = 7;
/** A slight bow tells a link from a wall, and from another link along the same line. */
const BOW = 0.12;
const ARROW_LENGTH = 7;

/** Where the links lie on a map: between the agents that have a place. */
export class MapLinkGeometry implements LinkGeometry {
  readonly showsArrows = true;
  private readonly centers: readonly (Point | undefined)[];

  constructor(
    places: readonly (Point | undefined)[],
    readonly viewport: Viewport,
  ) {
    this.centers = places.map((place) => place && viewport.toScreen(place));
  }

  mayShowLink(from: number, to: number): boolean {
    const [a, b] = [this.centers[from], this.centers[to]];
    return a !== undefined && b !== undefined && mayShowLine(a, b, this.viewport);
  }

  linkShape(from: number, to: number, isTurned = false): LinkShape {
    const [a, b] = [this.centers[from], this.centers[to]];
    if (!a || !b) return { line: '', arrow: '' };
    const length = Math.hypot(b.x - a.x, b.y - a.y);
    const control = { x: (a.x + b.x) / 2 + BOW * (b.y - a.y), y: (a.y + b.y) / 2 - BOW * (b.x - a.x) };
    const [start, tip] = [a, b].map((end) => between(end, control, Math.min(0.5, (2 * CLEARANCE) / length)));
    const arrow = arrowHead(control, isTurned ? start : tip, Math.min(ARROW_LENGTH, length / 3));
    return { line: smoothPath(start, [control], tip), arrow };
  }
}
