import { printNetwork } from '../language/print/network.js';
import { type Link } from '../model/dag.js';
import { withLinks } from '../model/linked.js';
import { InputError } from '../model/errors.js';
import { seededRandom, type Random } from '../model/random.js';
import {
  barabasiAlbertLinks,
  completeLinks,
  erdosRenyiLinks,
  interconnectedCliqueLinks,
  wattsStrogatzLinks,
} from './graphs.js';
import { parameter, resolveParameters, SEED, type Parameter, type ParameterValues } from './parameters.js';
import { randomField } from './random-field.js';

export interface NetworkKind {
  readonly name: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
  links(values: Record<string, number>, random: Random): Link[];
}

function parametersWith(own: readonly Parameter[], disks = 0): Parameter[] {
  return [
    parameter('agents', 'count', 50, 'the number of agents'),
    ...own,
    parameter('disks', 'whole', disks, 'the random disks of each agent, in the unit square'),
    parameter('radius', 'positive', 0.07, 'the radius of the disks'),
    SEED,
  ];
}

export const NETWORK_KINDS: readonly NetworkKind[] = [
  {
    name: 'disks',
    description: 'random disks and no links',
    parameters: parametersWith([], 3),
    links: () => [],
  },
  { name: 'empty', description: 'no agent hears another', parameters: parametersWith([]), links: () => [] },
  {
    name: 'complete',
    description: 'each agent hears all before it',
    parameters: parametersWith([]),
    links: ({ agents }) => completeLinks(agents),
  },
  {
    name: 'interconnected-cliques',
    description: 'cliques, each hearing the last agent of the one before',
    parameters: parametersWith([parameter('cliques', 'count', 5, 'the number of cliques')]),
    links: ({ agents, cliques }) => interconnectedCliqueLinks(agents, cliques),
  },
  {
    name: 'erdos-renyi',
    description: 'each pair of agents is linked with one probability',
    parameters: parametersWith([
      parameter('probability', 'probability', 0.1, 'the probability of each link'),
    ]),
    links: ({ agents, probability }, random) => erdosRenyiLinks(agents, probability, random),
  },
  {
    name: 'barabasi-albert',
    description: 'preferential attachment: new agents link to those with many links',
    parameters: parametersWith([parameter('neighbors', 'count', 5, 'the links of each new agent')]),
    links: ({ agents, neighbors }, random) => barabasiAlbertLinks(agents, neighbors, random),
  },
  {
    name: 'watts-strogatz',
    description: 'a small world: a ring with some links moved at random',
    parameters: parametersWith([
      parameter('neighbors', 'count', 2, 'the neighbors on each side in the ring'),
      parameter('rewiring', 'probability', 0.25, 'the probability that a link is moved'),
    ]),
    links: ({ agents, neighbors, rewiring }, random) =>
      wattsStrogatzLinks(agents, neighbors, rewiring, random),
  },
];

export interface GenerateOptions {
  /** The name of one of `NETWORK_KINDS`. */
  readonly kind: string;
  readonly parameters?: ParameterValues;
}

/** The text of a .subnet file. The same options give the same text. */
export function generateNetwork({ kind: name, parameters = {} }: GenerateOptions): string {
  const kind = NETWORK_KINDS.find((candidate) => candidate.name === name);
  if (!kind) throw new InputError('parameter', `There is no kind of network called "${name}".`);
  const values = resolveParameters(kind.parameters, parameters);

  // Two streams, so that one seed puts the same disks under every graph.
  const field = randomField(values.agents, values.disks, values.radius, seededRandom(`disks ${values.seed}`));
  const links = kind.links(values, seededRandom(`links ${values.seed}`));

  const flags = Object.entries(values).map(([key, value]) => `--${key} ${value}`);
  const header = [`subnet generate ${name} ${flags.join(' ')}`];
  return printNetwork(withLinks(field, links), { header });
}
