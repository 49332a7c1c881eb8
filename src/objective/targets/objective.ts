import type { BoxTree } from '../../geometry/box-tree.js';
import { InputError } from '../../model/errors.js';
import type { Field } from '../../model/network.js';
import { listedTargetsOf, sensorOf } from '../../shapes/table.js';
import type { Steps } from '../../work/steps.js';
import { FieldObjective, noiseWithin, ROUNDING } from '../base-objective.js';
import type { CellTable, Places } from '../cell-table.js';
import type { Selection } from '../objective.js';
import { type OverlapIndex, SpatialOverlapIndex } from '../overlap-index.js';
import { targetCells, targetPlaces } from './cells.js';
import { CoveredLists } from './covered-lists.js';
import { GradedSelection } from './graded-selection.js';
import { PlainSelection } from './plain-selection.js';
import { reachTree } from './reach-tree.js';
import { TargetMap, targetTree } from './target-map.js';

const LARGEST_TOTAL_WEIGHT = 1e300;
/** A gain costs this much before it looks at a target, and one more for this many targets. */
const GAIN_COST = { least: 0.25, targetsPerUnit: 100 };

/** The weight of the targets that the picks cover. */
export class TargetObjective extends FieldObjective {
  readonly total: number;
  readonly rounding: number;
  readonly fixedValue: number;
  readonly weights: Float64Array;
  readonly lists: CoveredLists;
  /** For each target, the share of its weight that the fixed strategies have. */
  readonly fixedLevels: Float64Array;
  /** Present if all strategies are sets or whole disks of full strength on open ground. */
  private readonly plainMap?: TargetMap;
  private reaches?: BoxTree;

  constructor(field: Field) {
    super(field);
    const weights = (this.weights = Float64Array.from(field.targets, (target) => target.weight));
    this.total = weights.reduce((sum, weight) => sum + weight, 0);
    if (!(this.total <= LARGEST_TOTAL_WEIGHT)) {
      throw new InputError('too-large', `The targets' weights add up to more than ${LARGEST_TOTAL_WEIGHT}.`);
    }
    const isExact = !this.gradedRule && Number.isSafeInteger(this.total) && weights.every(Number.isInteger);
    this.rounding = isExact ? 0 : ROUNDING;

    const tree = targetTree(field, this.barriers);
    this.lists = new CoveredLists(field.strategies, tree, this.barriers);
    const levels = (this.fixedLevels = this.levelsUnder(this.fixed));
    this.fixedValue = weights.reduce((sum, weight, target) => sum + weight * levels[target], 0);
    if (this.hasOnlyOpenDisks && !this.gradedRule) {
      this.plainMap = new TargetMap(
        tree,
        weights.map((weight, target) => weight * (1 - levels[target])),
      );
    }
  }

  /** A set goes through all its targets, and a disk through about those near its rim. */
  get gainCost(): number {
    const { strategies, targets } = this.field;
    const visits = strategies.reduce(
      (sum, strategy) => sum + (listedTargetsOf(strategy)?.targets.length ?? Math.sqrt(targets.length)),
      0,
    );
    return GAIN_COST.least + visits / Math.max(1, strategies.length) / GAIN_COST.targetsPerUnit;
  }

  createSelection(): Selection {
    const { plainMap } = this;
    return plainMap
      ? new PlainSelection(this.field.strategies, plainMap)
      : new GradedSelection(this, this.fixedLevels);
  }

  /** Only a strength that fades depends on distances. */
  noiseOf(strategy: number): number {
    const sensor = this.gradedRule && sensorOf(this.field.strategies[strategy]);
    return sensor?.rimStrength === undefined ? 0 : noiseWithin(sensor);
  }

  createOverlapIndex(): OverlapIndex {
    return new SpatialOverlapIndex(this.field.strategies, (this.reaches ??= reachTree(this.field)));
  }

  cells(used: readonly number[]): Steps<CellTable | undefined> {
    return targetCells(this, used);
  }

  places(used: readonly number[]): Steps<Places | undefined> {
    return targetPlaces(this, used);
  }

  coveredTargets(strategies: Iterable<number>): boolean[] {
    const all = new Set([...this.fixed, ...strategies]);
    if (!this.plainMap) return Array.from(this.levelsUnder(all), (level) => level > 0);
    const selection = new PlainSelection(this.field.strategies, this.plainMap);
    for (const strategy of all) selection.add(strategy);
    return this.field.targets.map((_, target) => selection.covers(target));
  }

  private levelsUnder(strategies: Iterable<number>): Float64Array {
    const levels = new Float64Array(this.weights.length);
    for (const strategy of strategies) {
      const { targets, strengths, strength } = this.lists.of(strategy);
      targets.forEach((target, at) => {
        levels[target] = this.combination.raise(levels[target], strengths?.[at] ?? strength);
      });
    }
    return levels;
  }
}
