import { sortedHas } from '../../graph/graph.js';
import type { Dag } from '../../model/dag.js';
import { ascending } from '../../model/order.js';

/** A part of a budget that judges each link alone. */
export interface LinkRule {
  readonly allows: (from: number, to: number) => boolean;
  /** True if it says the same of both directions of every pair. */
  readonly isSymmetric: boolean;
  /** The pairs that it allows in one direction only, as links, beside any that a design keeps. */
  readonly oneWay?: Dag;
  /** At least all that it allows the agent to be linked with, ascending. It saves asking about every pair. */
  readonly nearby?: (agent: number) => number[];
  /** What to say of agents among which it allows no link, after "they". */
  readonly whyApart?: string;
}

/** Only these links, each in its own direction. */
export function onlyAmong(dag: Dag): LinkRule {
  return {
    allows: (from, to) => sortedHas(dag.sees[to], from),
    isSymmetric: false,
    oneWay: dag,
    nearby: (agent) => [...dag.sees[agent], ...dag.seenBy[agent]].sort(ascending),
    whyApart: 'have no link among them that may be kept',
  };
}
