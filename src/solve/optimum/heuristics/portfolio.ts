import type { BestSolution } from '../best-solution.js';
import { type CellModel, filled, slotCountOf, valueOf } from '../model/cell-model.js';
import { SMALL_GROUP } from './annealing.js';
import type { Heuristic } from './methods.js';
import { swapCountOf } from './swap-gains.js';
import { Xorshift } from './xorshift.js';

const FIRST_SEED = 0;
/** Among more options than this, patches find what searches of the whole miss. */
const WIDE = 200;
/** How many solutions are kept, and how many draws from them are recombined with the best. */
const ELITE_SIZE = 16;
const PARENTS = 12;
/** Tabu search looks at all swaps only if they are this few, and keeps their gains only if they are this few. */
const MOST_SWAPS = { lookedAt: 3000, kept: 8_000_000 };
/** Weighting is tried once the best solution leaves less than this share of the weight uncovered. */
const NEARLY_ALL = 0.002;
/** The first temperatures that annealing takes in turn. From the hottest it forgets its start. */
const HEATS = { smallGroups: [0.15, 0.05], largeGroups: [0.03, 0.013, 0.05, 0.02], districts: 0.02 };

type Name = Heuristic['name'];

/** Chooses the local searches of one model, and keeps an elite of their results to start from and recombine. */
export class Portfolio {
  /** Best first. */
  private elite: { readonly isTaken: Uint8Array; readonly value: number }[] = [];
  private readonly random = new Xorshift(FIRST_SEED);
  private readonly swapCount: number;
  private readonly hasSmallGroups: boolean;
  private round: Name[] = [];
  private turns = 0;
  private annealings = 0;

  constructor(
    private readonly model: CellModel,
    private readonly best: BestSolution,
    private readonly totalWeight: number,
  ) {
    this.swapCount = swapCountOf(model);
    this.hasSmallGroups = this.swapCount <= SMALL_GROUP * slotCountOf(model);
  }

  next(): Heuristic {
    const seed = FIRST_SEED + this.turns++;
    const name = this.nextName();
    switch (name) {
      case 'tabu': {
        // It seldom leaves the basin of a good solution, and on all but wide fields soon finds one from anywhere.
        const isRandom = this.turns > 1 && this.model.ids.length <= 2 * WIDE;
        return { name, seed, start: isRandom ? this.anySolution() : this.anyElite() };
      }
      case 'weighting':
        return { name, seed, start: this.anyElite() };
      case 'annealing': {
        const heats = this.hasSmallGroups ? HEATS.smallGroups : HEATS.largeGroups;
        return { name, seed, start: this.anyElite(), heat: heats[this.annealings++ % heats.length] };
      }
      case 'districts':
        return { name, seed, start: this.anyElite(), heat: HEATS.districts };
      case 'patches':
        return { name, seed };
      case 'recombination':
        return {
          name,
          seed,
          parents: [this.best.isTaken, ...Array.from({ length: PARENTS }, () => this.anyElite())],
        };
    }
  }

  /** Solutions of equal value are taken to be the same. */
  remember(isTaken: Uint8Array): void {
    const value = valueOf(this.model, isTaken);
    if (this.elite.some((other) => other.value === value)) return;
    this.elite = [...this.elite, { isTaken, value }].sort((a, b) => b.value - a.value).slice(0, ELITE_SIZE);
  }

  private nextName(): Name {
    const { model, swapCount } = this;
    const isNearlyCovered = this.best.value > (1 - NEARLY_ALL) * this.totalWeight;
    if (!model.rule && isNearlyCovered && swapCount <= MOST_SWAPS.kept && this.turns % 2 === 0) {
      return 'weighting';
    }
    if (this.round.length === 0) {
      if (!model.rule && swapCount <= MOST_SWAPS.lookedAt) this.round.push('tabu');
      if (this.round.length > 0 && model.ids.length <= 2 * WIDE) this.round.push('tabu');
      this.round.push('annealing');
      if (!this.hasSmallGroups) this.round.push('annealing', 'annealing', 'districts', 'recombination');
      else if (model.ids.length > WIDE) this.round.push('patches', 'patches');
    }
    return this.round.shift() ?? 'annealing';
  }

  /** The better of two draws. */
  private anyElite(): Uint8Array {
    const rank = Math.min(this.random.below(this.elite.length), this.random.below(this.elite.length));
    return (this.elite[rank] ?? this.best).isTaken;
  }

  private anySolution(): Uint8Array {
    const { groupOf, groupStart, capacity } = this.model;
    const isDrawn = (group: number): boolean =>
      this.random.below(groupStart[group + 1] - groupStart[group]) < capacity[group];
    return filled(
      this.model,
      Uint8Array.from(groupOf, (group) => Number(isDrawn(group))),
    );
  }
}
