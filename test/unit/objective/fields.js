import { createLinkGraph } from '../../../src/model/dag.js';
import { randomBelow } from '../../../src/model/random.js';

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const disk = (x, y, radius) => ({ kind: 'disk', name: 'd', shared: false, center: { x, y }, radius });
export const set = (...covers) => ({ kind: 'set', name: 's', shared: false, covers });
export const polygon = (corners) => ({ shape: 'polygon', vertices: corners.map(([x, y]) => ({ x, y })) });

export function rect(left, bottom, right, top) {
  const xs = [left, right, right, left];
  return polygon(xs.map((x, corner) => [x, corner < 2 ? bottom : top]));
}

/** `agents` lists each agent's strategies; without it, each strategy has an agent of its own. */
export function networkOf({ strategies, agents, targets = [], region, links = [] }) {
  const sets = agents ?? strategies.map((_, strategy) => [strategy]);
  return {
    agents: sets.map((own, agent) => ({ name: `a${agent}`, strategies: own })),
    strategies,
    targets: targets.map((target, index) => ({ name: `t${index}`, weight: 1, ...target })),
    objective: targets.length > 0 ? 'targets' : 'area',
    region,
    graph: createLinkGraph(sets.length, links),
  };
}

export const inGroupsOf = (size, agents) =>
  times(agents, (agent) => times(size, (own) => agent * size + own));
export const chainLinks = (size) => times(size - 1, (agent) => [agent, agent + 1]);
export const completeLinks = (size) => times(size, (to) => times(to, (from) => [from, to])).flat();

/** A concave polygon round the unit square's centre. */
export function star(random, corners) {
  return polygon(
    times(corners, (corner) => {
      const [angle, reach] = [(2 * Math.PI * corner) / corners, 0.2 + 0.5 * random()];
      return [0.5 + reach * Math.cos(angle), 0.5 + reach * Math.sin(angle)];
    }),
  );
}

const randomDisk = (random) => disk(random(), random(), 0.05 + 0.3 * random());
const latticeDisk = (random) =>
  disk(randomBelow(random, 5), randomBelow(random, 5), 1 + randomBelow(random, 2));
const placedTargets = (random, weigh) =>
  times(40, () => ({ position: { x: random(), y: random() }, weight: weigh() }));
const randomSet = (random, count) => set(...times(count, (target) => target).filter(() => random() < 0.2));

/** Every kind of objective, as the parts of a network with `count` strategies. */
export const FIELD_KINDS = {
  'disks in a concave region': (random, count) => ({
    strategies: times(count, () => randomDisk(random)),
    region: star(random, 9),
  }),
  'disks on a lattice': (random, count) => ({
    strategies: times(count, () => latticeDisk(random)),
    region: random() < 0.5 ? rect(0, 0, 4, 4) : undefined,
  }),
  'disks over targets': (random, count) => ({
    strategies: times(count, () => randomDisk(random)),
    targets: placedTargets(random, random),
  }),
  'sets of whole weight': (random, count) => ({
    strategies: times(count, () => randomSet(random, 15)),
    targets: times(15, () => ({ weight: randomBelow(random, 4) })),
  }),
  'disks and sets of very uneven weight': (random, count) => ({
    strategies: times(count, () => (random() < 0.5 ? randomDisk(random) : randomSet(random, 42))),
    targets: [
      ...placedTargets(random, () => 10 ** (-20 + 12 * random())),
      { weight: 1e-9 },
      { weight: 1e-15 },
    ],
  }),
};

/** Up to `most` agents with up to three strategies each, some shared, on links against the declared order too. */
export function randomNetwork(random, kind, most = 6) {
  const size = 1 + randomBelow(random, most);
  const count = 2 * size + 1;
  const draw = () =>
    [...new Set(times(randomBelow(random, 6), () => randomBelow(random, count)))].slice(0, 3);
  const rank = times(size, random);
  const links = completeLinks(size)
    .filter(() => random() < 0.5)
    .map(([a, b]) => (rank[a] < rank[b] ? [a, b] : [b, a]));
  return networkOf({ ...FIELD_KINDS[kind](random, count), agents: times(size, draw), links });
}
