import { randomField } from '../../../src/experiments/random-field.js';
import { createDag, createLinkGraph, dagOf, linksOf } from '../../../src/model/dag.js';
import { seededRandom } from '../../../src/model/random.js';
import { picksOf, runGreedy } from '../../../src/solve/greedy.js';
import { fieldProblemOf } from '../../../src/solve/problem.js';
import { completeLinks, times } from '../objective/fields.js';

export const linksIn = (network) => linksOf(dagOf(network.graph));
export const relinked = (network, links) => ({
  ...network,
  graph: createLinkGraph(network.agents.length, links),
});
export const without = (links, dropped) => links.filter((link) => link !== dropped);

/** Plain greedy runs of one field on any links. They share nothing with the searches under test. */
export function runnerOf(network) {
  const problem = fieldProblemOf(network);
  return (links) => {
    const dag = createDag(network.agents.length, links);
    const run = runGreedy({ ...problem, dag });
    return { value: run.value, picks: picksOf(run), rounds: dag.rounds };
  };
}

export function isAcyclic(size, links) {
  let left = times(size, (agent) => agent);
  for (let step = 0; step < size; step++) {
    const waiting = new Set(left);
    left = left.filter((agent) => links.some(([from, to]) => to === agent && waiting.has(from)));
  }
  return left.length === 0;
}

export function allDags(size) {
  let graphs = [[]];
  for (const [a, b] of completeLinks(size)) {
    graphs = graphs.flatMap((links) => [links, [...links, [a, b]], [...links, [b, a]]]);
  }
  return graphs.filter((links) => isAcyclic(size, links));
}

export function placed(network, random) {
  return {
    ...network,
    agents: network.agents.map((agent) => ({ ...agent, position: { x: random(), y: random() } })),
  };
}

export function lengthOf({ agents }, link) {
  const [a, b] = link.map((agent) => agents[agent].position);
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** The paper's field, at its density for any number of agents, who all see each other. */
export function paperField(seed, size = 50) {
  const random = seededRandom(seed);
  const field = randomField(size, 3, 0.07 * Math.sqrt(50 / size), random);
  return relinked(placed(field, random), completeLinks(size));
}

/** Agents that all choose among the same sites. */
export function sharedField(seed, size, sites) {
  const field = randomField(1, sites, 0.15, seededRandom(seed));
  const agents = times(size, (agent) => ({ name: `a${agent}`, strategies: field.agents[0].strategies }));
  return relinked({ ...field, agents }, completeLinks(size));
}
