import { startCellSearch } from '../solve/optimum/cell-search.js';
import type { PoolOptions } from '../work/pool.js';
import { STEPS_PER_SECOND, type Steps, until } from '../work/steps.js';
import { type Aim, isTotal, type Measure, needOf } from './aims.js';
import { Arrangement } from './arrangement.js';
import { type Blend, blendOf, isBinding, marksOf, withCapacity, worthOf } from './blend.js';
import { CountBound } from './count-bound.js';
import { firstPlacement } from './first-placement.js';
import { extendGreedily, shrinkGreedily } from './greedy.js';
import type { Candidate, Supply } from './supply.js';
import { PlacingTable } from './table.js';

/** One search of the table gets this much work, and this much more for each sensor. */
const TABLE_WORK = {
  least: 0.2 * STEPS_PER_SECOND,
  perSensor: 0.03 * STEPS_PER_SECOND,
  most: 5 * STEPS_PER_SECOND,
};
/** A count is given up after so many searches in vain, or so many that only led to more witnesses. */
const PATIENCE = { searches: 4, lostWhenFarOff: 2, withSeveralAims: 10, witnessRounds: 200 };
/** A placement is far off if it lacks this share of what one sensor covers. */
const FAR_OFF = 0.1;
const REFINING_STEP = 1 / 4;
const WITNESS_ROUNDS_PER_POLISH = 5;
const PRICE_RISE = 2;

interface Found {
  readonly chosen: number[];
  /** Whether no solution is worth more in the table. */
  readonly isSolved: boolean;
}

/**
 * The optimum's search proposes candidates from the table, and the exact objective judges them: it slides and
 * turns them, and adds witnesses where they leave gaps. After `start`, `best` meets the demands at every pause.
 */
export class PlacingSearch {
  readonly table: PlacingTable;
  best: readonly Candidate[] = [];
  /** Whether no others of the candidates, as many as `best`, are worth more. */
  isMostValuable = false;
  private bound: CountBound;
  /** How many candidates the table had when `bound` was begun. It says nothing of later ones. */
  private boundedCandidates = 0;
  /** The table's own latest solution, which sliding and turning never touch. */
  private chosen: number[] = [];
  private readonly prices = new Map<Aim, number>();

  constructor(
    private readonly supply: Supply,
    private demands: readonly Aim[],
  ) {
    this.table = new PlacingTable(supply);
    this.bound = new CountBound(demands, supply.largestArea);
  }

  /** With the best placement among the candidates that it speaks of. */
  get count(): { lower: number; upper: number; sampled: boolean } {
    this.table.include(this.best);
    return this.currentBound().beside(this.best.length);
  }

  *start(): Steps {
    for (const aim of this.demands) yield* this.table.addAim(aim);
    this.chosen = yield* firstPlacement(this.table, this.demands);
    if (this.demands.length > 0) yield* this.keep(this.arrange(this.chosen));
  }

  /** Takes one sensor away at a time, until that fails or only `enough` are left. */
  *shrink(options: PoolOptions, enough = 0): Steps {
    while (this.best.length > Math.max(enough, this.supply.isComplete ? this.currentBound().lower : 1)) {
      const found = yield* this.placeOnly(this.best.length - 1, options);
      if (!found) return;
      yield* this.keep(found);
    }
  }

  /** Adds sensors by greedy until there are so many, or none would gain anything. */
  *fill(goal: Aim, count: number): Steps {
    yield* this.table.addAim(goal);
    this.chosen = this.table.include(this.best);
    for (let before = -1; this.chosen.length > before && this.chosen.length < count;) {
      if (before >= 0) this.table.addWitnesses(goal, this.candidatesOf(this.chosen));
      before = this.chosen.length;
      this.chosen = extendGreedily((yield* this.blend([goal])).model, this.chosen, Infinity, count);
    }
    this.best = this.candidatesOf(this.chosen);
  }

