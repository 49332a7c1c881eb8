import { searchColoring } from '../../graph/chromatic.js';
import { coresOf } from '../../graph/cores.js';
import { groupsOf, labelsOf, sortedHas, undirected, volumeOf } from '../../graph/graph.js';
import { colorAlong } from '../../graph/greedy-coloring.js';
import { greedyClique } from '../../graph/greedy.js';
import { createDag, type Dag, type Link, linksOf } from '../../model/dag.js';
import { type Steps, STEPS_PER_SECOND, within } from '../../work/steps.js';
import {
  directed,
  roundsApart,
  roundsForInDegree,
  withAddedLinks,
  withOneWayPairs,
} from '../guarantee/schedule.js';
import { LinkSet } from './link-set.js';
import type { HittingProblem } from './problem.js';
import { WeightingSearch } from './weighting-search.js';

/** A search for fewer rounds gets this many steps for each link, up to a limit. */
const STEPS_PER_LINK = 100_000;
const MOST_STEPS = 0.3 * STEPS_PER_SECOND;

/**
 * The base and the pairs, directed within the budget and in few rounds. `timetable` is a round for each
 * agent that is known to fit. Nothing if no direction was found.
 */
export function* directPairs(
  problem: HittingProblem,
  pairs: readonly Link[],
  timetable?: Int32Array,
): Steps<Dag | undefined> {
  const { base, budget } = problem;
  const fixed = withOneWayPairs(base, pairs, budget);
  const followsOneWay = (dag: Dag): boolean =>
    linksOf(fixed).every(([from, to]) => sortedHas(dag.sees[to], from));
  const fitting = (rounds: ArrayLike<number>): Dag[] =>
    [withAddedLinks(base, directed(pairs, rounds))].filter(
      (dag) => budget.fitsOrder(dag) && followsOneWay(dag),
    );
  if (budget.oneWay && fixed.linkCount === base.linkCount + pairs.length) return fitting(fixed.round)[0];

  const graph = undirected(createDag(base.size, pairs));
  const cores = coresOf(graph);
  const work = Math.min(STEPS_PER_LINK * pairs.length, MOST_STEPS);
  let fewestRounds = Math.max(base.rounds, greedyClique(graph, cores).length);
  const timetables = [
    roundsApart(fixed, pairs),
    roundsForInDegree(fixed, pairs),
    ...(timetable ? [timetable] : []),
  ];
  if (fixed.linkCount === 0) {
    // The fewest rounds are the fewest colours.
    const coloring = { classes: groupsOf(colorAlong(graph, cores.order)), lower: fewestRounds };
    yield* within(work, searchColoring(graph, coloring));
    timetables.push(labelsOf(coloring.classes, base.size));
    fewestRounds = coloring.classes.length;
  }
  let best: Dag | undefined = timetables.flatMap(fitting).sort((a, b) => a.rounds - b.rounds)[0];
  yield 200 * (volumeOf(graph) + base.linkCount);

  while (best && best.rounds > fewestRounds) {
    const rounds: Int32Array | undefined = yield* timetableWithin(problem, pairs, best.rounds - 1, work);
    if (!rounds) break;
    best = fitting(rounds)[0];
  }
  return best;
}

/** Each pair is a group of its own, so the search for links can only look for a timetable that fits them all. */
function* timetableWithin(
  problem: HittingProblem,
  pairs: readonly Link[],
  rounds: number,
  work: number,
): Steps<Int32Array | undefined> {
  const links = new LinkSet({ ...problem, budget: problem.budget.withCaps({ rounds }) }, 'timetabled');
  for (const [a, b] of pairs) links.tryLink(a, b);
  const search = new WeightingSearch({ pairs, groups: pairs.map((_, pair) => [pair]) }, links);
  yield 1000 * pairs.length + 100 * problem.base.size;
  yield* within(work, search.run(pairs.length));
  return search.best?.rounds;
}
