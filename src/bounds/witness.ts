import { type Groups, labelsOf } from '../graph/graph.js';
import { type Link, linksOf } from '../model/dag.js';
import { enforceLimit } from '../model/limits.js';
import { withLinks } from '../model/linked.js';
import type { Agent, Network, SetStrategy, Target } from '../model/network.js';
import { workingLinksOf } from '../radio/library.js';
import { formatRatio } from '../text/numbers.js';
import type { Bound, BoundsReport } from './report.js';

/** The upper bounds that come with an objective that attains them. */
export const WITNESS_BOUNDS = ['chromatic', 'greedy-coloring', 'independence'] as const;

export type WitnessBound = (typeof WITNESS_BOUNDS)[number];

/** A network with the same agents and links on which greedy/optimum equals the bound. */
export function witnessNetwork(network: Network, report: BoundsReport, id: WitnessBound): Network {
  const { certificate } = boundOf(report, id);
  const builder = new WitnessBuilder(network);
  if (certificate.kind === 'independent-set') {
    addIndependence(builder, certificate.agents, certificate.watcher);
  } else if (certificate.kind !== 'coloring') throw new Error(`The bound ${id} has no witness.`);
  else if (id === 'chromatic') addAdversarial(builder, certificate.classes);
  else addUniversal(builder, certificate.classes);
  return builder.finish();
}

/** Comment lines that say what a witness file shows. */
export function witnessHeader(report: BoundsReport, id: WitnessBound): string[] {
  const ratio = formatRatio(boundOf(report, id).value, 'up');
  return [
    `A witness of the bound "${id}": with these strategies, greedy gets ${ratio} of the optimum.`,
    'It is built to do badly on these links. Other objectives can do far better.',
  ];
}

/** Whether more searching would leave this bound as it is. For `stopWhen` of `searchBounds`. */
export function isWitnessFinal(report: BoundsReport, id: WitnessBound): boolean {
  if (id === 'greedy-coloring') return true;
  const { lower, upper } = id === 'chromatic' ? report.chromaticNumber : report.independenceNumber;
  const { certificate } = boundOf(report, id);
  const mayGainWatcher = certificate.kind === 'independent-set' && certificate.watcher === undefined;
  return report.settled || (lower === upper && !mayGainWatcher);
}

function boundOf(report: BoundsReport, id: WitnessBound): Bound {
  const bound = report.bounds.find((candidate) => candidate.id === id);
  if (!bound) throw new Error(`The report has no bound "${id}".`);
  return bound;
}

/** The members tie between a common target and their own. The watcher could only have taken the common one. */
function addIndependence(builder: WitnessBuilder, members: readonly number[], watcher?: number): void {
  if (members.length === 0) return;
  const common = builder.sharedSet('common');
  for (const agent of members) builder.offer(agent, [common, builder.ownSet(agent)]);
  if (watcher !== undefined) builder.offer(watcher, [builder.idleSet(), common]);
}

/** Section V-B: each agent ties between its colour's target, which it cannot see taken, and its own. */
function addAdversarial(builder: WitnessBuilder, classes: Groups): void {
  const colors = classes.map((_, color) => builder.sharedSet(`color${color + 1}`));
  labelsOf(classes, builder.size).forEach((color, agent) =>
    builder.offer(agent, [colors[color], builder.ownSet(agent)]),
  );
}

/**
 * Section V-C, where all share e1 to en, cut down to what matters: the elements up to the one that an
 * agent takes, and a further one for the optimum to give it. The first agent of a colour needs none.
 */
function addUniversal(builder: WitnessBuilder, classes: Groups): void {
  const elements = classes.map((_, color) => builder.sharedSet(`e${color + 1}`));
  let count = elements.length;
  classes.forEach((agents, color) => {
    agents.forEach((agent, index) => {
      const spare = index === 0 ? [] : [builder.sharedSet(`e${++count}`)];
      builder.offer(agent, elements.slice(0, color + 1).concat(spare));
    });
  });
}

/** A network of unit targets in the making. Its methods return indexes of strategies. */
class WitnessBuilder {
  readonly size: number;
  private readonly links: Link[];
  private readonly agents: Agent[];
  private readonly strategies: SetStrategy[] = [];
  private readonly targets: Target[] = [];

  constructor(network: Network) {
    this.links = linksOf(workingLinksOf(network));
    this.size = network.agents.length;
    // No witness has more than two strategies or targets for each agent, nor more links than its source.
    enforceLimit('agents', this.size);
    enforceLimit('links', this.links.length);
    this.agents = network.agents.map(({ name }) => ({ name, strategies: [] }));
  }

  sharedSet(name: string): number {
    return this.addSet(name, true, [this.addTarget(name)]);
  }

  ownSet(agent: number): number {
    return this.addSet('own', false, [this.addTarget(`own${agent + 1}`)]);
  }

  idleSet(): number {
    return this.addSet('idle', false, []);
  }

  offer(agent: number, strategies: readonly number[]): void {
    this.agents[agent] = { ...this.agents[agent], strategies };
  }

  finish(): Network {
    const { agents, strategies, targets } = this;
    return withLinks({ agents, strategies, targets, objective: 'targets' }, this.links);
  }

  private addTarget(name: string): number {
    return this.targets.push({ name, weight: 1 }) - 1;
  }

  private addSet(name: string, shared: boolean, covers: readonly number[]): number {
    return this.strategies.push({ kind: 'set', name, shared, covers }) - 1;
  }
}