  /** Looks for as many sensors that are worth more, and still meet the demands. */
  *improve(goal: Aim, options: PoolOptions): Steps {
    let best = new Arrangement(this.best, this.demands, goal.measure);
    const patience = this.demands.length > 0 ? PATIENCE.withSeveralAims : PATIENCE.searches - 1;
    for (let round = 0; round < patience && this.best.length > 0; round++) {
      const blend = yield* this.blend([goal, ...this.demands]);
      const isFinal = this.supply.isComplete && !blend.isSampled && this.demands.length === 0;
      const { chosen, isSolved } = yield* this.searchTable(
        blend,
        this.best.length,
        Infinity,
        isFinal,
        options,
      );
      const found = this.arrange(chosen, goal.measure);
      const unmet = this.demands.filter((aim) => found.shortfallFor(aim) > 0);
      yield* found.polish(this.supply);
      if (found.meetsDemands && found.goalValue > best.goalValue) this.best = (best = found).placed;
      this.isMostValuable = isFinal && isSolved;
      if (isSolved && unmet.length === 0 && this.supply.isComplete) return;
      this.addWitnesses(this.arrange(chosen));
      this.raisePrices(unmet);
      this.refineAround(found);
    }
  }

  /** Slides and turns the best for the goal's sake, and drops any that add nothing. It may be stopped at any pause. */
  *polish(goal: Measure): Steps {
    const arrangement = new Arrangement(this.best, this.demands, goal);
    this.best = arrangement.placed;
    yield* arrangement.prune();
    const isAllSeen = arrangement.goalValue >= needOf({ measure: goal, share: 1 });
    if (!isAllSeen) yield* arrangement.polish(this.supply);
  }

  /** From now on, the bound is on the sensors that are worth as much as the best. */
  demandValueOfBest(goal: Aim): Aim {
    const { measure } = goal;
    const share = measure.valueWith(this.best.map(({ strategy }) => strategy)) / measure.total;
    const reached = { measure, share: share || 0 };
    this.table.replaceAim(goal, reached);
    this.demands = [...this.demands, reached];
    this.boundedCandidates = -1;
    return reached;
  }

  *raiseBound(): Steps {
    this.table.include(this.best);
    const bound = this.currentBound();
    const alone = this.demands.map((aim) => [aim]).reverse();
    for (const aims of alone.length > 1 ? [this.demands, ...alone] : alone) {
      if (!bound.beside(this.best.length).sampled && bound.lower >= this.best.length) return;
      const parts = (yield* this.table.parts()).filter((part) => aims.includes(part.aim) && isBinding(part));
      const priceOf = (aim: Aim): number => (aims.length > 1 ? this.priceOf(aim) : 1);
      yield* bound.raise(yield* blendOf(parts, this.table.candidates.length, priceOf), this.best.length);
    }
  }

  private *placeOnly(count: number, options: PoolOptions): Steps<Arrangement | undefined> {
    const { demands, supply } = this;
    if (!supply.isComplete) {
      const thinned = new Arrangement(this.best, demands);
      yield* thinned.dropLeastUseful();
      yield* thinned.polish(supply);
      if (thinned.meetsDemands) return thinned;
    }

    const areAllTotal = demands.every(isTotal);
    const isOneSum = areAllTotal || demands.length === 1;
    let patience = isOneSum ? PATIENCE.searches : PATIENCE.withSeveralAims;
    for (let round = 1; patience > 0 && round <= PATIENCE.witnessRounds; round++) {
      const blend = yield* this.blend(demands);
      this.chosen = shrinkGreedily(blend.model, this.chosen, count);
      const isFinal = supply.isComplete && isOneSum && !blend.isSampled;
      const enough = isOneSum ? this.enoughIn(blend) : Infinity;
      const { chosen, isSolved } = yield* this.searchTable(blend, count, enough, isFinal, options);
      const found = this.arrange(chosen);
      if (found.meetsDemands) return found;
      if (supply.isComplete && this.currentBound().lower > count) return undefined;

      // Where all must be seen, a solution that satisfies the table shows only that it needs more witnesses.
      const unmet = demands.filter((aim) => found.shortfallFor(aim) > 0);
      const isWitnessRound = areAllTotal && worthOf(blend, chosen) >= blend.need && this.addWitnesses(found);
      if (isWitnessRound && round % WITNESS_ROUNDS_PER_POLISH !== 0) continue;
      yield* found.polish(supply);
      if (found.meetsDemands) return found;
      if (isWitnessRound) continue;

      if (supply.isComplete && isOneSum && isSolved) return undefined;
      if (!isOneSum) this.raisePrices(unmet);
      this.addWitnesses(found);
      this.refineAround(found);
      const isFarOff = isOneSum && found.shortfall > (FAR_OFF * found.demanded) / count;
      patience -= isFarOff ? PATIENCE.lostWhenFarOff : 1;
    }
    return undefined;
  }

