import type { Dag, Link } from '../../model/dag.js';
import { type TrialBasis, TrialSource } from '../../trials/source.js';
import { Effort } from '../../work/effort.js';
import { type AdjacencyLists, Wiring } from '../coverage/wiring.js';
import { bestAlone, SEARCH_SEED, type TrialModel } from './model.js';
import { Outcomes } from './outcomes.js';

/** A change is judged after this many trials, and again each time that their number has doubled. */
const FIRST_LOOK = 16;
/**
 * It is given up if it falls short by this many standard errors, and by one trial's worth of this much more.
 */
const CONFIDENCE = 1.5;
const RARE_GAIN = 0.3;
const MOST_LOOK_UPS = 5e8;
/** A link that adds less than this, in the model's unit, is left out even if the budget has room for it. */
export const LEAST_PRICE = 5e-4;

/**
 * Links under change, with their picks in all of the model's trials. A change is made, measured, and kept or
 * undone.
 */
export class MeanDraft {
  readonly effort = new Effort();
  readonly wiring: Wiring;
  private readonly outcomes: Outcomes;

  /** It starts without links. */
  constructor(
    readonly model: TrialModel,
    basis: TrialBasis,
  ) {
    const source = new TrialSource(basis, SEARCH_SEED);
    this.wiring = new Wiring(source.unlinked.sees, this.effort);
    this.outcomes = new Outcomes(model, source, this.wiring, this.effort);
  }

  add(from: number, to: number): void {
    this.wiring.change(to, [...this.wiring.sees[to], from]);
  }

  drop(from: number, to: number): void {
    this.wiring.change(
      to,
      this.wiring.sees[to].filter((other) => other !== from),
    );
  }

  /** What the changes add to the mean over the trials from `first` up to `end`, in the model's unit. */
  measure(first = 0, end = this.model.trials): number {
    let sum = 0;
    for (let trial = first; trial < end; trial++) sum += this.outcomes.settle(this.wiring.changed, trial);
    return sum / (end - first);
  }

  /**
   * Whether the changes add at least this much to the mean. It is a sequential test, from the trial `first`
   * round: most changes are seen to fall short after a few trials. Only if it says yes may they be kept.
   */
  gainsAtLeast(least: number, first: number): boolean {
    const { trials } = this.model;
    let sum = 0;
    let squares = 0;
    for (let done = 1, look = FIRST_LOOK; done <= trials; done++) {
      const gain = this.outcomes.settle(this.wiring.changed, (first + done) % trials);
      sum += gain;
      squares += gain * gain;
      if (done < look) continue;
      look *= 2;
      const mean = sum / done;
      const variance = (Math.max(0, squares / done - mean * mean) / done) * (1 - done / trials);
      if (mean + CONFIDENCE * Math.sqrt(variance) + RARE_GAIN / done < least) return false;
    }
    return sum / trials >= least;
  }

  /** What the link alone would add. It leaves the draft as it was. */
  gainOfAdding([from, to]: Link, first?: number, end?: number): number {
    this.add(from, to);
    const gain = this.measure(first, end);
    this.undo();
    return gain;
  }

  /** What a link to this agent must add. Its strategies may be far smaller than the model's unit. */
  leastWorthAt(viewer: number): number {
    const best = bestAlone(this.model, viewer);
    return LEAST_PRICE * (best > 0 ? Math.min(1, best) : 1);
  }

  /** Whether the picks on these links can be worked out in a few seconds. It cannot be stopped once begun. */
  canAfford({ sees }: Dag): boolean {
    const { strategySets, trials } = this.model;
    const lookUps = sees.reduce((sum, seen, agent) => sum + seen.length * strategySets[agent].length, 0);
    return lookUps * trials <= MOST_LOOK_UPS;
  }

  /**
   * Takes these links, and says what that adds to the mean. In a topological order, no agent decides twice.
   */
  moveTo(sees: AdjacencyLists, order: Iterable<number> = sees.keys()): number {
    for (const agent of order) {
      const [seen, now] = [sees[agent], this.wiring.sees[agent]];
      if (seen.length !== now.length || seen.some((other, at) => other !== now[at]))
        this.wiring.change(agent, seen);
    }
    const gain = this.measure();
    this.keep();
    return gain;
  }

  keep(): void {
    this.outcomes.keep();
    this.wiring.keep();
  }

  undo(): void {
    this.outcomes.undo();
    this.wiring.undo();
  }
}
