import type { Dag } from '../model/dag.js';
import { formatCount, formatValue } from '../text/numbers.js';
import { type Optimum, ownRun, type Runs, trafficOf } from './results.js';

/** "5 agents", "6 links" and "3 rounds"; and the messages, unless each link carries one. */
export function countsOf(dag: Dag, runs?: Runs): string[] {
  const { messages, rounds } = trafficOf(runs, dag);
  const sent = messages === dag.linkCount ? [] : [formatCount(messages, 'message')];
  return [
    formatCount(dag.size, 'agent'),
    formatCount(dag.linkCount, 'link'),
    ...sent,
    formatCount(rounds, 'round'),
  ];
}

export function formatOptimum({ lower, upper, proved }: Optimum): string {
  return proved ? formatValue(lower) : `${formatValue(lower, 'down')} to ${formatValue(upper, 'up')}`;
}

/** The share of this file's optimum that its own run surely has. */
export function certifiedShare(runs: Runs): number {
  const { optimum } = runs;
  const ceiling = optimum.proved ? optimum.lower : optimum.upper;
  return ceiling > 0 ? Math.min(1, ownRun(runs).value / ceiling) : 1;
}
