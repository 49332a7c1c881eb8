import { parameter, SEED, type Parameter } from './parameters.js';

export type ExperimentName = 'table' | 'coverage' | 'preferential' | 'small-world' | 'links';

export interface Experiment {
  readonly name: ExperimentName;
  readonly description: string;
  readonly parameters: readonly Parameter[];
}

const TRIALS = parameter('trials', 'count', 20, 'the graphs for each point');

/** Apart from the experiments' code, so that a host can list them without loading the charts. */
export const EXPERIMENTS: readonly Experiment[] = [
  {
    name: 'table',
    description: 'Table I: the bounds on four kinds of graph',
    parameters: [
      parameter('agents', 'count', 12, 'the number of agents'),
      parameter('cliques', 'count', 3, 'the number of interconnected cliques'),
      parameter('probability', 'probability', 0.5, 'the probability of each link of the general DAG'),
      SEED,
    ],
  },
  {
    name: 'coverage',
    description: "Figure 6: the area covered against Algorithm 1's bound, on random graphs",
    parameters: [
      parameter('agents', 'count', 50, 'the number of agents'),
      parameter('disks', 'count', 3, 'the disks of each agent'),
      parameter('radius', 'positive', 0.07, 'the radius of the disks, in the unit square'),
      parameter('graphs', 'count', 100, 'the number of graphs'),
      SEED,
    ],
  },
  {
    name: 'preferential',
    description: 'Figure 7: the gap between the bounds on Barabási–Albert graphs',
    parameters: [
      parameter('agents', 'count', 50, 'the agents of the largest graphs'),
      parameter('step', 'count', 5, 'the agents added from one point to the next'),
      parameter(
        'neighbors',
        'count',
        5,
        'the links of each new agent, and the agents of the smallest graphs',
      ),
      TRIALS,
      SEED,
    ],
  },
  {
    name: 'small-world',
    description: 'Figure 8: the gap between the bounds on Watts–Strogatz graphs',
    parameters: [
      parameter('agents', 'count', 25, 'the number of agents'),
      parameter('rewiring', 'probability', 0.25, 'the probability that a link is moved'),
      TRIALS,
      SEED,
    ],
  },
  {
    name: 'links',
    description:
      'Mean coverage against the number of links, for our design, the usual rules and static picks',
    parameters: [
      parameter('agents', 'count', 50, 'the number of agents'),
      parameter(
        'vary',
        'probability',
        0.05,
        'the deviation of radii, and half that of centres, as a share of a radius',
      ),
      parameter('fail', 'probability', 0, 'the chance that an agent fails'),
      parameter('range', 'positive', 1.5, 'the longest link; 1.5 spans the unit square'),
      parameter('trials', 'count', 200, 'the fresh trials for each point'),
      SEED,
    ],
  },
];

/** Known beforehand, so that a host can refuse to overwrite them before the work is done. */
export function fileNamesOf(name: ExperimentName): [data: string, chart: string] {
  return [`${name}.csv`, `${name}.svg`];
}
