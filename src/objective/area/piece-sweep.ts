import type { Box } from '../../geometry/box-tree.js';
import type { Curve } from '../../geometry/curve.js';
import type { PackedFootprint } from '../../geometry/packed-footprint.js';
import type { Outline } from '../../geometry/outline.js';
import { Polygon } from '../../geometry/polygon.js';
import type { Side } from '../../geometry/sides.js';
import { SlabSweep } from '../../geometry/slab-sweep.js';
import type { Point } from '../../model/network.js';
import type { Ground } from './ground.js';

/** `owners` are those of the outlines that hold the piece, ascending. The list is reused. */
export type PieceVisitor = (owners: readonly number[], area: number, weight: number) => void;

/** The part of a slab between two curves, which may be arcs. */
export interface Trapezoid {
  readonly left: number;
  readonly right: number;
  readonly bottom: Curve;
  readonly top: Curve;
}

// Owners from 0 up are the caller's. Zone z has the owner FIRST_ZONE − z.
const REGION = -1;
const MASK = -2;
const FIRST_ZONE = -3;

/** Cuts the ground in a window into pieces, each inside the same outlines and of one weight. */
export class PieceSweep {
  private readonly slabs = new SlabSweep();
  private readonly polygon = new Polygon();
  private readonly owners: number[] = [];
  private readonly zones: number[] = [];
  private hasMask = false;
  /** Which of the slab's curves is the top of the piece being visited. */
  private top = 0;

  constructor(private readonly ground: Ground) {}

  /** The window is relative to the origin. */
  start(origin: Point, window: Box): void {
    const { slabs, ground, polygon } = this;
    slabs.reset(origin, window);
    this.hasMask = false;
    if (ground.region) ground.region.cut(window, origin, polygon);
    else polygon.setToBox(window);
    slabs.addPolygon(REGION, polygon);
    if (ground.weights.length === 0) return;
    for (const { zone, outline } of ground.zonesIn(shiftBox(window, origin))) {
      this.addOutline(FIRST_ZONE - zone, outline);
    }
  }

  /** Only the pieces inside this footprint will be visited. The window is relative to its centre. */
  startWithin(footprint: PackedFootprint, window: Box): void {
    this.start(footprint.center, window);
    this.slabs.addFootprint(MASK, footprint);
    this.hasMask = true;
  }

  addFootprint(owner: number, footprint: PackedFootprint): void {
    this.slabs.addFootprint(owner, footprint);
  }

  /** Outlines with one owner must not cross. Inside two of them is outside, as in a hole. */
  addOutline(owner: number, outline: Outline): void {
    outline.cut(this.slabs.window, this.slabs.origin, this.polygon);
    this.slabs.addPolygon(owner, this.polygon);
  }

  /** Pieces end at this line, which is relative to the origin. Its owner must be its own, and is never reported. */
  addDivider(owner: number, line: Side): void {
    this.slabs.addDivider(owner, line);
  }

  visitAll(visit: PieceVisitor): void {
    this.findSlabs();
    while (this.visitNextSlab(visit));
  }

  /** For a caller that pauses between slabs: call this, and then `visitNextSlab` until it gives false. */
  findSlabs(): void {
    this.slabs.findCuts();
  }

  visitNextSlab(visit: PieceVisitor): boolean {
    const { slabs, owners, zones } = this;
    if (!slabs.nextSlab()) return false;
    const curves = slabs.active;
    const width = slabs.right - slabs.left;
    let isInRegion = false;
    let isInMask = !this.hasMask;
    for (let at = 0; at < curves.length; at++) {
      const { owner, height } = curves[at];
      if (isInRegion && isInMask && height > curves[at - 1].height) {
        this.top = at;
        const weight = zones.length === 0 ? 1 : this.ground.weights[zones[zones.length - 1]];
        visit(owners, width * (height - curves[at - 1].height), weight);
      }
      if (owner >= 0) toggle(owners, owner);
      else if (owner === REGION) isInRegion = !isInRegion;
      else if (owner === MASK) isInMask = !isInMask;
      else toggle(zones, FIRST_ZONE - owner);
    }
    // What was left out above the window leaves outlines open.
    while (owners.length > 0) owners.pop();
    while (zones.length > 0) zones.pop();
    return true;
  }

  /** The piece that is being visited, relative to the origin. */
  trapezoid(): Trapezoid {
    const { active, left, right } = this.slabs;
    return { left, right, bottom: active[this.top - 1], top: active[this.top] };
  }

  /** A point inside the piece that is being visited. */
  pointInPiece(): Point {
    const { active, left, right, origin } = this.slabs;
    const x = (left + right) / 2;
    const y = (active[this.top - 1].heightAt(x) + active[this.top].heightAt(x)) / 2;
    return { x: origin.x + x, y: origin.y + y };
  }
}

export function shiftBox({ minX, minY, maxX, maxY }: Box, { x, y }: Point): Box {
  return { minX: minX + x, minY: minY + y, maxX: maxX + x, maxY: maxY + y };
}

function toggle(ascending: number[], item: number): void {
  let at = ascending.length;
  while (at > 0 && ascending[at - 1] > item) at--;
  if (at > 0 && ascending[at - 1] === item) {
    for (; at < ascending.length; at++) ascending[at - 1] = ascending[at];
    ascending.pop();
    return;
  }
  for (let later = ascending.length; later > at; later--) ascending[later] = ascending[later - 1];
  ascending[at] = item;
}
