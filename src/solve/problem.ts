import { badArgument, isIndex, isRecord } from '../model/arguments.js';
import { checkDag } from '../model/checks.js';
import type { Dag } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import { InputError } from '../model/errors.js';
import type { Network, Protocol } from '../model/network.js';
import { checkProtocol, defaultsOf } from '../model/protocol.js';
import { FieldObjective } from '../objective/base-objective.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import type { Objective } from '../objective/objective.js';
import { checkNetwork } from '../shapes/check-network.js';

/** Tables are kept by strategy number, so the numbers must not be sparse without end. */
export const STRATEGY_NUMBER_LIMIT = 2 ** 24;

export interface Problem {
  readonly objective: Objective;
  /** For each agent, its strategies in the order that breaks ties. Several agents may list the same one. */
  readonly strategySets: readonly (readonly number[])[];
  readonly dag: Dag;
  /** Absent means greedy. The paper's runs and the optimum ignore it, and the defaults too. */
  readonly protocol?: Protocol;
  /** For each agent, the one of its strategies that others assume while they have no pick from it, or null. */
  readonly defaults?: readonly (number | null)[];
}

/** As `problemOf`, without its checks. Pass `dag` if you have it already, or to try other links than the network's. */
export function fieldProblemOf(network: Network, dag = dagOfNetwork(network)): Problem {
  const strategySets = network.agents.map((agent) => agent.strategies);
  const { protocol } = network;
  const defaults = defaultsOf(network);
  const problem = { objective: fieldObjectiveOf(network), strategySets, dag };
  return { ...problem, ...(protocol && { protocol }), ...(defaults && { defaults }) };
}

export function problemOf(network: Network): Problem {
  checkNetwork(network);
  return fieldProblemOf(network);
}

/** For the entries of the library that take either. Both are checked. */
export function problemFrom(input: Network | Problem): Problem {
  if (!isRecord(input as unknown)) throw badArgument('The input', 'a network or a problem', input);
  if (!('strategySets' in input)) return problemOf(input);
  checkProblem(input);
  return input;
}

/** For the entries of the library. */
export function checkProblem(problem: Problem): void {
  if (!isRecord(problem as unknown)) {
    throw badArgument('The problem', 'an object, as problemOf gives', problem);
  }
  const { objective, strategySets, dag } = problem;
  checkObjective(objective);
  checkDag(dag);
  if (!Array.isArray(strategySets as unknown)) throw badArgument('The strategy sets', 'a list', strategySets);
  if (strategySets.length !== dag.size) {
    const message = `There are ${strategySets.length} strategy sets for ${dag.size} agents.`;
    throw new InputError('bad-problem', message);
  }
  const limit =
    objective instanceof FieldObjective ? objective.field.strategies.length : STRATEGY_NUMBER_LIMIT;
  for (const [agent, strategies] of strategySets.entries()) {
    if (!Array.isArray(strategies as unknown)) {
      throw badArgument(`The strategies of agent ${agent}`, 'a list', strategies);
    }
    for (const strategy of strategies) {
      if (isIndex(strategy, limit)) continue;
      const rule = `a whole number from 0 to ${limit - 1}`;
      throw new InputError('bad-problem', `Strategy ${String(strategy)} of agent ${agent} is not ${rule}.`);
    }
  }
  if (problem.protocol !== undefined) checkProtocol(problem.protocol);
  checkDefaults(problem);
}

function checkDefaults({ defaults, strategySets }: Problem): void {
  if (defaults === undefined) return;
  if (!Array.isArray(defaults as unknown) || defaults.length !== strategySets.length) {
    throw badArgument('The defaults', 'a list with a strategy or null for each agent', defaults);
  }
  for (const [agent, strategy] of defaults.entries()) {
    if (strategy === null || strategySets[agent].includes(strategy)) continue;
    throw badArgument(`The default of agent ${agent}`, 'one of its strategies, or null', strategy);
  }
}

export function checkObjective(objective: Objective): void {
  if (typeof objective?.value !== 'function') {
    throw badArgument(
      'The objective',
      'an object with a value function, as in problemOf(network)',
      objective,
    );
  }
  for (const name of ['createSelection', 'overlaps'] as const) {
    const kind = typeof (objective[name] ?? objective.value);
    if (kind !== 'function') throw badArgument(`The objective's ${name}`, 'a function', objective[name]);
  }
  const { fixedValue = 0 } = objective;
  if (!Number.isFinite(fixedValue) || fixedValue < 0) {
    throw badArgument("The objective's fixedValue", 'a finite number, 0 or more', fixedValue);
  }
}

/** One more than the highest strategy number. */
export function strategyCountOf({ strategySets }: Pick<Problem, 'strategySets'>): number {
  let count = 0;
  for (const strategies of strategySets) {
    for (const strategy of strategies) count = Math.max(count, strategy + 1);
  }
  return count;
}
