import type { Point } from '../model/network.js';
import type { Box } from './box-tree.js';
import { Curve } from './curve.js';
import type { PackedFootprint } from './packed-footprint.js';
import type { Polygon } from './polygon.js';
import type { Side } from './sides.js';

/** Up to this many items, an insertion sort beats the built-in one, whose calls take most of a small sweep's time. */
const MOST_SORTED_BY_INSERTION = 128;
/** A share of the window's height, far above rounding. Crossings with its top and bottom must not be lost. */
const WINDOW_MARGIN = 1e-3;

/**
 * Cuts a window into vertical slabs in which no two outlines cross. Within a slab, curves are ordered by their
 * mean height, so two that coincide, or that rounding confuses, have no area between them whichever comes first.
 * One sweep is used again and again, as its curves are pooled.
 */
export class SlabSweep {
  /** The curves across the current slab, from the bottom up, each with its `height` set. */
  readonly active: Curve[] = [];
  left = 0.5;
  right = 0.5;
  /** All coordinates are relative to this point, which keeps the digits of large ones. */
  origin: Point = { x: 0, y: 0 };
  window: Box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  private readonly pool: Curve[] = [];
  private curveCount = 0;
  private leftmostFirst: Curve[] = [];
  private nextCurve = 0;
  private cuts: number[] = [];
  private nextCut = 0;
  private readonly verticals: number[] = [];

  /** Footprints' sides above the window are left out, so the caller must count only what is inside it. */
  reset(origin: Point, window: Box): void {
    this.origin = origin;
    this.window = window;
    this.curveCount = 0;
  }

  /** The polygon is relative to the origin. */
  addPolygon(owner: number, { points, size }: Polygon): void {
    for (let at = 0, before = 2 * size - 2; at < 2 * size; before = at, at += 2) {
      this.addSide(owner, points[before], points[before + 1], points[at], points[at + 1]);
    }
  }

  /** A line that encloses nothing, but that no piece reaches across. It is relative to the origin. */
  addDivider(owner: number, { from, to }: Side): void {
    if (from.x === to.x) this.verticals.push(from.x);
    this.addSide(owner, from.x, from.y, to.x, to.y);
    this.addSide(owner, to.x, to.y, from.x, from.y);
  }

  addFootprint(owner: number, { center, edges }: PackedFootprint): void {
    const { minX, minY, maxX, maxY } = this.window;
    const x = center.x - this.origin.x;
    const y = center.y - this.origin.y;
    for (let at = 0; at < edges.length; at += 5) {
      const curve = this.addSide(
        owner,
        x + edges[at],
        y + edges[at + 1],
        x + edges[at + 2],
        y + edges[at + 3],
      );
      if (!curve) continue;
      const arc = edges[at + 4];
      if (arc !== 0) curve.bend(Math.sign(arc), x, y, Math.abs(arc));
      curve.measureBetween(minX, maxX);
      if (curve.bottom > maxY) this.curveCount--;
      // Below the window a curve only opens or closes its outline, which a level one does more cheaply.
      else if (curve.top < minY) curve.setToSide(owner, curve.left, curve.top, curve.right, curve.top);
    }
  }

  /** Call it after the outlines are in, and before the first `nextSlab`. */
  findCuts(): void {
    const { minX, minY, maxX } = this.window;
    const curves = sortLeftmostFirst(this.pool.slice(0, this.curveCount));
    const cuts = [minX, maxX];
    for (let x = this.verticals.pop(); x !== undefined; x = this.verticals.pop()) {
      if (minX < x && x < maxX) cuts.push(x);
    }
    for (let at = 0; at < curves.length; at++) {
      const curve = curves[at];
      if (curve.left > minX) cuts.push(curve.left);
      if (curve.right < maxX) cuts.push(curve.right);
      for (let later = at + 1; later < curves.length && curves[later].left < curve.right; later++) {
        const other = curves[later];
        if (other.owner === curve.owner || other.bottom >= curve.top || other.top <= curve.bottom) continue;
        if (curve.top < minY && other.top < minY) continue;
        this.cutAtCrossings(curve, other, cuts);
      }
    }
    this.leftmostFirst = curves;
    this.cuts = sortCuts(cuts);
    this.active.length = this.nextCurve = this.nextCut = 0;
    this.right = minX;
  }

  /** Moves on to the next slab. False if there is none. */
  nextSlab(): boolean {
    const { cuts, active, leftmostFirst } = this;
    const left = this.right;
    while (this.nextCut < cuts.length && cuts[this.nextCut] <= left) this.nextCut++;
    if (this.nextCut === cuts.length) return false;
    const right = cuts[this.nextCut];
    while (this.nextCurve < leftmostFirst.length && leftmostFirst[this.nextCurve].left <= left) {
      active.push(leftmostFirst[this.nextCurve++]);
    }
    // An insertion sort, as the order hardly changes from one slab to the next.
    let count = 0;
    for (let next = 0; next < active.length; next++) {
      const curve = active[next];
      if (curve.right <= left) continue;
      curve.height = curve.meanHeightOver(left, right);
      let at = count++;
      for (; at > 0 && active[at - 1].height > curve.height; at--) active[at] = active[at - 1];
      active[at] = curve;
    }
    while (active.length > count) active.pop();
    this.left = left;
    this.right = right;
    return true;
  }

  /** A crossing above or below the window changes no order inside it. */
  private cutAtCrossings(curve: Curve, other: Curve, cuts: number[]): void {
    const { minX, minY, maxX, maxY } = this.window;
    let count = cuts.length;
    curve.cross(other, Math.max(minX, other.left), Math.min(maxX, curve.right, other.right), cuts);
    const margin = WINDOW_MARGIN * (maxY - minY);
    for (let at = count; at < cuts.length; at++) {
      const one = curve.heightAt(cuts[at]);
      const another = other.heightAt(cuts[at]);
      if (Math.max(one, another) >= minY - margin && Math.min(one, another) <= maxY + margin) {
        cuts[count++] = cuts[at];
      }
    }
    while (cuts.length > count) cuts.pop();
  }

  private addSide(owner: number, fromX: number, fromY: number, toX: number, toY: number): Curve | undefined {
    const { minX, maxX } = this.window;
    if (fromX === toX || Math.max(fromX, toX) <= minX || Math.min(fromX, toX) >= maxX) return undefined;
    const curve = (this.pool[this.curveCount++] ??= new Curve());
    if (fromX < toX) curve.setToSide(owner, fromX, fromY, toX, toY);
    else curve.setToSide(owner, toX, toY, fromX, fromY);
    return curve;
  }
}

function sortLeftmostFirst(curves: Curve[]): Curve[] {
  if (curves.length > MOST_SORTED_BY_INSERTION) return curves.sort((a, b) => a.left - b.left);
  for (let next = 1; next < curves.length; next++) {
    const curve = curves[next];
    let at = next;
    for (; at > 0 && curves[at - 1].left > curve.left; at--) curves[at] = curves[at - 1];
    curves[at] = curve;
  }
  return curves;
}

function sortCuts(cuts: number[]): number[] {
  if (cuts.length > MOST_SORTED_BY_INSERTION) return Array.from(new Float64Array(cuts).sort());
  for (let next = 1; next < cuts.length; next++) {
    const cut = cuts[next];
    let at = next;
    for (; at > 0 && cuts[at - 1] > cut; at--) cuts[at] = cuts[at - 1];
    cuts[at] = cut;
  }
  return cuts;
}
