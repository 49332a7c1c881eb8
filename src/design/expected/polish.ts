import TinyQueue from 'tinyqueue';
import type { Link } from '../../model/dag.js';
import { drive } from '../../work/drive.js';
import type { Steps } from '../../work/steps.js';
import type { Budget } from '../budget/budget.js';
import { leastPriceIn, type MeanDraft } from './draft.js';
import { type LinkRules, mayDrop } from './rules.js';

/**
 * An exchange of links must gain this much, in the model's unit. Less may be the noise of the sampled places.
 */
const LEAST_IMPROVEMENT = 1e-3;
const MOST_PASSES = 4;

interface Ranked {
  readonly link: Link;
  readonly worth: number;
}

/**
 * Brings the draft to the budget, and then to a local optimum: it drops links that add nothing, spends what
 * is left of the budget, and exchanges the weakest link for a better one. It ends within the budget even if
 * the effort ends.
 */
export async function polish(draft: MeanDraft, rules: LinkRules, budget: Budget): Promise<void> {
  await drive(new Polisher(draft, rules, budget).run(), {});
}

class Polisher {
  /** Worths go stale as other links change, so each is measured again when it comes up (lazy evaluation). */
  private weakest = new TinyQueue<Ranked>();

  constructor(
    private readonly draft: MeanDraft,
    private readonly rules: LinkRules,
    private readonly budget: Budget,
  ) {}

  *run(): Steps {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      yield* this.rank();
      yield* this.trim();
      if (this.draft.effort.isOver()) return;
      const hasNewDefaults = this.rules.choosesDefaults && (yield* this.improveDefaults());
      if (!(yield* this.extend()) && !hasNewDefaults) return;
    }
    yield* this.trim();
  }

  /** Tries each other strategy of each agent as its default. Says whether it took any. */
  private *improveDefaults(): Steps<boolean> {
    const { draft } = this;
    let hasChanged = false;
    for (const [agent, strategies] of draft.model.strategySets.entries()) {
      for (const strategy of strategies) {
        if (draft.effort.isOver()) return hasChanged;
        if (strategy === draft.defaults?.strategies[agent]) continue;
        draft.setDefault(agent, strategy);
        if (draft.gainsAtLeast(leastPriceIn(draft.model), 0)) {
          draft.keep();
          hasChanged = true;
        }
        draft.undo();
        yield;
      }
    }
    return hasChanged;
  }

  private *rank(): Steps {
    const { draft, rules } = this;
    const ranked: Ranked[] = [];
    for (const [to, seen] of draft.wiring.sees.entries()) {
      for (const from of seen) {
        if (mayDrop(rules, from, to)) {
          ranked.push({ link: [from, to], worth: this.worthOf([from, to]) ?? Infinity });
        }
        yield;
      }
    }
    this.weakest = new TinyQueue(ranked, (a, b) => (a.worth < b.worth ? -1 : Number(a.worth > b.worth)));
  }

  /** Drops the weakest links while they are too many, or add nothing. */
  private *trim(): Steps {
    const { draft, budget, weakest } = this;
    for (let next = weakest.pop(); next; next = weakest.pop()) {
      const { link } = next;
      const isOverBudget = !budget.affords(draft.wiring);
      const worth = this.worthOf(link) ?? next.worth;
      const isStale = worth > next.worth && worth > (weakest.peek()?.worth ?? Infinity);
      if (isStale || !(isOverBudget || worth < this.draft.leastWorthAt(link[1]))) {
        weakest.push({ link, worth });
        if (isStale) continue;
        return;
      }
      draft.drop(...link);
      // After a cut only the links are read, so the picks need not follow.
      if (!draft.effort.wasCut) draft.measure();
      draft.keep();
      yield;
    }
  }

  /**
   * Adds links, the best first, in place of the weakest once the budget is spent. Says whether it added any.
   */
  private *extend(): Steps<boolean> {
    const { draft, rules, weakest } = this;
    const found: Ranked[] = [];
    for (const [to, candidates] of rules.candidates.entries()) {
      for (const from of candidates) {
        const least = this.leastGainAt(to);
        if (least < Infinity && this.tryAdding([from, to])) {
          const passes = draft.gainsAtLeast(least, 0);
          draft.undo();
          if (passes) found.push({ link: [from, to], worth: draft.gainOfAdding([from, to]) });
        }
        yield;
      }
    }

    let hasAdded = false;
    for (const { link, worth } of found.sort((a, b) => b.worth - a.worth)) {
      const isFull = draft.wiring.linkCount >= this.budget.links;
      const replaced = isFull ? weakest.peek() : undefined;
      if (isFull && !replaced) break;
      if (replaced) draft.drop(...replaced.link);
      if (
        this.tryAdding(link) &&
        this.budget.affords(draft.wiring) &&
        draft.measure() > (isFull ? LEAST_IMPROVEMENT : this.draft.leastWorthAt(link[1]))
      ) {
        draft.keep();
        if (replaced) weakest.pop();
        weakest.push({ link, worth });
        hasAdded = true;
      }
      draft.undo();
      yield;
    }
    return hasAdded;
  }

  private tryAdding([from, to]: Link): boolean {
    const { draft } = this;
    if (draft.effort.isOver() || !this.budget.mayAdd(draft.wiring, from, to)) return false;
    draft.add(from, to);
    return true;
  }

  /** Undefined once the effort is over. */
  private worthOf(link: Link): number | undefined {
    if (this.draft.effort.isOver()) return undefined;
    this.draft.drop(...link);
    const worth = -this.draft.measure();
    this.draft.undo();
    return worth;
  }

  private leastGainAt(viewer: number): number {
    if (this.draft.wiring.linkCount < this.budget.links) return this.draft.leastWorthAt(viewer);
    return this.weakest.peek()?.worth ?? Infinity;
  }
}
