import { type Barriers, barriersOf } from '../geometry/barriers.js';
import { roundingAt } from '../geometry/sides.js';
import { DEFAULT_OVERLAP, type Disk, type Field, type OverlapRule, type Strategy } from '../model/network.js';
import { isWholeDisk } from '../shapes/sensor.js';
import { isSensor, listedTargetsOf, rimStrengthOf, strengthOf } from '../shapes/table.js';
import type { Steps } from '../work/steps.js';
import type { CellTable, Places } from './cell-table.js';
import { refuseHugeLengths } from './magnitudes.js';
import type { Capabilities, Objective, Selection } from './objective.js';
import type { OverlapIndex } from './overlap-index.js';
import type { Combination } from './overlap/combination.js';
import { combinationOf } from './overlap/table.js';

/** Well above the relative error of a sum of as many gains as a file can hold. */
export const ROUNDING = 1e-10;
/** Gains that differ by more than this share never tie, however small the view and large the coordinates. */
const MOST_NOISE = 1e-6;

/** What the objectives that a file can declare have in common. */
export abstract class FieldObjective implements Objective, Capabilities {
  abstract readonly total: number | undefined;
  abstract readonly rounding: number;
  abstract readonly gainCost: number;
  abstract readonly fixedValue: number;
  readonly barriers: Barriers;
  readonly fixed: readonly number[];
  readonly combination: Combination;
  /** Absent if all strengths are 1, where the rules agree. */
  readonly gradedRule?: OverlapRule;
  /** Whether nothing blocks sight, and every strategy with a place is a whole disk. */
  protected readonly hasOnlyOpenDisks: boolean;
  private scratch?: Selection;
  private everything?: OverlapIndex;

  constructor(readonly field: Field) {
    refuseHugeLengths(field);
    const { strategies, overlap = DEFAULT_OVERLAP } = field;
    this.barriers = barriersOf(field);
    this.fixed = [...strategies.keys()].filter((strategy) => strategies[strategy].fixed);
    this.gradedRule = strategies.every(hasFullStrength) ? undefined : overlap;
    this.combination = combinationOf(overlap);
    this.hasOnlyOpenDisks = this.barriers.isOpen && strategies.filter(isSensor).every(isWholeDisk);
  }

  abstract noiseOf(strategy: number): number;
  abstract createOverlapIndex(): OverlapIndex;
  abstract cells(used: readonly number[]): Steps<CellTable | undefined>;
  abstract places(used: readonly number[]): Steps<Places | undefined>;
  abstract coveredTargets(strategies: Iterable<number>): boolean[];
  abstract createSelection(): Selection;

  value(strategies: readonly number[]): number {
    const selection = (this.scratch ??= this.createSelection());
    selection.clear();
    return valueIn(selection, new Set(strategies));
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

/** For a sensor whose view spans this disk. Its outline, a few radii long, moves as its coordinates round. */
export function noiseWithin({ center, radius }: Disk): number {
  return radius > 0 ? Math.min(MOST_NOISE, (4 * roundingAt(center)) / radius) : 0;
}

/** Adds the strategies, and sums their gains. */
export function valueIn(selection: Selection, strategies: Iterable<number>): number {
  let value = 0;
  for (const strategy of strategies) {
    const gain = selection.gain(strategy);
    if (gain > 0) selection.add(strategy);
    value += gain;
  }
  return value;
}

function hasFullStrength(strategy: Strategy): boolean {
  const strengths = listedTargetsOf(strategy)?.strengths;
  if (strengths) return strengths.every((strength) => strength === 1);
  return strengthOf(strategy) === 1 && rimStrengthOf(strategy) === 1;
}
