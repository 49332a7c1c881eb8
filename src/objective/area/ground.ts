import type { Box } from '../../geometry/box-tree.js';
import { type Outline, outlineOf } from '../../geometry/outline.js';
import { BoxIndex, squareAround } from '../../geometry/sides.js';
import type { Field, Point } from '../../model/network.js';

/** The region and the zones that have weights: where area counts, and how many times. */
export class Ground {
  readonly region?: Outline;
  readonly weights: readonly number[];
  private readonly zones: BoxIndex<{ zone: number; outline: Outline }>;

  constructor({ region, zones = [] }: Field) {
    this.region = region && outlineOf(region.vertices);
    const weighted = zones.filter((zone) => !zone.unweighted);
    this.weights = weighted.map((zone) => zone.weight);
    const outlines = weighted.map(({ vertices }, zone) => ({ zone, outline: outlineOf(vertices) }));
    this.zones = new BoxIndex(outlines, ({ outline }) => outline.box);
  }

  /** What the point's area counts, were it in no obstacle: 0 outside the region. */
  weightAt(point: Point): number {
    if (this.region && !this.region.contains(point)) return 0;
    const holding = this.zonesIn(squareAround(point, 0)).filter(({ outline }) => outline.contains(point));
    return holding.length === 0
      ? 1
      : this.weights[holding.reduce((last, { zone }) => Math.max(last, zone), 0)];
  }

  zonesIn(box: Box): { zone: number; outline: Outline }[] {
    return this.zones.search(box);
  }
}
