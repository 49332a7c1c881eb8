import type { Box } from '../../geometry/box-tree.js';
import { type Footprint, footprintContains } from '../../geometry/footprint.js';
import type { AreaObjective } from '../../objective/area/objective.js';
import { GroundGrid } from './ground-grid.js';
import type { PlaceReader, PlaceSampler } from './reader.js';

/** The steps of Roberts' R2 sequence, whose first points, however many, lie evenly over a square. */
const STEP = { x: 0.7548776662466927, y: 0.5698402909980532 };
/** A footprint that fills less of its box than one part in this many gets fewer points. */
const MOST_TRIES_PER_POINT = 16;

export const GROUND_PLACES: PlaceReader<AreaObjective> = {
  createMap: (objective) => new GroundGrid(objective),
  createSampler: (objective) => new GroundSampler(objective),
};

class GroundSampler implements PlaceSampler {
  private xs: number[] = [];
  private ys: number[] = [];
  private readonly traced: Footprint[] = [];

  constructor(private readonly objective: AreaObjective) {}

  collect(strategy: number, count: number, shift: readonly [number, number]): number[] {
    const { minX, minY, maxX, maxY } = this.boxOf(strategy);
    const weights: number[] = [];
    [this.xs, this.ys] = [[], []];
    let [across, up] = shift;
    for (let tries = 0; tries < MOST_TRIES_PER_POINT * count && weights.length < count; tries++) {
      across += across < 1 - STEP.x ? STEP.x : STEP.x - 1;
      up += up < 1 - STEP.y ? STEP.y : STEP.y - 1;
      const x = minX + across * (maxX - minX);
      const y = minY + up * (maxY - minY);
      const weight = this.covers(strategy, x, y) ? this.weightAt(x, y) : 0;
      if (weight === 0) continue;
      this.xs.push(x);
      this.ys.push(y);
      weights.push(weight);
    }
    return weights;
  }

  keep(places: ArrayLike<number>): void {
    const { xs, ys } = this;
    [this.xs, this.ys] = [[], []];
    for (let at = 0; at < places.length; at++) {
      this.xs.push(xs[places[at]]);
      this.ys.push(ys[places[at]]);
    }
  }

  readStrengths(strategy: number, into: Float64Array): void {
    const { xs, ys } = this;
    const { footprints, strengths } = this.objective;
    const strength = strengths[strategy];
    if (!footprints.areDisks) {
      const footprint = this.footprintOf(strategy);
      for (let at = 0; at < xs.length; at++) {
        into[at] = footprintContains(footprint, xs[at], ys[at]) ? strength : 0;
      }
      return;
    }
    // The search spends most of its preparation here, so the test of `covers` is written out, without a
    // branch.
    const { disks } = footprints.tree;
    const [x, y, squaredRadius] = [disks.x[strategy], disks.y[strategy], disks.radius[strategy] ** 2];
    for (let at = 0; at < xs.length; at++) {
      const dx = xs[at] - x;
      const dy = ys[at] - y;
      into[at] = strength * +(dx * dx + dy * dy <= squaredRadius);
    }
  }

  private covers(strategy: number, x: number, y: number): boolean {
    const { footprints } = this.objective;
    if (!footprints.areDisks) return footprintContains(this.footprintOf(strategy), x, y);
    const { disks } = footprints.tree;
    const dx = x - disks.x[strategy];
    const dy = y - disks.y[strategy];
    return dx * dx + dy * dy <= disks.radius[strategy] * disks.radius[strategy];
  }

  private footprintOf(strategy: number): Footprint {
    return (this.traced[strategy] ??= this.objective.footprints.of(strategy));
  }

  private weightAt(x: number, y: number): number {
    const { ground } = this.objective;
    if (ground.weights.length > 0) return ground.weightAt({ x, y });
    return !ground.region || ground.region.contains({ x, y }) ? 1 : 0;
  }

  /** Around the footprint's part in the region. */
  private boxOf(strategy: number): Box {
    const { footprints, ground } = this.objective;
    const { x, y, radius } = footprints.tree.disks;
    const reach = radius[strategy];
    const { center, box } = footprints.areDisks
      ? {
          center: { x: x[strategy], y: y[strategy] },
          box: { minX: -reach, minY: -reach, maxX: reach, maxY: reach },
        }
      : this.footprintOf(strategy);
    const region = ground.region?.box;
    return {
      minX: Math.max(center.x + box.minX, region?.minX ?? -Infinity),
      minY: Math.max(center.y + box.minY, region?.minY ?? -Infinity),
      maxX: Math.min(center.x + box.maxX, region?.maxX ?? Infinity),
      maxY: Math.min(center.y + box.maxY, region?.maxY ?? Infinity),
    };
  }
}
