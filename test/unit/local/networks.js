import { createDag } from '../../../src/model/dag.js';
import { randomBelow, seededRandom, shuffled } from '../../../src/model/random.js';
import { allPairs, upTo } from '../../support/graphs.js';
import { randomSite, sees } from '../../support/sites.js';

/** A few agents over disks, sectors and, among targets, sets. Some strategies are shared, and one may be fixed. */
export function smallNetwork(seed, objective, size = 5) {
  const random = seededRandom(`network ${seed}`);
  const site = randomSite(seed, objective, 9);
  const targets = site.targets.slice(0, 12);
  const strategies = site.strategies.map((each, index) => {
    if (objective === 'area' || index < 7) return { ...each, radius: Math.ceil(each.radius / 2) };
    const covers = upTo(targets.length).filter(() => random() < 0.25);
    return { kind: 'set', name: each.name, shared: true, covers };
  });
  const free = upTo(strategies.length).filter((index) => !strategies[index].fixed);
  const agents = upTo(size).map((index) => ({
    name: `a${index}`,
    strategies: shuffled(random, free).slice(0, 1 + randomBelow(random, 2)),
  }));
  const order = shuffled(random, upTo(size));
  const density = random();
  const links = allPairs(size)
    .filter(() => random() < density)
    .map((pair) => pair.map((turn) => order[turn]));
  return { field: { ...site, agents, strategies, targets }, dag: createDag(size, links) };
}

/** Agents in the unit square, each with three disks around it. */
export function localField(size, radius, seed) {
  const random = seededRandom(seed);
  const agents = upTo(size).map((index) => ({
    name: `a${index}`,
    position: { x: random(), y: random() },
    strategies: upTo(3).map((disk) => 3 * index + disk),
  }));
  const near = (value) => value + 2 * radius * (random() - 0.5);
  const strategies = agents.flatMap(({ position: { x, y } }) =>
    upTo(3).map((disk) => ({ kind: 'disk', name: `d${disk}`, center: { x: near(x), y: near(y) }, radius })),
  );
  return { agents, strategies, targets: [], objective: 'area' };
}

/** One target for each set of agents, and for each agent one strategy that covers all of its targets. */
export function fieldOfRivals(size, sets) {
  return {
    objective: 'targets',
    targets: sets.map((_, index) => ({ name: `t${index}`, weight: 1 })),
    agents: upTo(size).map((agent) => ({
      name: `a${agent}`,
      position: { x: agent, y: 0 },
      strategies: [agent],
    })),
    strategies: upTo(size).map((agent) => ({
      kind: 'set',
      name: 's',
      covers: upTo(sets.length).filter((target) => sets[target].includes(agent)),
    })),
  };
}

/** By the definition of sight. */
export function rivalsAt(field, { at, target }) {
  const covers = (strategy) =>
    strategy.kind === 'set'
      ? strategy.covers.includes(target)
      : sees({ walls: [], obstacles: [], ...field }, strategy, at ?? field.targets[target].position);
  return upTo(field.agents.length).filter((agent) =>
    field.agents[agent].strategies.some((strategy) => covers(field.strategies[strategy])),
  );
}

export const areLinked = (dag, a, b) => dag.sees[a].includes(b) || dag.sees[b].includes(a);

/** By trying each agent in and out. */
export function mostBlindAmong(dag, [first, ...rest]) {
  if (first === undefined) return 0;
  const blind = rest.filter((other) => !areLinked(dag, first, other));
  return Math.max(
    1 + mostBlindAmong(dag, blind),
    blind.length === rest.length ? 0 : mostBlindAmong(dag, rest),
  );
}
