import { Outline } from '../../geometry/outline.js';
import { BoxIndex, boxOfSide, distanceToSide, squareAround, type Side } from '../../geometry/sides.js';
import { areaThrough, sidesOf } from '../../language/resolve/polygons.js';
import type { Point } from '../../model/network.js';
import { placed, UP, type Placement } from './placement.js';
import type { DxfRecord } from './records.js';

/** A line this near the boundary, as a share of the boundary's width, lies on it and is shown. */
const ON_BOUNDARY = 1e-9;

/** The boundary outside which a block reference shows nothing. */
export class Clip {
  private readonly outline: Outline;
  private readonly sides: BoxIndex<Side>;

  private constructor(readonly corners: readonly Point[]) {
    this.outline = new Outline(corners);
    this.sides = new BoxIndex(sidesOf(corners), boxOfSide);
  }

  /** Nothing if the filter is switched off. `placement` is that of the block. */
  static of(filter: DxfRecord, placement: Placement): Clip | undefined {
    const points = filter.points(10);
    const box = areaThrough('rect', points);
    const corners = typeof box === 'string' ? points : box.vertices;
    if (filter.number(71, 1) === 0 || corners.length < 3) return undefined;
    // Two matrices of three rows end the filter. The first leads to the block's own coordinates.
    const [a = 1, b = 0, , x = 0, c = 0, d = 1, , y = 0] = filter.numbers(40).slice(-24);
    const toBlock: Placement = { axes: [{ x: a, y: c }, { x: b, y: d }, UP], origin: { x, y } };
    return new Clip(corners.map((corner) => placed(placement, placed(toBlock, corner))));
  }

  /** The parts of a line that are shown. It is the line itself if nothing is cut off. */
  partsOf(line: readonly Point[]): (readonly Point[])[] {
    const parts: Point[][] = [];
    let isUnbroken = false;
    let isWhole = true;
    for (const { from, to } of line.slice(1).flatMap((end, index) => this.split(line[index], end))) {
      const isShown = this.shows({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
      if (isShown && !isUnbroken) parts.push([from]);
      if (isShown) parts[parts.length - 1].push(to);
      isUnbroken = isShown;
      isWhole &&= isShown;
    }
    return isWhole ? [line] : parts;
  }

  private shows(point: Point): boolean {
    const reach = ON_BOUNDARY * (this.outline.box.maxX - this.outline.box.minX);
    const nearby = this.sides.search(squareAround(point, reach));
    return this.outline.contains(point) || nearby.some((side) => distanceToSide(side, point) <= reach);
  }

  /** A side, cut wherever it meets the boundary. */
  private split(from: Point, to: Point): Side[] {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const shares = this.sides.search(boxOfSide({ from, to })).map((side) => {
      const [ex, ey] = [side.to.x - side.from.x, side.to.y - side.from.y];
      return ((side.from.x - from.x) * ey - (side.from.y - from.y) * ex) / (dx * ey - dy * ex);
    });
    const cuts = shares.filter((share) => share > 0 && share < 1).sort((a, b) => a - b);
    const points = [from, ...cuts.map((share) => ({ x: from.x + share * dx, y: from.y + share * dy })), to];
    return sidesOf(points).slice(0, -1);
  }
}
