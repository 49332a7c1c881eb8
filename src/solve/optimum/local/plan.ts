import type { BestSolution } from '../best-solution.js';
import { type CellModel, placesIn, valueOf } from '../model/cell-model.js';
import { SMALL_GROUP } from './annealing.js';
import type { LocalMethod } from './methods.js';
import { PATCH_SIZE } from './patches.js';
import { swapCountOf } from './swap-gains.js';
import { Xorshift } from './xorshift.js';

const FIRST_SEED = 0;
const ELITE_SIZE = 10;
const PARENTS = 5;
/** Tabu search looks at all swaps only if they are this few, and keeps their gains only if they are this few. */
const MOST_SWAPS = { lookedAt: 3000, kept: 8_000_000 };
/** Weighting is tried once the best solution leaves less than this share of the weight uncovered. */
const NEARLY_ALL = 0.002;
/** The first temperatures that annealing takes in turn. From the hottest it forgets its start. */
const HEATS = { smallGroups: [0.15, 0.05], largeGroups: [0.03, 0.01, 0.018, 0.006, 0.06, 0.012] };

type Name = LocalMethod['name'];

/** Chooses the local searches of one model, and keeps an elite of their results to start from and recombine. */
export class LocalPlan {
  private elite: { readonly isTaken: Uint8Array; readonly value: number }[] = [];
  private readonly random = new Xorshift(0);
  private readonly swapCount: number;
  private readonly hasSmallGroups: boolean;
  private turns = 0;
  private annealings = 0;

  constructor(
    private readonly model: CellModel,
    private readonly best: BestSolution,
    private readonly totalWeight: number,
  ) {
    this.swapCount = swapCountOf(model);
    this.hasSmallGroups = this.swapCount <= SMALL_GROUP * placesIn(model);
  }

  next(): LocalMethod {
    const names = this.rotation();
    const seed = FIRST_SEED + this.turns++;
    const name = names[(this.turns - 1) % names.length];
    const start = this.anyElite();
    if (name === 'annealing') {
      const heats = this.hasSmallGroups ? HEATS.smallGroups : HEATS.largeGroups;
      return { name, seed, start, heat: heats[this.annealings++ % heats.length] };
    }
    if (name === 'recombination') {
      const parents = [this.best.isTaken, ...Array.from({ length: PARENTS }, () => this.anyElite())];
      return { name, seed, parents };
    }
    return name === 'patches' ? { name, seed } : { name, seed, start };
  }

  /** Solutions of equal value are taken to be the same. */
  remember(isTaken: Uint8Array): void {
    const value = valueOf(this.model, isTaken);
    if (this.elite.some((other) => other.value === value)) return;
    this.elite = [...this.elite, { isTaken, value }].sort((a, b) => b.value - a.value).slice(0, ELITE_SIZE);
  }

  private anyElite(): Uint8Array {
    return (this.elite[this.random.below(this.elite.length)] ?? this.best).isTaken;
  }

  private rotation(): Name[] {
    const { model, swapCount } = this;
    const isPlain = !model.rule;
    const names: Name[] = [];
    if (isPlain && swapCount <= MOST_SWAPS.lookedAt) names.push('tabu', 'tabu');
    names.push('annealing');
    if (!this.hasSmallGroups) names.push('annealing', 'annealing', 'annealing', 'recombination');
    else if (model.ids.length > 2 * PATCH_SIZE) names.push('patches');
    const isNearlyCovered = this.best.value > (1 - NEARLY_ALL) * this.totalWeight;
    if (isPlain && isNearlyCovered && swapCount <= MOST_SWAPS.kept) names.push('weighting', 'weighting');
    return names;
  }
}
