import type { Point } from '../model/network.js';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle in the coordinates of what is drawn. */
export interface Box extends Size {
  readonly center: Point;
}

export interface Fit {
  /** Pixels left free on each side. */
  readonly margin?: number;
  readonly largestScale?: number;
}

/** Pictures are drawn in pixels, so that strokes and labels keep their size at any zoom and any units. */
export class Viewport implements Size {
  readonly width: number;
  readonly height: number;
  private readonly ySign: number;

  constructor(
    size: Size,
    readonly center: Point,
    readonly scale: number,
    readonly yPointsUp: boolean,
  ) {
    this.width = size.width;
    this.height = size.height;
    this.ySign = yPointsUp ? -1 : 1;
  }

  static fitting(
    box: Box,
    size: Size,
    yPointsUp: boolean,
    { margin = 0, largestScale = Infinity }: Fit = {},
  ): Viewport {
    const room = (length: number): number => Math.max(1, length - 2 * margin);
    const scale = Math.min(room(size.width) / box.width, room(size.height) / box.height, largestScale);
    return new Viewport(size, box.center, Number.isFinite(scale) ? scale : 1, yPointsUp);
  }

  get visibleBox(): Box {
    return { center: this.center, width: this.width / this.scale, height: this.height / this.scale };
  }

  toScreen({ x, y }: Point): Point {
    return {
      x: this.width / 2 + (x - this.center.x) * this.scale,
      y: this.height / 2 + (y - this.center.y) * this.scale * this.ySign,
    };
  }

  toWorld({ x, y }: Point): Point {
    return {
      x: this.center.x + (x - this.width / 2) / this.scale,
      y: this.center.y + ((y - this.height / 2) / this.scale) * this.ySign,
    };
  }

  /** Whether anything within `reach` pixels of a point on the screen can be seen. */
  shows({ x, y }: Point, reach = 0): boolean {
    return x >= -reach && x <= this.width + reach && y >= -reach && y <= this.height + reach;
  }

  /** The view after its picture is magnified about the top left corner and then shifted, in pixels. */
  transformed(factor: number, shift: Point): Viewport {
    const center = this.toWorld({
      x: (this.width / 2 - shift.x) / factor,
      y: (this.height / 2 - shift.y) / factor,
    });
    return new Viewport(this, center, this.scale * factor, this.yPointsUp);
  }
}

export function boxAround(points: Iterable<Point>): Box | undefined {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  if (left > right) return undefined;
  return {
    center: { x: (left + right) / 2, y: (bottom + top) / 2 },
    width: right - left,
    height: top - bottom,
  };
}