  /** For each demand on all of its ground that these miss. False if the table has learnt nothing. */
  private addWitnesses(found: Arrangement): boolean {
    const unmet = this.demands.filter((aim) => isTotal(aim) && found.shortfallFor(aim) > 0);
    return unmet.filter((aim) => this.table.addWitnesses(aim, found.placed)).length > 0;
  }

  /** The next search starts from these, and can choose among their close neighbors too. */
  private refineAround({ placed }: Arrangement): void {
    this.table.include(placed.flatMap((candidate) => this.supply.variantsOf(candidate, REFINING_STEP)));
    this.chosen = this.table.include(placed);
  }

  /** Sample points flatter a solution that was fitted to them, so the exact shortfall says how far there is to go. */
  private enoughIn(blend: Blend): number {
    if (!blend.isSampled) return blend.need;
    return Math.max(blend.need, worthOf(blend, this.chosen) + this.arrange(this.chosen).shortfall);
  }

  /** A final search is one whose answer nothing could better, so it goes on until it has one. */
  private *searchTable(
    blend: Blend,
    count: number,
    enough: number,
    isFinal: boolean,
    options: PoolOptions,
  ): Steps<Found> {
    const model = withCapacity(blend.model, count);
    const start = marksOf(model, extendGreedily(model, this.chosen, Infinity, count));
    const search = yield* startCellSearch(model, start, blend.isWhole);
    const work = isFinal
      ? Infinity
      : Math.min(TABLE_WORK.most, TABLE_WORK.least + TABLE_WORK.perSensor * count);
    const isHopeless = (): boolean => this.supply.isComplete && search.ceiling() < blend.need;
    yield* until(() => search.spent() > work || isHopeless(), search.run(enough, options));

    const solution = search.solution();
    this.chosen = [...model.ids].filter((option) => solution[option]);
    if (search.ceiling() < blend.need) this.currentBound().ruleOut(count, blend);
    return { chosen: this.chosen, isSolved: search.isSolved() };
  }

  private *blend(aims: readonly Aim[]): Steps<Blend> {
    const parts = (yield* this.table.parts()).filter(({ aim }) => aims.includes(aim));
    return yield* blendOf(parts, this.table.candidates.length, (aim) => this.priceOf(aim));
  }

  private *keep(found: Arrangement): Steps {
    this.best = found.placed;
    yield* found.prune();
  }

  private currentBound(): CountBound {
    const { length } = this.table.candidates;
    if (length !== this.boundedCandidates) this.bound = new CountBound(this.demands, this.supply.largestArea);
    this.boundedCandidates = length;
    return this.bound;
  }

  private priceOf(aim: Aim): number {
    return this.prices.get(aim) ?? 1;
  }

  private raisePrices(aims: readonly Aim[]): void {
    for (const aim of aims) this.prices.set(aim, PRICE_RISE * this.priceOf(aim));
  }

  private arrange(chosen: readonly number[], goal?: Measure): Arrangement {
    return new Arrangement(this.candidatesOf(chosen), this.demands, goal);
  }

  private candidatesOf(chosen: readonly number[]): Candidate[] {
    return chosen.map((index) => this.table.candidates[index]);
  }
}
