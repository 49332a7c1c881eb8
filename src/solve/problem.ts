import { type Dag } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import { InputError } from '../model/errors.js';
import type { Network } from '../model/network.js';
import { fieldObjectiveOf, type AreaObjective, type TargetObjective } from '../objective/field-objective.js';
import type { Objective } from '../objective/objective.js';

/** Tables are kept by strategy number, so the numbers must not be sparse without end. */
const STRATEGY_NUMBER_LIMIT = 2 ** 24;

export interface Problem {
  readonly objective: Objective;
  /** For each agent, its strategies in the order that breaks ties. Several agents may list the same one. */
  readonly strategySets: readonly (readonly number[])[];
  readonly dag: Dag;
}

export interface FieldProblem extends Problem {
  readonly objective: AreaObjective | TargetObjective;
}

/** Pass `dag` if you have it already, or to try other links than the network's. */
export function fieldProblemOf(network: Network, dag = dagOfNetwork(network)): FieldProblem {
  const strategySets = network.agents.map((agent) => agent.strategies);
  return { objective: fieldObjectiveOf(network), strategySets, dag };
}

export function problemOf(network: Network): Problem {
  return fieldProblemOf(network);
}

/** One more than the highest strategy number. Throws if the problem's parts do not fit together. */
export function strategyCountOf({ strategySets, dag }: Problem): number {
  if (strategySets.length !== dag.size) {
    const message = `There are ${strategySets.length} strategy sets for ${dag.size} agents.`;
    throw new InputError('bad-problem', message);
  }
  let count = 0;
  strategySets.forEach((strategies, agent) => {
    for (const strategy of strategies) {
      if (!Number.isInteger(strategy) || strategy < 0 || strategy >= STRATEGY_NUMBER_LIMIT) {
        const rule = `a whole number from 0 to ${STRATEGY_NUMBER_LIMIT - 1}`;
        throw new InputError('bad-problem', `Strategy ${strategy} of agent ${agent} is not ${rule}.`);
      }
      count = Math.max(count, strategy + 1);
    }
  });
  return count;
}
