import { sortedHas } from '../../graph/graph.js';
import type { Steps } from '../../work/steps.js';
import { createDag, type Dag, type Link } from '../../model/dag.js';
import { type Budget, inDegreeOf } from '../budget/budget.js';
import { certify, type GuaranteeDesign } from './certify.js';
import { pairsWithin } from './even-cliques.js';

/** A network of a few agents, and its independence bound, which its guarantee cannot exceed. */
interface Candidate {
  readonly links: Link[];
  readonly rounds: number;
  readonly inDegree: number;
  readonly ceiling: number;
}

/**
 * The best of all DAGs that hold the links of `base`. Guarantees above `enough` count as equal; then
 * fewer links win, and then fewer rounds. It is for so few agents that their worst case is known exactly.
 */
export function* bestOfAll(
  base: Dag,
  budget: Budget,
  enough: number,
  deadline: number,
): Steps<GuaranteeDesign | undefined> {
  const compare = (a: Candidate, b: Candidate): number =>
    Math.min(b.ceiling, enough) - Math.min(a.ceiling, enough) ||
    a.links.length - b.links.length ||
    a.rounds - b.rounds;

  const candidates: Candidate[] = [];
  const shapes = allShapes(base.size).filter(
    ({ links, rounds, inDegree }) =>
      links.length <= budget.links && rounds <= budget.rounds && inDegree <= budget.inDegree,
  );
  for (const order of permutations(base.size)) {
    const renamed = ([from, to]: Link): Link => [order[from], order[to]];
    const exists = ([from, to]: Link): boolean => sortedHas(base.seenBy[order[from]], order[to]);
    const isAllowed = (link: Link): boolean => exists(link) || budget.permits(...renamed(link));
    const fits = ({ links }: Candidate): boolean =>
      links.filter(exists).length === base.linkCount && links.every(isAllowed);
    for (const shape of shapes.filter(fits)) candidates.push({ ...shape, links: shape.links.map(renamed) });
    // Each shape's ten links are looked up.
    yield 200 * shapes.length;
  }

  let best: Candidate | undefined;
  for (const candidate of candidates.sort(compare)) {
    if (best && compare(best, candidate) <= 0) break;
    const dag = createDag(base.size, candidate.links);
    if (!budget.affords(dag)) continue;
    const { guarantee } = yield* certify(dag, deadline);
    const certified = { ...candidate, ceiling: guarantee.lower };
    if (!best || compare(certified, best) < 0) best = certified;
  }
  return best && { dag: createDag(base.size, best.links), guarantee: best.ceiling };
}

/** Every DAG whose links run from lower to higher numbers. */
function allShapes(size: number): Candidate[] {
  const pairs = pairsWithin([Array.from({ length: size }, (_, agent) => agent)]);
  return Array.from({ length: 2 ** pairs.length }, (_, chosen) => {
    const links = pairs.filter((_, index) => (chosen >> index) & 1);
    const dag = createDag(size, links);
    return { links, rounds: dag.rounds, inDegree: inDegreeOf(dag), ceiling: independenceBound(size, links) };
  });
}

function independenceBound(size: number, links: readonly Link[]): number {
  let most = 1;
  for (let set = 1; set < 2 ** size; set++) {
    const has = (agent: number): boolean => ((set >> agent) & 1) === 1;
    if (links.some(([from, to]) => has(from) && has(to))) continue;
    const members = set.toString(2).replaceAll('0', '').length;
    most = Math.max(most, links.some(([from]) => has(from)) ? members + 1 : members);
  }
  return 1 / most;
}

/** The order of declaration comes first. */
function permutations(size: number): number[][] {
  let orders: number[][] = [[]];
  for (let agent = 0; agent < size; agent++) {
    orders = orders.flatMap((order) =>
      Array.from({ length: agent + 1 }, (_, fromEnd) => order.toSpliced(agent - fromEnd, 0, agent)),
    );
  }
  return orders;
}
