import type { Box } from '../../geometry/box-tree.js';
import type { Field, Point } from '../../model/network.js';
import { FONT_SIZE, SMALL_FONT_SIZE, textWidth } from '../drawing/labels.js';
import { type GraphLayout, NODE_HEIGHT, nodeWidth } from '../layout/layout.js';
import {
  arrowHead,
  between,
  type LinkGeometry,
  type LinkShape,
  mayShowLine,
  smoothPath,
} from '../links/shape.js';
import type { Fit, Viewport } from '../drawing/viewport.js';

export const GRAPH_FIT: Fit = { margin: 10, largestScale: 1.5 };

const LARGEST_NODE_SCALE = 1.5;
const SMALLEST_LABELLED_SCALE = 0.45;

const ARROW_LENGTH = 7;

export function graphBox({ width, height }: GraphLayout): Box {
  return { minX: 0, minY: 0, maxX: width, maxY: height };
}

/** Where a graph's nodes and links lie on the screen. */
export class GraphGeometry implements LinkGeometry {
  readonly centers: readonly Point[];
  readonly nodeScale: number;
  /** Far out, nodes are dots: their names could not be read. */
  readonly showsLabels: boolean;
  private readonly bends = new Map<number, readonly Point[]>();

  constructor(
    private readonly field: Field,
    private readonly layout: GraphLayout,
    readonly viewport: Viewport,
  ) {
    this.centers = layout.centers.map((center) => viewport.toScreen(center));
    this.nodeScale = Math.min(viewport.scale, LARGEST_NODE_SCALE);
    this.showsLabels = this.nodeScale >= SMALLEST_LABELLED_SCALE;
    for (const route of layout.routes) this.bends.set(this.keyOf(route.from, route.to), route.bends);
  }

  halfSize(agent: number): Point {
    const y = Math.max(this.showsLabels ? 6 : 1.2, (NODE_HEIGHT / 2) * this.nodeScale);
    return { x: this.showsLabels ? (nodeWidth(this.field.agents[agent].name) / 2) * this.nodeScale : y, y };
  }

  /** In a small node the name takes up the padding, to stay legible for longer. */
  fontSize(agent: number, label: string): number {
    const filling = (2 * this.halfSize(agent).x - 2) / textWidth(label, 1);
    return Math.max(FONT_SIZE * this.nodeScale, Math.min(SMALL_FONT_SIZE, filling));
  }

  get showsArrows(): boolean {
    return this.showsLabels;
  }

  mayShowLink(from: number, to: number): boolean {
    return mayShowLine(this.centers[from], this.centers[to], this.viewport);
  }

  linkShape(from: number, to: number, isTurned = false): LinkShape {
    const bends = this.bends.get(this.keyOf(from, to))?.map((bend) => this.viewport.toScreen(bend));
    const controls = bends ?? [this.arcControl(from, to)];
    const lastControl = controls.at(-1) ?? this.centers[from];
    const firstControl = controls.at(0) ?? this.centers[to];
    const start = this.borderPoint(from, firstControl);
    const tip = this.borderPoint(to, lastControl);
    const arrowLength = ARROW_LENGTH * Math.min(1.1, Math.max(0.6, this.nodeScale));
    const arrow = isTurned
      ? arrowHead(firstControl, start, arrowLength)
      : arrowHead(lastControl, tip, arrowLength);
    return { line: smoothPath(start, controls, tip), arrow };
  }

  /** An unrouted link bows, to pass beside the agents between its ends. */
  private arcControl(from: number, to: number): Point {
    const [a, b] = [this.centers[from], this.centers[to]];
    const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
    const hub = this.viewport.toScreen({ x: this.layout.width / 2, y: this.layout.height / 2 });
    if (this.layout.kind === 'ring') return between(middle, hub, 0.35);
    const isOnAxis = Math.abs(middle.x - hub.x) < 1;
    const side = (isOnAxis ? (from + to) % 2 === 0 : middle.x > hub.x) ? 1 : -1;
    return { x: middle.x + side * 0.25 * Math.abs(b.y - a.y), y: middle.y };
  }

  private borderPoint(agent: number, toward: Point): Point {
    const center = this.centers[agent];
    const half = this.halfSize(agent);
    const share = Math.min(
      (half.x + 1) / Math.abs(toward.x - center.x),
      (half.y + 1) / Math.abs(toward.y - center.y),
    );
    return between(center, toward, Math.min(1, share));
  }

  private keyOf(from: number, to: number): number {
    return from * this.centers.length + to;
  }
}
