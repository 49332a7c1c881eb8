import type { Link } from '../../model/dag.js';
import { seededRandom, shuffled } from '../../model/random.js';
import { type Steps, within } from '../../work/steps.js';
import { listGroups } from './group-table.js';
import type { LinkSet } from './link-set.js';
import { setsOfAgents } from './problem.js';
import { WeightingSearch } from './weighting-search.js';

/** A neighborhood is passed over if its groups hold more pairs than this. */
const MOST_ENTRIES = 30_000;
const STEPS_PER_GROUP = 2000;
/** The search ends after this many passes over the agents without a gain. */
const MOST_STALLED_PASSES = 3;

/**
 * Large neighborhood search, for problems whose groups are too many to list. It chooses one agent's links anew
 * while all others stay, which leaves few groups. It may be stopped at any pause: the links are then complete.
 */
export function* searchNeighborhoods(links: LinkSet): Steps {
  const { problem } = links;
  const setsOf = setsOfAgents(problem);
  const random = seededRandom('neighborhoods');
  for (let stalled = 0; stalled < MOST_STALLED_PASSES; stalled++) {
    for (const agent of shuffled(random, [...setsOf.keys()])) {
      if (links.added[agent].size === 0) continue;
      const before = links.count;
      const sets = setsOf[agent].map((set) => problem.sets[set]);
      let spent = 0;
      for (const steps of relink(links, agent, sets)) spent += typeof steps === 'number' ? steps : 0;
      if (links.count < before) stalled = -1;
      yield spent;
    }
  }
}

function* relink(links: LinkSet, agent: number, sets: readonly (readonly number[])[]): Steps {
  const old = [...links.added[agent]].map((other): Link => [agent, other]);
  for (const pair of old) links.unlink(...pair);
  // Every group without a link now holds the agent.
  const around = sets.map((agents) => agents.filter((other) => !links.areLinked(agent, other)));
  const table = yield* listGroups({ ...links.problem, sets: around }, links.areLinked, MOST_ENTRIES);
  let best: readonly Link[] = old;
  if (table) {
    const search = new WeightingSearch(table, links);
    yield* within(STEPS_PER_GROUP * table.groups.length, search.run(0));
    for (const pair of table.pairs) if (links.areLinked(...pair)) links.unlink(...pair);
    // An equal count is taken too, so that the search moves along plateaus.
    if (search.best && search.best.pairs.length <= old.length) best = search.best.pairs;
  }
  for (const pair of best) links.tryLink(...pair);
}
