import { badArgument } from '../model/arguments.js';
import type { Dag } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import type { Agent } from '../model/network.js';
import { ascending } from '../model/order.js';
import { type Range, rangeAmong } from './range.js';
import type { DesignBudget } from './results.js';

/**
 * A budget as the searches read it. `canLink` and `nearby` give the pairs that may be linked in at least one
 * direction, and are absent if all may. `permits` has the last word on a link with its direction.
 */
export interface Constraints extends Partial<Range> {
  /** Never more than a file can hold. */
  readonly links: number;
  readonly rounds: number;
  /** The most agents that one agent may see. */
  readonly inDegree: number;
  /** If present, every link must be one of these, in the same direction. */
  readonly existing?: Dag;
}

export const UNCONSTRAINED: Constraints = { links: LIMITS.links, rounds: Infinity, inDegree: Infinity };

/** `own` holds the file's links. Only a range needs the agents. */
export function constraintsOf(budget: DesignBudget, own: Dag, agents?: readonly Agent[]): Constraints {
  checkBudget(budget);
  const range = budget.range === undefined ? undefined : rangeAmong(agents, budget.range);
  return {
    links: Math.min(budget.links ?? Infinity, UNCONSTRAINED.links),
    rounds: budget.rounds ?? Infinity,
    inDegree: budget.inDegree ?? Infinity,
    ...(budget.existing ? { existing: own, ...linkedPairs(own, range) } : range),
  };
}

/** Whether `to` may see `from`, whatever the other links are. */
export function permits({ canLink, existing }: Constraints, from: number, to: number): boolean {
  if (existing && !hasLink(existing, from, to)) return false;
  return !canLink || canLink(from, to);
}

export function allowsNoLink({ links, rounds, inDegree }: Constraints): boolean {
  return links === 0 || rounds === 1 || inDegree === 0;
}

export function fits(dag: Dag, constraints: Constraints): boolean {
  if (dag.linkCount > constraints.links || dag.rounds > constraints.rounds) return false;
  return dag.sees.every(
    (seen, agent) =>
      seen.length <= constraints.inDegree && seen.every((other) => permits(constraints, other, agent)),
  );
}

export function refuseBadGuarantee(guarantee: number): void {
  if (typeof guarantee === 'number' && guarantee >= 0 && guarantee <= 1) return;
  throw new InputError('bad-requirement', `A guarantee is a share between 0 and 1, not ${guarantee}.`);
}

function linkedPairs(dag: Dag, range?: Range): Range {
  const isInRange = (a: number, b: number): boolean => !range || range.canLink(a, b);
  return {
    canLink: (a, b) => (hasLink(dag, a, b) || hasLink(dag, b, a)) && isInRange(a, b),
    nearby: (agent) =>
      [...dag.sees[agent], ...dag.seenBy[agent]].filter((other) => isInRange(agent, other)).sort(ascending),
  };
}

/** A binary search. */
function hasLink(dag: Dag, from: number, to: number): boolean {
  const seen = dag.sees[to];
  let [low, high] = [0, seen.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (seen[middle] < from) low = middle + 1;
    else high = middle;
  }
  return seen[low] === from;
}

function checkBudget({ links, rounds, inDegree, range, existing }: DesignBudget): void {
  refuseUnlessWhole('The budget of links', links, 0);
  refuseUnlessWhole('The budget of rounds', rounds, 1);
  refuseUnlessWhole('The in-degree', inDegree, 0);
  if (range !== undefined && !(range >= 0)) {
    throw new InputError('bad-budget', `The range must be 0 or more, not ${range}.`);
  }
  if (existing !== undefined && typeof existing !== 'boolean') {
    throw badArgument('"existing"', 'true or false', existing);
  }
}

function refuseUnlessWhole(subject: string, count: number | undefined, least: number): void {
  if (count === undefined || (Number.isInteger(count) && count >= least)) return;
  throw new InputError('bad-budget', `${subject} must be a whole number, ${least} or more, not ${count}.`);
}
