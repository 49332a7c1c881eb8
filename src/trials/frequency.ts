import type { FieldObjective } from '../objective/base-objective.js';
import type { PlaceMap } from './places/reader.js';
import { PLACE_READERS } from './places/table.js';
import type { CoverageFrequency } from './results.js';
import type { Picks } from './trial.js';

/** Shares are rounded to one part in this many, which is finer than the trials can tell. */
const PRECISION = 1000;

/** Counts how often each place is covered. */
export class CoverageTally {
  private readonly map: PlaceMap;
  private readonly levels: Float64Array;

  /** It is given the file's own objective. */
  constructor(objective: FieldObjective) {
    this.map = PLACE_READERS[objective.field.objective].createMap(objective);
    this.levels = new Float64Array(this.map.size);
  }

  get size(): number {
    return this.map.size;
  }

  /** Adds, for each place, the share of its weight that one trial covers. */
  add(world: FieldObjective, picks: Picks, sums: Float64Array): void {
    const { levels } = this;
    const raise = (place: number, strength: number): void => {
      const level = world.combination.raise(levels[place], strength);
      sums[place] += level - levels[place];
      levels[place] = level;
    };
    levels.fill(0);
    for (const strategy of new Set([...world.fixed, ...picks])) {
      if (strategy !== null) this.map.visitCovered(world, strategy, raise);
    }
  }

  frequencyOf(sums: Float64Array, trials: number): CoverageFrequency {
    const shares = Array.from(sums, (sum) => Math.round((PRECISION * sum) / trials) / PRECISION);
    return { trials, ...this.map.present(shares) };
  }
}
