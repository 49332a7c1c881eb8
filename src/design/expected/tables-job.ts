import type { FieldObjective } from '../../objective/base-objective.js';
import type { Draws } from '../../trials/draws.js';
import type { PlaceSampler } from '../../trials/places/reader.js';
import { PLACE_READERS } from '../../trials/places/table.js';
import type { World } from '../../trials/world.js';
import type { Block, Job } from '../../work/pool.js';
import { type TrialBasis, TrialSource } from '../../trials/source.js';
import type { Steps } from '../../work/steps.js';
import { bitCount, createTables, type Pairs, SAMPLES, SEARCH_SEED, type WorldTables } from './model.js';

export interface TablesSetup {
  readonly basis: TrialBasis;
  readonly pairs: Pairs;
  readonly unit: number;
  /** The strategies that may be defaults. */
  readonly assumable: readonly number[];
}

/** Fills the tables for a block of worlds. The objective must be one that a file can declare. */
export const TABLES_JOB: Job<TablesSetup, Block, WorldTables> = {
  name: 'design-tables',
  prepare({ basis, pairs, unit, assumable }) {
    const source = new TrialSource(basis, SEARCH_SEED, assumable);
    return function* ({ first, count }) {
      const tables = createTables(pairs, count, true);
      for (let world = 0; world < count; world++) {
        const draws = source.draws(first + world);
        const sample = new Sample(source.world(draws), draws);
        yield* fillWorld(tables, world, pairs, unit, sample);
      }
      return tables;
    };
  },
};

function* fillWorld(tables: WorldTables, world: number, pairs: Pairs, unit: number, sample: Sample): Steps {
  const { worlds, alone, losses } = tables;
  const masks = tables.masks!;
  const nothing = sample.objective.createSelection();
  for (let strategy = 0; strategy + 1 < pairs.start.length; strategy++) {
    if (strategy % 64 === 0) yield;
    const [own, end] = [pairs.start[strategy], pairs.start[strategy + 1]];
    const value = own < end ? nothing.gain(strategy) / unit : 0;
    if (value === 0) continue;
    alone[strategy * worlds + world] = value;
    const hasPlaces = sample.draw(strategy);
    const fillRow = (row: number, other: number): void => {
      const at = row * worlds + world;
      if (other === strategy) masks.fill(-1, 2 * at, 2 * at + 2);
      else if (hasPlaces) sample.writeMask(other, masks, 2 * at);
      losses[at] = (value * (bitCount(masks[2 * at]) + bitCount(masks[2 * at + 1]))) / SAMPLES;
    };
    for (let pair = own; pair < end; pair++) {
      fillRow(pair, pairs.others[pair]);
      if (pairs.writtenOffset > 0) {
        fillRow(pair + pairs.writtenOffset, sample.world.asWritten(pairs.others[pair]));
      }
    }
  }
}

/**
 * Places of one strategy, drawn in proportion to what it gains there, so that all count the same. Another
 * strategy takes each wholly or not at all, with the share of the gain there that it would take as its
 * chance.
 */
class Sample {
  readonly objective: FieldObjective;
  private readonly sampler: PlaceSampler;
  private strategy = 0;
  private readonly shares = new Float64Array(SAMPLES);
  /** At each place, the level of the fixed strategies, and the strategy's own strength. */
  private readonly floors = new Float64Array(SAMPLES);
  private readonly own = new Float64Array(SAMPLES);
  /** Another strategy takes a place if its share of the gain there is above this. */
  private readonly thresholds = new Float64Array(SAMPLES);
  private readonly chosen = new Int32Array(SAMPLES);

  constructor(
    readonly world: World,
    private readonly draws: Draws,
  ) {
    const objective = (this.objective = world.declared!);
    this.sampler = PLACE_READERS[objective.field.objective].createSampler(objective);
  }

  /** False if no place was found. */
  draw(strategy: number): boolean {
    const { sampler, draws, objective, chosen } = this;
    this.strategy = strategy;
    const shift = [draws.uniform('sample', strategy, 0), draws.uniform('sample', strategy, 1)] as const;
    const gains = sampler.collect(strategy, SAMPLES, shift);
    const graded = objective.gradedRule || objective.fixed.length > 0 ? this.grade(gains) : undefined;
    if (!resample(gains, draws.uniform('sample', strategy, 2), chosen)) return false;
    sampler.keep(chosen);
    for (let at = 0; graded && at < SAMPLES; at++) {
      this.floors[at] = graded.floors[chosen[at]];
      this.own[at] = graded.own[chosen[at]];
    }
    if (graded) this.drawThresholds(0);
    return true;
  }

  writeMask(other: number, masks: Int32Array, offset: number): void {
    const { shares, thresholds } = this;
    this.sampler.readStrengths(other, shares);
    if (this.objective.gradedRule) this.turnStrengthsIntoShares(other);
    let low = 0;
    let high = 0;
    for (let bit = 0; bit < 32; bit++) {
      low |= +(shares[bit] > thresholds[bit]) << bit;
      high |= +(shares[32 + bit] > thresholds[32 + bit]) << bit;
    }
    masks[offset] = low;
    masks[offset + 1] = high;
  }

  private turnStrengthsIntoShares(other: number): void {
    const { shares, floors, own } = this;
    const { raise, gain, onlyStrongestCounts } = this.objective.combination;
    for (let at = 0; at < SAMPLES; at++) {
      shares[at] = 1 - gain(raise(floors[at], shares[at]), own[at]) / gain(floors[at], own[at]);
    }
    // With the same thresholds for all, a weaker strategy takes no place that a stronger one leaves.
    if (!onlyStrongestCounts) this.drawThresholds(other + 1);
  }

  private drawThresholds(round: number): void {
    for (let at = 0; at < SAMPLES; at++) {
      this.thresholds[at] = this.draws.uniform('detection', this.strategy, round * SAMPLES + at);
    }
  }

  /** Scales each place's weight by what the strategy adds there to the fixed strategies. */
  private grade(weights: number[]): { floors: Float64Array; own: Float64Array } {
    const { sampler, objective, strategy } = this;
    const { combination, field } = objective;
    const [floors, own] = [new Float64Array(weights.length), new Float64Array(weights.length)];
    for (const other of objective.fixed.length > 0 ? objective.overlaps(strategy) : []) {
      if (!field.strategies[other].fixed) continue;
      sampler.readStrengths(other, own);
      own.forEach((strength, at) => (floors[at] = combination.raise(floors[at], strength)));
    }
    sampler.readStrengths(strategy, own);
    own.forEach((strength, at) => (weights[at] *= combination.gain(floors[at], strength)));
    return { floors, own };
  }
}

/**
 * Systematic resampling: evenly spaced marks along the running sum of the weights. False if that sum is 0.
 */
function resample(weights: readonly number[], offset: number, chosen: Int32Array): boolean {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (!(total > 0)) return false;
  let place = 0;
  let passed = weights[0];
  for (let mark = 0; mark < chosen.length; mark++) {
    const position = (total * (mark + offset)) / chosen.length;
    while (passed < position && place + 1 < weights.length) passed += weights[++place];
    chosen[mark] = place;
  }
  return true;
}
