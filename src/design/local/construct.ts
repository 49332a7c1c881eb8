import type { Link } from '../../model/dag.js';
import { type Steps, STEPS_PER_SECOND, within } from '../../work/steps.js';
import { pairsWithin } from '../guarantee/even-cliques.js';
import { BlindGroups } from './blind-groups.js';
import type { LinkSet } from './link-set.js';
import { setsOfAgents } from './problem.js';

/** Dropping needless links later does not halve their number, so past this there is no hope for the budget. */
const MOST_IN_BUDGETS = 3;
const STEPS_TO_PRUNE = 3 * STEPS_PER_SECOND;
/** Asking whether two agents are linked. */
const STEPS_PER_PAIR = 10;

/** Adds links until each set has few enough blind rivals, and drops needless ones. False if it could not. */
export function* construct(links: LinkSet): Steps<boolean> {
  const builder = new LinkBuilder(links);
  const isComplete = yield* builder.complete();
  if (isComplete) yield* within(STEPS_TO_PRUNE, builder.dropNeedless());
  return isComplete;
}

class LinkBuilder {
  private readonly groups: BlindGroups;
  private readonly setsOf: number[][];

  constructor(private readonly links: LinkSet) {
    this.groups = new BlindGroups(links.areLinked);
    this.setsOf = setsOfAgents(links.problem);
  }

  /** False if the budget left some group without a link. */
  *complete(): Steps<boolean> {
    const { sets, blind, base, budget } = this.links.problem;
    const most = MOST_IN_BUDGETS * (budget.links - base.linkCount) + 100;
    let isComplete = true;
    for (const agents of sets) {
      const isDone = this.groups.find(agents, blind + 1) === 'none';
      yield this.groups.takeSteps();
      if (!isDone && !(yield* this.makeCliques(agents)) && !(yield* this.linkGroups(agents))) {
        isComplete = false;
      }
      if (this.links.count > most) return false;
    }
    return isComplete;
  }

  /** Tries first the links that serve the fewest sets. */
  *dropNeedless(): Steps {
    const { links } = this;
    const served: { pair: Link; sets: number }[] = [];
    for (const pair of links.pairs) {
      served.push({ pair, sets: this.setsWith(...pair).length });
      yield this.costOfSetsWith(...pair);
    }
    for (const { pair } of served.sort((a, b) => a.sets - b.sets)) {
      if (!this.isNeeded(...pair)) links.unlink(...pair);
      yield (
        this.groups.takeSteps() + this.costOfSetsWith(...pair) + STEPS_PER_PAIR * links.problem.sets[0].length
      );
    }
  }

  /** Turán's graph is the sparsest with few blind agents, so the set becomes that many cliques. */
  private *makeCliques(agents: readonly number[]): Steps<boolean> {
    const { links } = this;
    const cliques: number[][] = [];
    const degree = new Map<number, number>();
    for (const agent of agents) {
      degree.set(agent, agents.filter((other) => links.areLinked(agent, other)).length);
      yield STEPS_PER_PAIR * agents.length;
    }
    let holdAll = true;
    for (const agent of agents.toSorted((a, b) => (degree.get(b) ?? 0) - (degree.get(a) ?? 0))) {
      const offers = cliques.map((clique) => ({ clique, cost: this.costToJoin(clique, agent) }));
      offers.sort((a, b) => a.cost - b.cost);
      if (cliques.length < links.problem.blind && offers[0]?.cost !== 0) cliques.push([agent]);
      else if (!offers.some(({ clique }) => this.tryJoin(clique, agent))) holdAll = false;
      yield (
        agents.length * (STEPS_PER_PAIR + this.setsOf[agent].length) + (links.timetable?.takeSteps() ?? 0)
      );
    }
    return holdAll;
  }

  /** A link that serves many sets counts for less. */
  private costToJoin(clique: readonly number[], agent: number): number {
    const missing = clique.filter((member) => !this.links.areLinked(agent, member));
    return missing.reduce((cost, member) => cost + 1 / this.setsWith(agent, member).length, 0);
  }

  private tryJoin(clique: number[], agent: number): boolean {
    const { links } = this;
    const missing = clique.filter((member) => !links.areLinked(agent, member));
    const refused = missing.findIndex((member) => !links.tryLink(agent, member));
    if (refused < 0) clique.push(agent);
    else for (const member of missing.slice(0, refused)) links.unlink(agent, member);
    return refused < 0;
  }

  /** Where the budget allows no such cliques, it links one pair of a blind group at a time. */
  private *linkGroups(agents: readonly number[]): Steps<boolean> {
    const { links, groups } = this;
    for (;;) {
      const group = groups.find(agents, links.problem.blind + 1);
      yield groups.takeSteps() + (links.timetable?.takeSteps() ?? 0);
      if (typeof group === 'string') return group === 'none';
      if (!pairsWithin([group]).some(([a, b]) => links.tryLink(a, b))) return false;
    }
  }

  /** Whether the two would be in too large a blind group without their link. */
  private isNeeded(a: number, b: number): boolean {
    const { areLinked, problem } = this.links;
    return this.setsWith(a, b).some((set) => {
      const blind = problem.sets[set].filter((other) => !areLinked(a, other) && !areLinked(b, other));
      return this.groups.find(blind, problem.blind - 1) !== 'none';
    });
  }

  private setsWith(a: number, b: number): number[] {
    const others = this.setsOf[b];
    let at = 0;
    return this.setsOf[a].filter((set) => {
      while (at < others.length && others[at] < set) at++;
      return others[at] === set;
    });
  }

  private costOfSetsWith(a: number, b: number): number {
    return 50 + this.setsOf[a].length + this.setsOf[b].length;
  }
}
