import type { Budget } from '../budget/budget.js';
import { type Draft, isBetter, type Candidate, type Score } from './draft.js';

/**
 * The best state that a draft has been in. It copies only what has changed, as large drafts improve often.
 */
export class BestDraft {
  private readonly sees: (readonly number[])[];
  private readonly picks: number[];
  private score: Score;
  private readonly changed = new Set<number>();

  constructor(start: Candidate) {
    this.sees = [...start.sees];
    this.picks = [...start.picks];
    this.score = { value: start.value, linkCount: start.linkCount };
  }

  get candidate(): Candidate {
    return { sees: [...this.sees], picks: [...this.picks], ...this.score };
  }

  /** Call it before each `keep`. A draft that is over the budget does not count. */
  follow(draft: Draft, budget: Budget): void {
    draft.forEachChanged((agent) => this.changed.add(agent));
    if (!isBetter(draft, this.score) || !budget.affords(draft.wiring)) return;
    for (const agent of this.changed) {
      this.sees[agent] = draft.wiring.sees[agent];
      this.picks[agent] = draft.assignment.picks[agent];
    }
    this.changed.clear();
    this.score = { value: draft.value, linkCount: draft.linkCount };
  }
}
