import { Verifier } from '../bounds/verifier.js';
import { type Groups, sortedHas } from '../graph/graph.js';
import type { Dag } from '../model/dag.js';
import type { Steps } from '../work/steps.js';

/** The exhaustive check holds a matrix of the agents' links. */
export const MOST_AGENTS_TO_EXHAUST = 1000;

/** Checks what the search claims of k against the links, and throws if it is wrong. It trusts no search. */
export class BlindVerifier {
  private readonly verifier: Verifier;

  constructor(private readonly dag: Dag) {
    this.verifier = new Verifier(dag);
  }

  checkBlind(agents: readonly number[]): void {
    if (!this.verifier.isIndependent(agents)) throw wrong('set of blind rivals');
  }

  /** A clique holds at most one of any agents that are blind to each other, so the cliques' count is a bound. */
  boundByCliques(agents: readonly number[], cliques: Groups): number {
    if (!this.verifier.cliquesHold(cliques, agents)) throw wrong('partition of rivals');
    return cliques.length;
  }

  /** Where no cliques prove the bound, as on an odd ring, it tries every case. */
  *checkAtMost(agents: readonly number[], blind: number): Steps {
    const { sees } = this.dag;
    const linked = agents.map((a) =>
      Uint8Array.from(agents, (b) => Number(sortedHas(sees[a], b) || sortedHas(sees[b], a))),
    );
    yield 20 * agents.length ** 2;
    if ((yield* mostBlind(linked, [...agents.keys()], blind)) > blind) throw wrong('bound on blind rivals');
  }
}

function wrong(what: string): Error {
  return new Error(`A search gave a wrong ${what}, so no local guarantee is shown.`);
}

type Matrix = readonly Uint8Array[];

/** The larger of `floor` and the size of a largest independent set: plain branch and reduce. */
function* mostBlind(linked: Matrix, agents: readonly number[], floor: number): Steps<number> {
  if (agents.length <= Math.max(floor, 0)) return Math.max(floor, agents.length);
  yield 100 + 3 * agents.length ** 2;
  const degrees = agents.map((a) => agents.reduce((degree, b) => degree + linked[a][b], 0));
  const byDegree = [...agents.keys()].sort((a, b) => degrees[a] - degrees[b]).map((index) => agents[index]);
  if (countCliques(linked, byDegree) <= floor) return floor;
  const blindTo = (agent: number): number[] =>
    agents.filter((other) => other !== agent && !linked[agent][other]);

  // Some largest set holds an agent with one link at most.
  if (Math.min(...degrees) <= 1) return 1 + (yield* mostBlind(linked, blindTo(byDegree[0]), floor - 1));

  const component = componentOf(linked, agents, byDegree[0]);
  if (component.size < agents.length) {
    const inside = yield* mostBlind(linked, [...component], 0);
    const rest = agents.filter((agent) => !component.has(agent));
    return inside + (yield* mostBlind(linked, rest, floor - inside));
  }
  const busiest = byDegree[byDegree.length - 1];
  const withBusiest = 1 + (yield* mostBlind(linked, blindTo(busiest), floor - 1));
  return yield* mostBlind(linked, byDegree.slice(0, -1), withBusiest);
}

function countCliques(linked: Matrix, agents: readonly number[]): number {
  const cliques: number[][] = [];
  for (const agent of agents) {
    const clique = cliques.find((members) => members.every((member) => linked[agent][member]));
    if (clique) clique.push(agent);
    else cliques.push([agent]);
  }
  return cliques.length;
}

function componentOf(linked: Matrix, agents: readonly number[], start: number): Set<number> {
  const reached = new Set([start]);
  for (const agent of reached) {
    for (const other of agents) if (linked[agent][other]) reached.add(other);
    if (reached.size === agents.length) break;
  }
  return reached;
}
