import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import type { Stop } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import type { Graph, Groups } from '../../graph/graph.js';
import { type Steps, STEPS_PER_SECOND, within } from '../../work/steps.js';
import { createDag, type Dag } from '../../model/dag.js';
import type { Budget } from '../budget/budget.js';
import { certify, type GuaranteeDesign, withoutNeedlessLinks } from './certify.js';
import { dissolveGroups } from './dissolve.js';
import { evenCliques, fewestCliquesWithin, pairsWithin } from './even-cliques.js';
import { bestOfAll } from './few-agents.js';
import { Grouping, type Pairing } from './grouping.js';
import { regroup } from './regroup.js';
import { linkableOf } from './linkable.js';
import { directed, directedWithin, roundsApart, withAddedLinks, withOneWayPairs } from './schedule.js';
import { fewCliques, pairsOfLightestCover } from './within-range.js';

const STEPS_TO_MERGE = 2 * STEPS_PER_SECOND;

/** New links, in place of the DAG's, with the best certified guarantee within the budget. */
export async function designForGuarantee(
  dag: Dag,
  budget: Budget,
  options: Stop = {},
): Promise<GuaranteeDesign> {
  const designer = new Designer(dag.size, budget, options.deadline ?? Infinity);
  if (dag.size > 1 && !designer.takeEvenCliques()) await drive(designer.search(), options);
  return designer.best;
}

class Designer {
  best: GuaranteeDesign;
  private readonly unlinked: Dag;
  /** No design within the budget has fewer cliques. */
  private readonly fewest: number;

  constructor(
    private readonly size: number,
    private readonly budget: Budget,
    private readonly deadline: number,
  ) {
    this.unlinked = createDag(size, []);
    this.best = { dag: this.unlinked, guarantee: 1 / Math.max(size, 1) };
    this.fewest = fewestCliquesWithin(size, budget.links, budget.largestClique);
  }

  /** Takes near-equal cliques if the range allows them. True if nothing can then be better. */
  takeEvenCliques(): boolean {
    const cliques = evenCliques(this.size, this.fewest);
    const { canLink } = this.budget;
    if (canLink && !pairsWithin(cliques).every(([a, b]) => canLink(a, b))) return false;
    return this.offerCliques(cliques) && this.size > MOST_AGENTS_FOR_EXACT;
  }

  *search(): Steps {
    const { size, budget, unlinked, deadline } = this;
    if (size <= MOST_AGENTS_FOR_EXACT) {
      this.best = (yield* bestOfAll(unlinked, budget, 1, deadline)) ?? this.best;
      return;
    }
    const { graph } = yield* linkableOf(unlinked.sees, budget);
    const pairing = {
      existing: unlinked.sees,
      partners: graph,
      canLink: budget.canLink,
      largest: budget.largestClique,
    };
    const grouping = yield* this.largestAffordableCliques(pairing);
    yield* within(STEPS_TO_MERGE, this.mergeWithinBudget(grouping));
    if (this.best.guarantee < 1 / (this.fewest + 1)) yield* this.tryOverlappingCliques(graph);
  }

  /** Bisects on the size that no clique may exceed. Evening the cliques out saves links. */
  private *largestAffordableCliques(pairing: Pairing): Steps<Grouping> {
    let best = new Grouping(pairing);
    let affordable = 1;
    let tooLarge = Infinity;
    for (let largest = pairing.largest; largest > affordable; largest = (affordable + tooLarge) >> 1) {
      const cliques = yield* fewCliques(pairing.partners, largest);
      const grouping = yield* regroup(new Grouping(pairing, cliques), Math.max(cliques.length, this.fewest));
      const reached = cliques.reduce((most, clique) => Math.max(most, clique.length), 0);
      if (grouping.cost > this.budget.links) {
        tooLarge = reached;
        continue;
      }
      if (grouping.count < best.count) best = grouping;
      this.offerCliques(best.groups);
      if (tooLarge === Infinity) break;
      affordable = largest;
    }
    return best;
  }

  /** Spends what is left of the budget on fewer cliques. */
  private *mergeWithinBudget(start: Grouping): Steps {
    let grouping = start;
    while (grouping.count > this.fewest && grouping.cost <= this.budget.links) {
      const before = grouping.count;
      yield* dissolveGroups(grouping, this.fewest, this.budget.links);
      // One more may fit once the cliques are evened out.
      if (grouping.count === before) yield* dissolveGroups(grouping, before - 1);
      if (grouping.count === before) return;
      grouping = yield* regroup(grouping, grouping.count);
      if (grouping.cost <= this.budget.links) this.offerCliques(grouping.groups);
    }
  }

  private *tryOverlappingCliques(linkable: Graph): Steps {
    const { unlinked, budget, deadline } = this;
    const pairs = yield* pairsOfLightestCover(linkable, deadline);
    // Links that take too many rounds may still fit once the needless ones are dropped.
    const links =
      directedWithin(budget, unlinked, pairs) ??
      directed(pairs, roundsApart(withOneWayPairs(unlinked, pairs, budget), pairs));
    const dag = withAddedLinks(unlinked, links);
    const { lower } = (yield* certify(dag, deadline)).guarantee;
    if (lower <= this.best.guarantee) return;
    this.offer({ dag, guarantee: lower });
    yield* withoutNeedlessLinks(unlinked, links, lower, deadline, (design) => this.offer(design));
  }

  private offerCliques(cliques: Groups): boolean {
    const pairs = pairsWithin(cliques);
    const { oneWay } = this.budget;
    const turns = new Int32Array(this.size);
    (oneWay ?? this.unlinked).order.forEach((agent, turn) => (turns[agent] = turn));
    const dag = createDag(this.size, oneWay ? directed(pairs, turns) : pairs);
    return this.offer({ dag, guarantee: 1 / (cliques.length + 1) });
  }

  /** Takes the design if it is the best so far. False if it does not fit the budget. */
  private offer(design: GuaranteeDesign): boolean {
    if (!this.budget.fits(design.dag)) return false;
    const gain = design.guarantee - this.best.guarantee;
    if (gain > 0 || (gain === 0 && design.dag.linkCount < this.best.dag.linkCount)) this.best = design;
    return true;
  }
}
