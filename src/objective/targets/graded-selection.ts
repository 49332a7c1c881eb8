import type { Strategy } from '../../model/network.js';
import type { Selection } from '../objective.js';
import type { Combination } from '../overlap/combination.js';
import type { CoveredLists } from './covered-lists.js';

/** What the selections of one objective share. */
export interface GradedTargets {
  readonly field: { readonly strategies: readonly Strategy[] };
  readonly lists: CoveredLists;
  readonly weights: Float64Array;
  readonly combination: Combination;
}

/** The weight that a strategy of any shape and strength adds, from the list of its targets. */
export class GradedSelection implements Selection {
  /** A level counts only while its mark holds the current epoch, so clearing takes one step. */
  private epoch = 1;
  private readonly marks: Float64Array;
  private readonly levels: Float64Array;

  /** `fixedLevels` are the targets' levels when the selection is empty. */
  constructor(
    private readonly objective: GradedTargets,
    private readonly fixedLevels: Float64Array,
  ) {
    this.marks = new Float64Array(fixedLevels.length);
    this.levels = new Float64Array(fixedLevels.length);
  }

  gain(strategy: number): number {
    const { field, lists, weights, combination } = this.objective;
    if (field.strategies[strategy].fixed) return 0;
    const { targets, strengths, strength } = lists.of(strategy);
    let gain = 0;
    for (let at = 0; at < targets.length; at++) {
      gain += weights[targets[at]] * combination.gain(this.levelOf(targets[at]), strengths?.[at] ?? strength);
    }
    return gain;
  }

  add(strategy: number): void {
    const { field, lists, combination } = this.objective;
    if (field.strategies[strategy].fixed) return;
    const { targets, strengths, strength } = lists.of(strategy);
    for (let at = 0; at < targets.length; at++) {
      const target = targets[at];
      this.levels[target] = combination.raise(this.levelOf(target), strengths?.[at] ?? strength);
      this.marks[target] = this.epoch;
    }
  }

  clear(): void {
    this.epoch++;
  }

  private levelOf(target: number): number {
    return this.marks[target] === this.epoch ? this.levels[target] : this.fixedLevels[target];
  }
}
