import { InputError } from '../model/errors.js';
import type { Field, Point } from '../model/network.js';
import { AreaSelection } from './area/disk-selection.js';
import { BoxTree, packDisks } from '../geometry/box-tree.js';
import { Outline, signedArea } from '../geometry/outline.js';
import type { Objective, Selection } from './objective.js';
import { OverlapIndex, reachTree } from './overlap-index.js';
import { TargetMap } from './targets/target-map.js';
import { TargetSelection } from './targets/plain-selection.js';

/** Squares of lengths, and sums of those, must stay finite. */
const LARGEST_LENGTH = 1e150;
const LARGEST_TOTAL_WEIGHT = 1e300;
/** Well above the relative error of a sum of as many gains as a file can hold. */
const ROUNDING = 1e-10;

/** The objective that a file declares, with all the fast paths. */
export abstract class FieldObjective implements Objective {
  /** The area of the region or the weight of all targets. */
  abstract readonly total: number | undefined;
  /** The share by which rounding may have moved a value; 0 when all values are whole numbers. */
  abstract readonly rounding: number;
  private scratch?: Selection;
  private everything?: OverlapIndex;

  constructor(protected readonly field: Field) {
    refuseHugeLengths(field);
  }

  abstract createSelection(): Selection;
  abstract createOverlapIndex(): OverlapIndex;

  value(strategies: readonly number[]): number {
    const selection = (this.scratch ??= this.createSelection());
    selection.clear();
    let value = 0;
    for (const strategy of new Set(strategies)) {
      const gain = selection.gain(strategy);
      if (gain > 0) selection.add(strategy);
      value += gain;
    }
    return value;
  }

  overlaps(strategy: number): number[] {
    if (!this.everything) {
      this.everything = this.createOverlapIndex();
      for (const each of this.field.strategies.keys()) this.everything.add(each);
    }
    const found: number[] = [];
    this.everything.some(strategy, (other) => {
      found.push(other);
      return false;
    });
    return found;
  }
}

export class AreaObjective extends FieldObjective {
  readonly total: number | undefined;
  readonly rounding = ROUNDING;
  readonly tree: BoxTree;
  readonly region?: Outline;

  constructor(field: Field) {
    super(field);
    const disks = packDisks(field.strategies.length, (index) => {
      const strategy = field.strategies[index];
      if (strategy.kind === 'disk') return strategy;
      throw new InputError('set-under-area', `The set "${strategy.name}" has no area.`);
    });
    this.tree = new BoxTree(disks);
    this.region = field.region && new Outline(field.region.vertices);
    this.total = field.region && Math.abs(signedArea(field.region.vertices));
  }

  createSelection(): Selection {
    return new AreaSelection(this.tree, this.region);
  }

  createOverlapIndex(): OverlapIndex {
    return new OverlapIndex(this.field, this.tree);
  }
}

export class TargetObjective extends FieldObjective {
  readonly total: number;
  readonly rounding: number;
  readonly map: TargetMap;
  private reaches?: BoxTree;

  constructor(field: Field) {
    super(field);
    this.map = new TargetMap(field);
    this.total = this.map.weights.reduce((sum, weight) => sum + weight, 0);
    if (!(this.total <= LARGEST_TOTAL_WEIGHT)) {
      throw new InputError('too-large', `The targets' weights add up to more than ${LARGEST_TOTAL_WEIGHT}.`);
    }
    const isExact = Number.isSafeInteger(this.total) && this.map.weights.every(Number.isInteger);
    this.rounding = isExact ? 0 : ROUNDING;
  }

  createSelection(): TargetSelection {
    return new TargetSelection(this.field.strategies, this.map);
  }

  createOverlapIndex(): OverlapIndex {
    return new OverlapIndex(this.field, (this.reaches ??= reachTree(this.field)));
  }

  /** For each target, whether one of these strategies covers it. */
  coveredBy(strategies: Iterable<number>): boolean[] {
    const selection = this.createSelection();
    for (const strategy of new Set(strategies)) selection.add(strategy);
    return this.field.targets.map((_, target) => selection.covers(target));
  }
}

export function fieldObjectiveOf(field: Field): AreaObjective | TargetObjective {
  return field.objective === 'area' ? new AreaObjective(field) : new TargetObjective(field);
}

/** The covered area or the covered weight, over indexes into the field's strategies. */
export function objectiveOf(field: Field): Objective {
  return fieldObjectiveOf(field);
}

function refuseHugeLengths({ strategies, targets, region }: Field): void {
  const isHuge = ({ x, y }: Point): boolean => !(Math.max(Math.abs(x), Math.abs(y)) <= LARGEST_LENGTH);
  const refuse = (what: string): never => {
    throw new InputError('too-large', `${what} has a length above ${LARGEST_LENGTH}. Use a larger unit.`);
  };
  for (const strategy of strategies) {
    if (strategy.kind === 'set') continue;
    if (isHuge(strategy.center) || strategy.radius > LARGEST_LENGTH) refuse(`The disk "${strategy.name}"`);
  }
  for (const { name, position } of targets) if (position && isHuge(position)) refuse(`The target "${name}"`);
  if (region?.vertices.some(isHuge)) refuse('The region');
}
