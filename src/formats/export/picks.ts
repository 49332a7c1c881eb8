import { InputError } from '../../model/errors.js';
import { hasStrategies, type Agent, type Network, type Strategy } from '../../model/network.js';
import { runGreedy } from '../../solve/greedy.js';
import { problemOf } from '../../solve/problem.js';

export interface NamedPick {
  readonly agent: Agent;
  /** Absent for an agent that has no strategy. */
  readonly strategy?: Strategy;
  readonly seenGain: number;
  readonly trueGain: number;
}

/** The greedy picks on the file's links, in the order of decision. */
export function greedyPicks(network: Network): NamedPick[] {
  if (!hasStrategies(network)) {
    throw new InputError('no-strategies', 'No agent has a strategy, so there are no picks to export.');
  }
  return runGreedy(problemOf(network)).choices.map(({ agent, strategy, seenGain, trueGain }) => ({
    agent: network.agents[agent],
    strategy: strategy === null ? undefined : network.strategies[strategy],
    seenGain,
    trueGain,
  }));
}
