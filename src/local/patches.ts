import type { Box, Disks } from '../geometry/box-tree.js';
import { type Footprint, footprintContains } from '../geometry/footprint.js';
import { boxAround, Outline } from '../geometry/outline.js';
import { barriersOf } from '../geometry/barriers.js';
import type { Field, Point } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { halvesOf } from '../objective/area/tiles.js';
import { reachTree } from '../objective/targets/reach-tree.js';
import { footprintIn } from '../shapes/sensor.js';
import { isSensor, listedTargetsOf, sensorOf, shapeOf } from '../shapes/table.js';

/** Patches are cut until they list this many strategies in all, which bounds their memory. */
export const MOST_PATCH_ENTRIES = 8_000_000;
/** Listing places costs the cube of the strategies, so a patch with more than this many is cut finer. */
const FEW_STRATEGIES = 12;
/** The longest side of a patch that is cut no further, in mean radii: with few strategies, and with very many. */
const FINE_IN_RADII = { few: 1 / 8, many: 1 / 256 };
/** A patch up to this size has few disks that miss each other, so it is cut between two of those. */
const PARTED_IN_RADII = 1.5;
/** Irrational shares of a box's sides, so that the point lies on no outline that was drawn on a grid. */
const SAMPLE = { x: Math.SQRT1_2, y: Math.LOG10E };

/** A part of the ground, with every strategy that may cover a place in it. */
export interface Patch {
  /** Absent for the targets that have no position. */
  readonly box?: Box;
  readonly strategies: readonly number[];
}

/** Cuts the ground into ever smaller patches, as a k-d tree does. It knows shapes, but no walls. */
export class Patches {
  /** Between them they hold every place. */
  readonly roots: Patch[];
  private readonly disks: Disks;
  private readonly boxTests: (((box: Box) => boolean) | undefined)[];
  private readonly region?: Outline;
  private readonly footprints = new Map<number, Footprint>();

  constructor(
    private readonly field: Field,
    used: readonly number[],
  ) {
    const tree = reachTree(field);
    const { x, y, radius } = (this.disks = tree.disks);
    this.boxTests = field.strategies.map((each) =>
      isSensor(each) ? shapeOf(each).boxTest?.(each) : undefined,
    );
    const placed = used.filter((strategy) => tree.has(strategy));
    const { scoresTargets } = OBJECTIVE_TRAITS[field.objective];
    this.region = field.region && !scoresTargets ? new Outline(field.region.vertices) : undefined;
    const corners = placed.flatMap((each) =>
      [-1, 1].map((side) => ({ x: x[each] + side * radius[each], y: y[each] + side * radius[each] })),
    );
    this.roots = [this.within(this.region?.box ?? boxAround(corners), placed)];
    const listsUnplaced = (strategy: number): boolean =>
      listedTargetsOf(field.strategies[strategy])?.targets.some(
        (target) => !field.targets[target].position,
      ) ?? false;
    this.roots.push({ strategies: used.filter(listsUnplaced) });
  }

  /**
   * Two patches that hold its places between them. None if it is fine enough already, or if every one of its
   * disks holds all of it. `areBlind` says of two strategies whether parting them could lower the patch's bound.
   */
  halvesOf(patch: Patch, areBlind?: (one: number, other: number) => boolean): Patch[] {
    const { box, strategies } = patch;
    if (!box) return [];
    const { x, y, radius } = this.disks;
    const meanRadius = strategies.reduce((sum, strategy) => sum + radius[strategy], 0) / strategies.length;
    const size = Math.max(box.maxX - box.minX, box.maxY - box.minY) / meanRadius;
    const mayPart = areBlind && size <= PARTED_IN_RADII && strategies.length <= FEW_STRATEGIES;
    const apart = mayPart ? this.disjointPair(strategies, areBlind) : undefined;
    // No place lies in both disks. Boxes would have to be as fine as the gap between them to show that.
    if (apart) {
      return apart.map((absent) => ({ box, strategies: strategies.filter((each) => each !== absent) }));
    }

    const crowding = Math.min(1, (FEW_STRATEGIES / strategies.length) ** 2);
    if (size <= Math.max(FINE_IN_RADII.few * crowding, FINE_IN_RADII.many)) return [];
    const holdsBox = (each: number): boolean => {
      const dx = Math.max(x[each] - box.minX, box.maxX - x[each]);
      const dy = Math.max(y[each] - box.minY, box.maxY - y[each]);
      return !this.boxTests[each] && dx * dx + dy * dy <= radius[each] * radius[each];
    };
    return strategies.every(holdsBox) ? [] : halvesOf(box).map((half) => this.within(half, strategies));
  }

  /** One point of the patch's ground, and the strategies that may cover it. */
  sample({ box, strategies }: Patch): { at: Point; strategies: readonly number[] } | undefined {
    if (!box || !OBJECTIVE_TRAITS[this.field.objective].scoresGround) return undefined;
    const x = box.minX + SAMPLE.x * (box.maxX - box.minX);
    const y = box.minY + SAMPLE.y * (box.maxY - box.minY);
    if (this.region?.contains({ x, y }) === false) return undefined;
    return {
      at: { x, y },
      strategies: this.within({ minX: x, minY: y, maxX: x, maxY: y }, strategies).strategies,
    };
  }

  covers(strategy: number, { x, y }: Point): boolean {
    const sensor = sensorOf(this.field.strategies[strategy]);
    if (!sensor) return false;
    const footprint = this.footprints.get(strategy) ?? footprintIn(barriersOf(this.field), sensor);
    this.footprints.set(strategy, footprint);
    return footprintContains(footprint, x, y);
  }

  private disjointPair(
    strategies: readonly number[],
    accepts: (one: number, other: number) => boolean,
  ): number[] | undefined {
    const { x, y, radius } = this.disks;
    for (const one of strategies) {
      for (const other of strategies) {
        if (other === one) break;
        const areApart =
          (x[one] - x[other]) ** 2 + (y[one] - y[other]) ** 2 > (radius[one] + radius[other]) ** 2;
        if (areApart && accepts(one, other)) return [one, other];
      }
    }
    return undefined;
  }

  private within(box: Box, candidates: readonly number[]): Patch {
    const { x, y, radius } = this.disks;
    const strategies = candidates.filter((each) => {
      const dx = Math.max(box.minX - x[each], 0, x[each] - box.maxX);
      const dy = Math.max(box.minY - y[each], 0, y[each] - box.maxY);
      return dx * dx + dy * dy <= radius[each] * radius[each] && (this.boxTests[each]?.(box) ?? true);
    });
    return { box, strategies };
  }
}
