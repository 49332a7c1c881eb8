import type { Box } from '../../geometry/box-tree.js';
import { DiskSet } from '../../geometry/disk-set.js';
import { shareOfBox } from '../../geometry/packed-footprint.js';
import type { Selection } from '../objective.js';
import type { Combination } from '../overlap/combination.js';
import type { Footprints } from './footprints.js';
import type { PieceSweep } from './piece-sweep.js';
import { halvesOf } from './tiles.js';

/** A gain below this share of the footprint's own value is what rounding leaves between edges that coincide. */
const NOISE = 1e-13;
/** Where a strategy adds less than this share of its strength, it counts as adding nothing. */
const NEGLIGIBLE = 1e-12;
/** A sweep costs up to the cube of its outlines, so a crowded footprint is cut into tiles with about this many. */
const NEIGHBORS_PER_TILE = 7;

/** A part of the candidate's box, relative to its centre. */
interface Tile {
  readonly box: Box;
  /** The level from the members that hold all of it. */
  readonly level: number;
  /** The members that may hold a part of it. */
  readonly neighbors: readonly number[];
}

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
    const { footprints, strengths, areas } = this.area;
    const strength = strengths[strategy];
    if (strength === 0 || !footprints.tree.has(strategy) || this.members.has(strategy)) return 0;
    const { box } = footprints.packed(strategy);
    if (Number.isNaN(areas[strategy])) {
      areas[strategy] = this.sweepTile(strategy, 1, { box, level: 0, neighbors: [] });
    }

    const neighbors: number[] = [];
    this.members.someTouching(strategy, (other) => {
      if (footprints.mayOverlap(strategy, other)) neighbors.push(other);
      return false;
    });
    const alone = strength * areas[strategy];
    if (neighbors.length === 0) return alone;
    const gain = this.gainIn(strategy, { box, level: 0, neighbors }, 2 * Math.log2(neighbors.length / 2));
    return gain > NOISE * alone ? gain : 0;
  }

  /** Outlines that run together are not thinned out by any cut, so the cuts are limited. */
  private gainIn(strategy: number, tile: Tile, cutsLeft: number): number {
    const halves = tile.neighbors.length > NEIGHBORS_PER_TILE && cutsLeft > 0 ? halvesOf(tile.box) : [];
    if (halves.length === 0) return this.sweepTile(strategy, this.area.strengths[strategy], tile);
    let gain = 0;
    for (const box of halves) {
      const half = this.narrowed(strategy, tile, box);
      if (half) gain += this.gainIn(strategy, half, cutsLeft - 1);
    }
    return gain;
  }

  /** The tile for a part of its box; undefined if the strategy can gain nothing there. */
  private narrowed(strategy: number, tile: Tile, box: Box): Tile | undefined {
    const { footprints, strengths, combination } = this.area;
    const own = footprints.packed(strategy);
    if (shareOfBox(own, own.center, box) === 'none') return undefined;
    const neighbors: number[] = [];
    let { level } = tile;
    for (const neighbor of tile.neighbors) {
      const share = shareOfBox(footprints.packed(neighbor), own.center, box);
      if (share === 'part') neighbors.push(neighbor);
      if (share !== 'all') continue;
      level = combination.raise(level, strengths[neighbor]);
      if (combination.gain(level, strengths[strategy]) <= NEGLIGIBLE * strengths[strategy]) {
        return undefined;
      }
    }
    return { box, level, neighbors };
  }

  private sweepTile(strategy: number, strength: number, tile: Tile): number {
    const { footprints, strengths, combination, sweep } = this.area;
    sweep.startWithin(footprints.packed(strategy), tile.box);
    for (const neighbor of tile.neighbors) sweep.addFootprint(neighbor, footprints.packed(neighbor));
    let gain = 0;
    sweep.visitAll((covering, area, weight) => {
      let { level } = tile;
      for (let at = 0; at < covering.length && level < 1; at++) {
        level = combination.raise(level, strengths[covering[at]]);
      }
      gain += area * weight * combination.gain(level, strength);
    });
    return gain;
  }
}
