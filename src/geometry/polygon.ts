import type { Box } from './box-tree.js';

/**
 * A counter-clockwise polygon that is cut down in place and reused. Cutting a concave one may leave sides
 * that run there and back, which add no area.
 */
export class Polygon {
  size = 0;
  /** x and y of each vertex in turn. */
  points = new Float64Array(32);
  private spare = new Float64Array(32);

  push(x: number, y: number): void {
    if (this.points.length < 2 * this.size + 2) {
      const grown = new Float64Array(2 * this.points.length);
      grown.set(this.points);
      this.points = grown;
    }
    this.points[2 * this.size] = x;
    this.points[2 * this.size++ + 1] = y;
  }

  copy(source: Polygon): void {
    if (this.points.length < 2 * source.size) this.points = new Float64Array(source.points.length);
    for (let at = 0; at < 2 * source.size; at++) this.points[at] = source.points[at];
    this.size = source.size;
  }

  setToBox({ minX, minY, maxX, maxY }: Box): void {
    this.size = 0;
    this.push(minX, minY);
    this.push(maxX, minY);
    this.push(maxX, maxY);
    this.push(minX, maxY);
  }

  clipToBox(box: Box): void {
    this.clip(-1, 0, -box.minX);
    this.clip(0, -1, -box.minY);
    this.clip(1, 0, box.maxX);
    this.clip(0, 1, box.maxY);
  }

  /** Keeps the part where a·x + b·y ≤ limit (Sutherland and Hodgman). Says whether it cut anything off. */
  clip(a: number, b: number, limit: number): boolean {
    const { points, size } = this;
    if (size === 0) return false;
    if (this.spare.length < 4 * size) this.spare = new Float64Array(8 * size);
    const kept = this.spare;
    let length = 0;
    let hasCut = false;
    let fromX = points[2 * size - 2];
    let fromY = points[2 * size - 1];
    let fromExcess = a * fromX + b * fromY - limit;
    for (let at = 0; at < 2 * size; at += 2) {
      const x = points[at];
      const y = points[at + 1];
      const excess = a * x + b * y - limit;
      if (excess > 0 !== fromExcess > 0) {
        // Measured from the nearer end, so that a far vertex costs no digits.
        const isNearer = Math.abs(excess) < Math.abs(fromExcess);
        const share = (isNearer ? excess : fromExcess) / (fromExcess - excess);
        kept[length++] = (isNearer ? x : fromX) + share * (x - fromX);
        kept[length++] = (isNearer ? y : fromY) + share * (y - fromY);
      }
      if (excess > 0) {
        hasCut = true;
      } else {
        kept[length++] = x;
        kept[length++] = y;
      }
      fromX = x;
      fromY = y;
      fromExcess = excess;
    }
    if (!hasCut) return false;
    this.spare = points;
    this.points = kept;
    this.size = length / 2;
    return true;
  }

  /** The area of the bounding box. */
  boxArea(): number {
    const { points } = this;
    let minX = Infinity;
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let at = 0; at < 2 * this.size; at += 2) {
      minX = Math.min(minX, points[at]);
      maxX = Math.max(maxX, points[at]);
      minY = Math.min(minY, points[at + 1]);
      maxY = Math.max(maxY, points[at + 1]);
    }
    return (maxX - minX) * (maxY - minY);
  }

  /** Errs toward true: it is enough that both a side's box and its line come that close. */
  hasSideWithin(x: number, y: number, distance: number): boolean {
    const { points, size } = this;
    for (let at = 0, before = 2 * size - 2; at < 2 * size; before = at, at += 2) {
      const fromX = points[before] - x;
      const fromY = points[before + 1] - y;
      const toX = points[at] - x;
      const toY = points[at + 1] - y;
      if (Math.min(fromX, toX) > distance || Math.max(fromX, toX) < -distance) continue;
      if (Math.min(fromY, toY) > distance || Math.max(fromY, toY) < -distance) continue;
      const doubleArea = fromX * (toY - fromY) - fromY * (toX - fromX);
      if (!(doubleArea ** 2 > distance ** 2 * ((toX - fromX) ** 2 + (toY - fromY) ** 2))) return true;
    }
    return false;
  }

  /** For a point that is clear of the sides. */
  windsAround(x: number, y: number): boolean {
    const { points, size } = this;
    let winding = 0;
    for (let at = 0, before = 2 * size - 2; at < 2 * size; before = at, at += 2) {
      const fromY = points[before + 1] - y;
      const toY = points[at + 1] - y;
      if (fromY > 0 === toY > 0) continue;
      const isToTheLeft = (points[before] - x) * toY > fromY * (points[at] - x);
      if (isToTheLeft === toY > 0) winding += isToTheLeft ? 1 : -1;
    }
    return winding > 0;
  }

  liesInDisk(centerX: number, centerY: number, radius: number): boolean {
    for (let at = 0; at < 2 * this.size; at += 2) {
      const dx = this.points[at] - centerX;
      const dy = this.points[at + 1] - centerY;
      if (dx * dx + dy * dy > radius * radius) return false;
    }
    return true;
  }
}
