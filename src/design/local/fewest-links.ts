import type { Link } from '../../model/dag.js';
import { type Steps, STEPS_PER_SECOND, within } from '../../work/steps.js';
import { type GroupTable, partsOf } from './group-table.js';
import { MOST_GROUPS_FOR_HIGHS, solveByHighs, turanCuts } from './integer-program.js';
import type { LinkSet } from './link-set.js';
import { WeightingSearch } from './weighting-search.js';

/** The local search gets this many steps for each group, up to a limit for all together. */
const STEPS_PER_GROUP = 100_000;
const MOST_LOCAL_STEPS = 4 * STEPS_PER_SECOND;
/** No further part goes to HiGHS once it has taken this many steps. */
const MOST_HIGHS_STEPS = 3 * STEPS_PER_SECOND;

/** How many steps a local search on `groups` of all the table's groups may take. */
export function localStepsFor(groups: number, all: number): number {
  return groups * Math.min(STEPS_PER_GROUP, MOST_LOCAL_STEPS / all);
}

/**
 * Thins out complete links, part by part and with no regard to rounds and in-degree. Returns the pairs, and a
 * count that no solution is below.
 */
export function* fewestLinks(
  table: GroupTable,
  links: LinkSet,
  deadline: number,
): Steps<{ pairs: Link[]; fewest: number }> {
  const parts = partsOf(table);
  const cuts = table.groups.every((pairs) => pairs.length === 1) ? [] : turanCuts(links.problem, parts);
  yield 200 * table.groups.length;
  const solved: { pairs: readonly Link[]; fewest: number }[] = [];
  for (const [index, part] of parts.entries()) {
    const fewest = (cuts[index] ?? []).reduce((most, { least }) => Math.max(most, least), 1);
    const start = part.groups.length === 1 ? [part.pairs[0]] : undefined;
    const budget = localStepsFor(part.groups.length, table.groups.length);
    solved.push({ pairs: start ?? (yield* searchLocally(part, links, fewest, budget)), fewest });
  }

  function* proveEach(): Steps {
    for (const [index, part] of parts.entries()) {
      const { pairs, fewest } = solved[index];
      if (pairs.length <= fewest || part.groups.length > MOST_GROUPS_FOR_HIGHS) continue;
      const proof = yield* solveByHighs(part, cuts[index], pairs, deadline);
      solved[index] = { pairs: proof.pairs, fewest: Math.max(fewest, proof.fewest) };
    }
  }
  yield* within(MOST_HIGHS_STEPS, proveEach());
  return {
    pairs: solved.flatMap(({ pairs }) => pairs),
    fewest: solved.reduce((sum, { fewest }) => sum + fewest, 0),
  };
}

function* searchLocally(
  part: GroupTable,
  links: LinkSet,
  fewest: number,
  budget: number,
): Steps<readonly Link[]> {
  const start = part.pairs.filter(([a, b]) => links.areLinked(a, b));
  if (start.length <= fewest) return start;
  const search = new WeightingSearch(part, links);
  yield* within(budget, search.run(fewest));
  return search.best?.pairs ?? start;
}
