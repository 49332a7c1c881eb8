import { sortedHas } from '../../graph/graph.js';
import type { Link } from '../../model/dag.js';
import { ascending } from '../../model/order.js';
import type { Steps } from '../../work/steps.js';
import { pairsWithin } from '../guarantee/even-cliques.js';
import { BlindGroups } from './blind-groups.js';
import { type HittingProblem, mayLink } from './problem.js';

/** The table is given up past this many pairs in all groups, or past several times as many visited. */
const MOST_ENTRIES = 1_500_000;
const MOST_VISITS_PER_ENTRY = 4;
const STEPS_PER_ENTRY = 20;

/** The hitting set problem written out. */
export interface GroupTable {
  readonly pairs: readonly Link[];
  /** For each group of too many blind rivals, the indexes of its pairs that may be linked. One must be. */
  readonly groups: readonly (readonly number[])[];
}

export function pairKey(a: number, b: number): number {
  return Math.min(a, b) * 2 ** 24 + Math.max(a, b);
}

/** Nothing if the groups are too many. */
export function* listGroups(
  problem: HittingProblem,
  areLinked = (a: number, b: number): boolean => sortedHas(problem.baseGraph[a], b),
  mostEntries = MOST_ENTRIES,
): Steps<GroupTable | undefined> {
  const finder = new BlindGroups(areLinked);
  const size = problem.blind + 1;
  const pairsInGroup = (size * (size - 1)) / 2;
  const pairs: Link[] = [];
  const indexOfPair = new Map<number, number>();
  const groups = new Map<string, number[]>();
  const indexOf = (pair: Link): number => {
    const index = indexOfPair.get(pairKey(...pair)) ?? pairs.push(pair) - 1;
    indexOfPair.set(pairKey(...pair), index);
    return index;
  };
  let visits = 0;
  for (const agents of problem.sets) {
    const before = visits;
    const isWhole = finder.forEach(agents, size, (members) => {
      const key = members.toSorted(ascending).join();
      if (!groups.has(key)) {
        groups.set(
          key,
          pairsWithin([members])
            .filter(([a, b]) => mayLink(problem, a, b))
            .map(indexOf),
        );
      }
      visits += size;
      return groups.size * pairsInGroup <= mostEntries && visits <= MOST_VISITS_PER_ENTRY * mostEntries;
    });
    yield finder.takeSteps() + STEPS_PER_ENTRY * size * (visits - before);
    if (!isWhole) return undefined;
  }
  return { pairs, groups: [...groups.values()] };
}

/** The parts of the table that share no pair, and so can be solved apart. The smallest come first. */
export function partsOf({ pairs, groups }: GroupTable): GroupTable[] {
  const groupsWith = groupsOfPairs({ pairs, groups });
  const local = new Int32Array(pairs.length).fill(-1);
  const isTaken = new Uint8Array(groups.length);
  const parts: GroupTable[] = [];
  for (const start of pairs.keys()) {
    if (local[start] >= 0) continue;
    local[start] = 0;
    const reached = [start];
    const ownGroups: number[][] = [];
    for (const pair of reached) {
      for (const group of groupsWith[pair]) {
        if (isTaken[group]) continue;
        isTaken[group] = 1;
        for (const other of groups[group]) if (local[other] < 0) local[other] = reached.push(other) - 1;
        ownGroups.push(groups[group].map((other) => local[other]));
      }
    }
    parts.push({ pairs: reached.map((pair) => pairs[pair]), groups: ownGroups });
  }
  return parts.sort((a, b) => a.groups.length - b.groups.length);
}

export function groupsOfPairs({ pairs, groups }: GroupTable): number[][] {
  const groupsWith = pairs.map((): number[] => []);
  groups.forEach((members, group) => members.forEach((pair) => groupsWith[pair].push(group)));
  return groupsWith;
}
