import { capabilitiesOf } from '../../objective/capabilities.js';
import type { TrialSource } from '../../trials/source.js';
import type { Steps } from '../../work/steps.js';
import type { Pairs } from './model.js';

/** For the memory. */
const MOST_PAIRS = 1_500_000;
/** Pairs are looked for in the file's own world and in up to this many others. */
const PILOT_WORLDS = 12;
const PILOT_STRATEGIES = 20_000;

/** Strategies that overlap only in rare worlds are left out, and so are some where there are too many. */
export function* findPairs(source: TrialSource): Steps<Pairs> {
  const { owners, strategyCount } = source;
  const used = [...owners.keys()].filter((strategy) => owners[strategy].length > 0);
  const longest = Math.ceil(MOST_PAIRS / used.length);
  const lists = owners.map((agents, strategy) => (agents.length > 0 ? [strategy] : []));
  const pilots = source.variesWorld ? Math.min(Math.ceil(PILOT_STRATEGIES / used.length), PILOT_WORLDS) : 0;

  let movesDefaults = false;
  for (let pilot = -1; pilot < pilots; pilot++) {
    const world = pilot < 0 ? source.nominal : source.world(source.draws(pilot));
    movesDefaults ||= used.some((strategy) => world.asWritten(strategy) !== strategy);
    const index = capabilitiesOf(world.objective).createOverlapIndex();
    for (const strategy of used) index.add(strategy);
    for (const strategy of used) {
      const found = new Set(lists[strategy]);
      if (found.size < longest) index.some(strategy, (other) => found.add(other).size >= longest);
      lists[strategy] = [...found];
      yield;
    }
  }
  const start = new Int32Array(strategyCount + 1);
  lists.forEach((list, strategy) => (start[strategy + 1] = start[strategy] + list.length));
  const others = Int32Array.from(lists.flat());
  return { start, others, writtenOffset: movesDefaults ? others.length : 0 };
}
