import { DiskSet } from '../../geometry/disk-set.js';
import type { Selection } from '../objective.js';
import type { Combination } from '../strength.js';
import type { Footprints } from './footprints.js';
import type { PieceSweep } from './piece-sweep.js';

/** A gain below this share of the footprint's own value is what rounding leaves between edges that coincide. */
const NOISE = 1e-13;

/** What the selections of one objective share. */
export interface SweptArea {
  readonly footprints: Footprints;
  readonly strengths: Float64Array;
  readonly combination: Combination;
  readonly sweep: PieceSweep;
  /** For each strategy, the weighted area of its footprint; NaN until it is known. */
  readonly areas: Float64Array;
}

/** The exact value that a footprint adds, by a sweep over it and the members that reach into it. */
export class FootprintSelection implements Selection {
  private readonly members: DiskSet;

  constructor(private readonly area: SweptArea) {
    this.members = new DiskSet(area.footprints.tree);
  }

  /** A fixed strategy stays when the selection is cleared. */
  add(strategy: number, isFixed = false): void {
    if (this.area.strengths[strategy] > 0) this.members.add(strategy, isFixed);
  }

  clear(): void {
    this.members.clear();
  }

  gain(strategy: number): number {
    const { footprints, strengths, combination, sweep, areas } = this.area;
    const strength = strengths[strategy];
    if (strength === 0 || !footprints.tree.has(strategy) || this.members.has(strategy)) return 0;
    const neighbors: number[] = [];
    this.members.someTouching(strategy, (other) => {
      if (footprints.mayOverlap(strategy, other)) neighbors.push(other);
      return false;
    });
    if (neighbors.length === 0 && !Number.isNaN(areas[strategy])) return strength * areas[strategy];

    sweep.startWithin(footprints.packed(strategy));
    for (const neighbor of neighbors) sweep.addFootprint(neighbor, footprints.packed(neighbor));
    let whole = 0;
    let gain = 0;
    sweep.visitAll((covering, area, weight) => {
      let level = 0;
      for (let at = 0; at < covering.length && level < 1; at++) {
        level = combination.raise(level, strengths[covering[at]]);
      }
      whole += area * weight;
      gain += area * weight * combination.gain(level, strength);
    });
    if (neighbors.length === 0) return strength * (areas[strategy] = whole);
    return gain > NOISE * strength * whole ? gain : 0;
  }
}
