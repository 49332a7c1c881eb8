import type { BoxTree } from '../../geometry/box-tree.js';
import type { Barriers } from '../../geometry/barriers.js';
import type { Point, Sensor, Strategy } from '../../model/network.js';
import type { TargetList } from '../../shapes/shape.js';
import { listedTargetsOf, rimStrengthOf, sensorOf, shapeOf, strengthOf } from '../../shapes/table.js';
import { targetsWithin } from './target-map.js';

/** Lists are kept up to this many targets in all. Large disks over many targets would fill the memory. */
const MOST_KEPT = 4_000_000;

export interface CoveredList extends TargetList {
  /** For all its targets, unless it has `strengths`. */
  readonly strength: number;
}

/** Which targets each strategy covers, and how strongly. */
export class CoveredLists {
  private readonly kept: (CoveredList | undefined)[];
  private keptCount = 0;

  constructor(
    private readonly strategies: readonly Strategy[],
    private readonly tree: BoxTree,
    private readonly barriers: Barriers,
  ) {
    this.kept = new Array<undefined>(strategies.length).fill(undefined);
  }

  of(index: number): CoveredList {
    const known = this.kept[index];
    if (known) return known;
    const strategy = this.strategies[index];
    const sensor = sensorOf(strategy);
    const listed = listedTargetsOf(strategy);
    const targets = sensor ? this.seenFrom(sensor) : (listed?.targets ?? []);
    const strengths = sensor ? this.faded(sensor, targets) : listed?.strengths;
    const list = { targets, strengths, strength: strengthOf(strategy) };
    if (sensor) this.keptCount += targets.length;
    if (!sensor || this.keptCount <= MOST_KEPT) this.kept[index] = list;
    return list;
  }

  private seenFrom(sensor: Sensor): number[] {
    const holds = shapeOf(sensor).pointTest(sensor);
    const near = targetsWithin(this.tree, sensor).filter((target) => holds(this.positionOf(target)));
    if (this.barriers.isOpen || near.length === 0) return near;
    const sight = this.barriers.sightFrom(sensor);
    return near.filter((target) => sight.sees(this.positionOf(target)));
  }

  private faded(sensor: Sensor, targets: readonly number[]): number[] | undefined {
    const { center, radius } = sensor;
    const [inner, outer] = [strengthOf(sensor), rimStrengthOf(sensor)];
    if (inner === outer) return undefined;
    return targets.map((target) => {
      const { x, y } = this.positionOf(target);
      const share = Math.min(1, Math.sqrt((x - center.x) ** 2 + (y - center.y) ** 2) / radius);
      return (1 - share) * inner + share * outer;
    });
  }

  private positionOf(target: number): Point {
    return { x: this.tree.disks.x[target], y: this.tree.disks.y[target] };
  }
}
