import type { Box } from '../../geometry/box-tree.js';
import type { Point } from '../../model/network.js';

export interface Size {
  readonly width: number;
  readonly height: number;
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
    const [width, height] = [box.maxX - box.minX, box.maxY - box.minY];
    const scale = Math.min(room(size.width) / width, room(size.height) / height, largestScale);
    const center = { x: box.minX + width / 2, y: box.minY + height / 2 };
    return new Viewport(size, center, Number.isFinite(scale) ? scale : 1, yPointsUp);
  }

  get visibleBox(): Box {
    return this.boxAt(this.center);
  }

  /** What would be visible with this point in the middle. */
  boxAt({ x, y }: Point): Box {
    const [across, down] = [this.width / this.scale / 2, this.height / this.scale / 2];
    return { minX: x - across, minY: y - down, maxX: x + across, maxY: y + down };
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
