import { type Groups, labelsOf } from '../graph/graph.js';
import { enforceLimit } from '../model/limits.js';
import type { Agent, Network, SetStrategy, Target } from '../model/network.js';
import { formatRatio } from '../text/numbers.js';
import type { Bound, BoundsReport } from './report.js';

/** The upper bounds that come with an objective that attains them. */
export const WITNESS_BOUNDS = ['chromatic', 'greedy-coloring', 'independence'] as const;

export type WitnessBound = (typeof WITNESS_BOUNDS)[number];

/** A network with the same agents and links on which greedy/optimum equals the bound. */
export function witnessNetwork(network: Network, report: BoundsReport, id: WitnessBound): Network {
  const { certificate } = boundOf(report, id);
  const draft = new Draft(network);
  if (certificate.kind === 'independent-set') addIndependence(draft, certificate.agents, certificate.watcher);
  else if (certificate.kind !== 'coloring') throw new Error(`The bound ${id} has no witness.`);
  else if (id === 'chromatic') addAdversarial(draft, certificate.classes);
  else addUniversal(draft, certificate.classes);
  return draft.finish();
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
function addIndependence(draft: Draft, members: readonly number[], watcher?: number): void {
  if (members.length === 0) return;
  const common = draft.sharedSet('common');
  for (const agent of members) draft.offer(agent, [common, draft.ownSet(agent)]);
  if (watcher !== undefined) draft.offer(watcher, [draft.idleSet(), common]);
}

/** Section V-B: each agent ties between its colour's target, which it cannot see taken, and its own. */
function addAdversarial(draft: Draft, classes: Groups): void {
  const colors = classes.map((_, color) => draft.sharedSet(`color${color + 1}`));
  labelsOf(classes, draft.size).forEach((color, agent) =>
    draft.offer(agent, [colors[color], draft.ownSet(agent)]),
  );
}

/**
 * Section V-C, where all share e1 to en, cut down to what matters: the elements up to the one that an
 * agent takes, and a further one for the optimum to give it. The first agent of a colour needs none.
 */
function addUniversal(draft: Draft, classes: Groups): void {
  const elements = classes.map((_, color) => draft.sharedSet(`e${color + 1}`));
  let count = elements.length;
  classes.forEach((agents, color) => {
    agents.forEach((agent, index) => {
      const spare = index === 0 ? [] : [draft.sharedSet(`e${++count}`)];
      draft.offer(agent, elements.slice(0, color + 1).concat(spare));
    });
  });
}

/** A network of unit targets in the making. Its methods return indexes of strategies. */
class Draft {
  readonly size: number;
  private readonly agents: Agent[];
  private readonly strategies: SetStrategy[] = [];
  private readonly targets: Target[] = [];

  constructor(private readonly network: Network) {
    this.size = network.agents.length;
    // No witness has more than two strategies or targets for each agent, nor more links than its source.
    enforceLimit('agents', this.size);
    enforceLimit('links', network.graph.size);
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
    return { agents, strategies, targets, objective: 'targets', graph: this.network.graph };
  }

  private addTarget(name: string): number {
    return this.targets.push({ name, weight: 1 }) - 1;
  }

  private addSet(name: string, shared: boolean, covers: readonly number[]): number {
    return this.strategies.push({ kind: 'set', name, shared, covers }) - 1;
  }
}
