import type { Dag, Link } from '../../model/dag.js';
import { areEqual } from '../../solve/decider.js';
import { NO_PICK } from '../../solve/team.js';
import { type TrialBasis, TrialSource } from '../../trials/source.js';
import type { Picks } from '../../trials/trial.js';
import { Effort } from '../../work/effort.js';
import { type AdjacencyLists, Wiring } from '../coverage/wiring.js';
import { DraftDefaults } from './defaults.js';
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
/**
 * A link that adds less than this, in the model's unit, is left out even if the budget has room for it. Beside
 * defaults most links add next to nothing, and a search would buy them for the luck of its own trials.
 */
const LEAST_PRICE = { plain: 5e-4, withDefaults: 4e-3 };

export function leastPriceIn({ hasDefaults }: TrialModel): number {
  return hasDefaults ? LEAST_PRICE.withDefaults : LEAST_PRICE.plain;
}

/** The links and defaults of a draft. Plain data. */
export interface DraftState {
  readonly sees: AdjacencyLists;
  readonly defaults?: Readonly<Picks>;
}

/**
 * Links and defaults under change, with their picks in all of the model's trials. A change is made, measured, and
 * kept or undone.
 */
export class MeanDraft {
  readonly effort = new Effort();
  readonly wiring: Wiring;
  /** Absent if the model has none. */
  readonly defaults?: DraftDefaults;
  private readonly outcomes: Outcomes;
  /** The agents that the changes reach at first hand. */
  private readonly reached = new Set<number>();

  /** It starts without links or defaults. */
  constructor(
    readonly model: TrialModel,
    basis: TrialBasis,
  ) {
    const source = new TrialSource(basis, SEARCH_SEED);
    this.wiring = new Wiring(source.unlinked.sees, this.effort);
    if (model.hasDefaults) this.defaults = new DraftDefaults(model, source.owners, this.effort);
    this.outcomes = new Outcomes(model, source, this.wiring, this.defaults, this.effort);
  }

  get state(): DraftState {
    return { sees: [...this.wiring.sees], defaults: this.defaults?.list() };
  }

  setDefault(agent: number, strategy: number): void {
    this.defaults?.change(agent, strategy, this.reached);
  }

  add(from: number, to: number): void {
    this.relink(to, [...this.wiring.sees[to], from], [from]);
  }

  drop(from: number, to: number): void {
    const rest = this.wiring.sees[to].filter((other) => other !== from);
    this.relink(to, rest, [from]);
  }

  /** What the changes add to the mean over the trials from `first` up to `end`, in the model's unit. */
  measure(first = 0, end = this.model.trials): number {
    const reached = [...this.reached];
    let sum = 0;
    for (let trial = first; trial < end; trial++) sum += this.outcomes.settle(reached, trial);
    return sum / (end - first);
  }

  /**
   * Whether the changes add at least this much to the mean. It is a sequential test, from the trial `first`
   * round: most changes are seen to fall short after a few trials. Only if it says yes may they be kept.
   */
  gainsAtLeast(least: number, first: number): boolean {
    const { trials } = this.model;
    const reached = [...this.reached];
    let sum = 0;
    let squares = 0;
    for (let done = 1, look = FIRST_LOOK; done <= trials; done++) {
      const gain = this.outcomes.settle(reached, (first + done) % trials);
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
    return leastPriceIn(this.model) * (best > 0 ? Math.min(1, best) : 1);
  }

  /** Whether the picks on these links can be worked out in a few seconds. It cannot be stopped once begun. */
  canAfford({ sees }: Dag): boolean {
    const { strategySets, trials, sweeps } = this.model;
    const lookUps = sees.reduce((sum, seen, agent) => sum + seen.length * strategySets[agent].length, 0);
    return lookUps * trials * (2 * sweeps - 1) <= MOST_LOOK_UPS;
  }

  /** Takes this state, and says what that adds to the mean. In a topological order, no agent decides twice. */
  moveTo({ sees, defaults }: DraftState, order: Iterable<number> = sees.keys()): number {
    for (const agent of order) {
      const [heard, now] = [sees[agent], this.wiring.sees[agent]];
      if (!areEqual(heard, now)) this.relink(agent, heard, [...heard, ...now]);
      const wanted = defaults?.[agent] ?? NO_PICK;
      if (wanted !== this.defaults?.strategies[agent]) this.setDefault(agent, wanted);
    }
    const gain = this.measure();
    this.keep();
    return gain;
  }

  keep(): void {
    this.outcomes.keep();
    this.wiring.keep();
    this.defaults?.keep();
    this.reached.clear();
  }

  undo(): void {
    this.outcomes.undo();
    this.wiring.undo();
    this.defaults?.undo();
    this.reached.clear();
  }

  /** `senders` are the agents whose link to this one comes or goes. In later sweeps they hear it too. */
  private relink(agent: number, heard: readonly number[], senders: readonly number[]): void {
    this.wiring.change(agent, heard);
    this.reached.add(agent);
    if (this.model.sweeps > 1) for (const sender of senders) this.reached.add(sender);
  }
}
