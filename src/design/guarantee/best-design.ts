import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import type { Stop } from '../../work/deadline.js';
import { drive } from '../../work/drive.js';
import type { Graph, Groups } from '../../graph/graph.js';
import { type Steps, until } from '../../work/steps.js';
import { createDag, type Dag } from '../../model/dag.js';
import { certify, withAddedLinks, withoutIdleLinks } from './certify.js';
import { dissolveGroups } from './dissolve.js';
import { evenCliques, fewestCliquesWithin, pairsWithin } from './even-cliques.js';
import { bestOfAll } from './few-agents.js';
import { Grouping, type Pairing } from './grouping.js';
import { type Budget, budgetOf, type GuaranteeDesign, type GuaranteeLimits, linkableOf } from './limits.js';
import { regroup } from './regroup.js';
import { directed, roundsApart } from './schedule.js';
import { fewCliques, pairsOfLightestCover } from './within-range.js';

const STEPS_TO_SQUEEZE = 400_000_000;

/** New links, in place of the DAG's, with the best certified guarantee within the limits. */
export async function designForGuarantee(
  dag: Dag,
  limits: GuaranteeLimits,
  options: Stop = {},
): Promise<GuaranteeDesign> {
  const designer = new Designer(dag.size, budgetOf(limits), options.deadline ?? Infinity);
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
    this.best = { links: [], guarantee: 1 / Math.max(size, 1) };
    this.unlinked = createDag(size, []);
    this.fewest = fewestCliquesWithin(size, budget.links, budget.rounds);
  }

  /** Takes near-equal cliques if the range allows them. True if nothing can then be better. */
  takeEvenCliques(): boolean {
    const cliques = evenCliques(this.size, this.fewest);
    const { canLink } = this.budget;
    if (canLink && !pairsWithin(cliques).every(([a, b]) => canLink(a, b))) return false;
    this.offerCliques(cliques);
    return this.size > MOST_AGENTS_FOR_EXACT;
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
      largest: budget.rounds,
    };
    const grouping = yield* this.largestAffordableCliques(pairing);
    yield* until((steps) => steps > STEPS_TO_SQUEEZE, this.squeeze(grouping));
    if (this.best.guarantee < 1 / (this.fewest + 1)) yield* this.tryOverlappingCliques(graph);
  }

  /** Bisects on the size that no clique may exceed. Evening the cliques out saves links. */
  private *largestAffordableCliques(pairing: Pairing): Steps<Grouping> {
    let best = new Grouping(pairing);
    let affordable = 1;
    let tooLarge = Infinity;
    for (let largest = this.budget.rounds; largest > affordable; largest = (affordable + tooLarge) >> 1) {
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
  private *squeeze(start: Grouping): Steps {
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
    const links = directed(pairs, roundsApart(unlinked, pairs));
    const dag = withAddedLinks(unlinked, links);
    const offer = (design: GuaranteeDesign): void => {
      if (design.links.length > budget.links || createDag(this.size, design.links).rounds > budget.rounds) {
        return;
      }
      this.offer(design);
    };
    const { lower } = (yield* certify(dag, deadline)).guarantee;
    if (lower <= this.best.guarantee) return;
    offer({ links, guarantee: lower });
    yield* withoutIdleLinks(unlinked, links, lower, deadline, offer);
  }

  private offerCliques(cliques: Groups): void {
    this.offer({ links: pairsWithin(cliques), guarantee: 1 / (cliques.length + 1) });
  }

  private offer(design: GuaranteeDesign): void {
    const gain = design.guarantee - this.best.guarantee;
    if (gain > 0 || (gain === 0 && design.links.length < this.best.links.length)) this.best = design;
  }
}
