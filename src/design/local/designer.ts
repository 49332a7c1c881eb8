import { undirected } from '../../graph/graph.js';
import { leavesAtMost } from '../../local/blind-bounds.js';
import type { RivalSet } from '../../local/rivals.js';
import { type Dag, type Link, linksOf } from '../../model/dag.js';
import type { Field } from '../../model/network.js';
import { formatCount } from '../../text/numbers.js';
import { type Steps, STEPS_PER_SECOND, within } from '../../work/steps.js';
import type { Budget } from '../budget/budget.js';
import { construct } from './construct.js';
import { directPairs } from './direct.js';
import { fewestLinks, localStepsFor } from './fewest-links.js';
import { type GroupTable, listGroups } from './group-table.js';
import { LinkSet } from './link-set.js';
import { searchNeighborhoods } from './neighborhoods.js';
import { localObstacleOf, tooManyLinks } from './obstacles.js';
import { type HittingProblem, turanBound } from './problem.js';
import { WeightingSearch } from './weighting-search.js';

const STEPS_FOR_NEIGHBORHOODS = 3 * STEPS_PER_SECOND;
const STEPS_TO_CERTIFY = 3 * STEPS_PER_SECOND;

/** Of the local search's work, for each round that might be saved. */
const SHARE_FOR_ROUNDS = 0.25;

export interface DesignInput {
  readonly field: Field;
  /** The maximal sets of rivals, the largest first. */
  readonly sets: readonly RivalSet[];
  /** The links that stay. */
  readonly base: Dag;
  readonly budget: Budget;
  readonly deadline: number;
}

/** Looks for the fewest links that leave at most `blind` blind rivals at any place. `best` is always valid. */
export class LocalDesigner {
  best?: Dag;
  /** What to say while there is no `best`. */
  whyNot = 'The search found no links within the budget that certify it.';
  /** No network that holds the base and solves the problem has fewer links. */
  private fewest: number;
  private isHopeless = false;
  private readonly sets: readonly RivalSet[];
  private readonly problem: HittingProblem;
  private constructed?: LinkSet;

  constructor(
    private readonly input: DesignInput,
    readonly blind: number,
  ) {
    const { base, budget } = input;
    this.sets = input.sets.filter(({ agents }) => agents.length > blind);
    this.problem = {
      sets: this.sets.map(({ agents }) => agents),
      blind,
      base,
      baseGraph: undirected(base),
      budget,
    };
    this.fewest = base.linkCount + turanBound(this.problem);
  }

  /** Whether no fewer links than those of `best` would do. */
  get isLeast(): boolean {
    return this.isExact && this.best !== undefined && this.best.linkCount <= this.fewest;
  }

  /** Whether no links within the budget would do. */
  get isImpossible(): boolean {
    return this.isExact && this.isHopeless;
  }

  /** False if the sets are coarse, so that nothing proved of them holds for the places. */
  get isExact(): boolean {
    return this.sets.every(({ place }) => place);
  }

  /** A first solution, by greedy construction. */
  *start(): Steps {
    const obstacle = yield* localObstacleOf(this.problem, this.sets, this.input.field);
    if (obstacle) return this.giveUp(obstacle);
    const links = new LinkSet(this.problem, 'free');
    if (!(yield* construct(links))) return;
    this.constructed = links;
    // With one blind rival at most, every pair of rivals must be linked.
    if (this.blind === 1 && !this.raiseFewest(links.count)) return;
    if ((yield* this.offer(links.pairs)) === 'undirected') yield* this.constructWithTimetable([]);
  }

  /** After `start`: the fewest links that the budget permits, and then within rounds and in-degree. */
  *improve(): Steps {
    const { constructed, problem } = this;
    if (!constructed || this.isHopeless || this.best?.linkCount === this.fewest) return;
    const table = yield* listGroups(problem);
    if (!table) {
      yield* within(STEPS_FOR_NEIGHBORHOODS, searchNeighborhoods(constructed));
      const { pairs } = constructed;
      if ((yield* this.offer(pairs)) === 'undirected') yield* this.constructWithTimetable(pairs);
      return;
    }
    const { pairs, fewest } = yield* fewestLinks(table, constructed, this.input.deadline);
    if (!this.raiseFewest(fewest)) return;
    if ((yield* this.offer(pairs)) === 'undirected') yield* this.searchWithTimetable(table, pairs);
    yield* this.saveRounds(table);
  }

  private *constructWithTimetable(start: readonly Link[]): Steps<LinkSet> {
    const links = new LinkSet(this.problem, 'timetabled');
    for (const [a, b] of start) links.tryLink(a, b);
    if (yield* construct(links)) yield* this.offer(links.pairs, links.timetable?.rounds);
    return links;
  }

  /** `pairs` are the best known without a timetable, so the search ends if it gets as few. */
  private *searchWithTimetable(table: GroupTable, pairs: readonly Link[]): Steps {
    const search = new WeightingSearch(table, yield* this.constructWithTimetable(pairs));
    const work = localStepsFor(table.groups.length, table.groups.length);
    yield* within(work, search.run(pairs.length));
    if (search.best) yield* this.offer(search.best.pairs, search.best.rounds);
  }

  /** Other links may be as few, and take fewer rounds. */
  private *saveRounds(table: GroupTable): Steps {
    const { problem } = this;
    const { base, sets, blind } = problem;
    const work = SHARE_FOR_ROUNDS * localStepsFor(table.groups.length, table.groups.length);
    const fewestRounds = Math.max(base.rounds, Math.ceil((sets[0]?.length ?? 0) / blind));
    for (let { best } = this; best && best.rounds > fewestRounds && blind > 1; best = this.best) {
      const links = new LinkSet(
        { ...problem, budget: problem.budget.withCaps({ rounds: best.rounds - 1 }) },
        'timetabled',
      );
      for (const [a, b] of linksOf(best)) if (!links.areLinked(a, b)) links.tryLink(a, b);
      const search = new WeightingSearch(table, links);
      yield* within(work, search.run(best.linkCount - base.linkCount));
      if (search.best) yield* this.offer(search.best.pairs, search.best.rounds);
      if (this.best === best) return;
    }
  }

  private *offer(pairs: readonly Link[], timetable?: Int32Array): Steps<'undirected' | undefined> {
    const { base, budget } = this.problem;
    const count = base.linkCount + pairs.length;
    if (count > (this.best?.linkCount ?? Infinity)) return undefined;
    if (count > budget.links) {
      this.whyNot = `The smallest network that the search found has ${formatCount(count, 'link')}, and ${budget.linksInWords}.`;
      return undefined;
    }
    const dag = yield* directPairs(this.problem, pairs, timetable);
    if (!dag) return 'undirected';
    if (!budget.affords(dag)) return undefined;
    if (count === this.best?.linkCount && dag.rounds >= this.best.rounds) return undefined;
    if (yield* within(STEPS_TO_CERTIFY, leavesAtMost(this.blind, this.sets, dag))) {
      this.best = dag;
    }
    return undefined;
  }

  /** False if that is more than the budget. */
  private raiseFewest(added: number): boolean {
    const { problem } = this;
    this.fewest = Math.max(this.fewest, problem.base.linkCount + added);
    if (this.fewest > problem.budget.links) this.giveUp(tooManyLinks(this.fewest, problem));
    return !this.isHopeless;
  }

  private giveUp(why: string): void {
    this.whyNot = why;
    this.isHopeless = true;
  }
}
