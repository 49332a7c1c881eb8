import type { Point } from '../../model/network.js';
import { pair } from '../drawing/markup.js';
import type { Viewport } from '../drawing/viewport.js';

export interface LinkShape {
  readonly line: string;
  readonly arrow: string;
}

/** Where links lie on the screen, in the graph or on a map. */
export interface LinkGeometry {
  readonly viewport: Viewport;
  readonly showsArrows: boolean;
  /** False only if the link surely cannot be seen. */
  mayShowLink(from: number, to: number): boolean;
  /** A turned link has the same line, and its arrow at the start. */
  linkShape(from: number, to: number, isTurned?: boolean): LinkShape;
}

export function mayShowLine(a: Point, b: Point, viewport: Viewport): boolean {
  return viewport.shows(between(a, b, 0.5), Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)));
}

export function arrowHead(behind: Point, tip: Point, length: number): string {
  const distance = Math.hypot(tip.x - behind.x, tip.y - behind.y) || 1;
  const base = between(tip, behind, length / distance);
  const wing = { x: (tip.y - base.y) * 0.42, y: (base.x - tip.x) * 0.42 };
  const corners = [1, -1].map((side) => pair({ x: base.x + side * wing.x, y: base.y + side * wing.y }));
  return `M${pair(tip)}L${corners.join('L')}Z`;
}

/** A curve that leans to each control point in turn. */
export function smoothPath(start: Point, controls: readonly Point[], end: Point): string {
  if (controls.length === 0) return `M${pair(start)}L${pair(end)}`;
  const pieces = controls.map((control, index) => {
    const next = controls.at(index + 1);
    return `Q${pair(control)} ${pair(next ? between(control, next, 0.5) : end)}`;
  });
  return `M${pair(start)}${pieces.join('')}`;
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}
