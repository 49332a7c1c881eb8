import type { Dag } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import type { Field } from '../model/network.js';
import { type Range, rangeAmong } from './range.js';
import type { DesignBudget } from './results.js';

/** A budget as the searches read it. */
export interface Limits extends Partial<Range> {
  /** Never more than a file can hold. */
  readonly links: number;
  readonly rounds: number;
}

export const NO_LIMITS: Limits = { links: LIMITS.links, rounds: Infinity };

export function limitsOf(field: Field, { links, rounds, range }: DesignBudget): Limits {
  refuseUnlessWhole('links', links, 0);
  refuseUnlessWhole('rounds', rounds, 1);
  if (range !== undefined && !(range >= 0)) {
    throw new InputError('bad-budget', `The range must be 0 or more, not ${range}.`);
  }
  return {
    links: Math.min(links ?? Infinity, NO_LIMITS.links),
    rounds: rounds ?? NO_LIMITS.rounds,
    ...(range !== undefined && rangeAmong(field.agents, range)),
  };
}

export function fits(dag: Dag, { links, rounds, canLink }: Limits): boolean {
  if (dag.linkCount > links || dag.rounds > rounds) return false;
  return !canLink || dag.sees.every((seen, agent) => seen.every((other) => canLink(other, agent)));
}

export function refuseBadGuarantee(guarantee: number): void {
  if (guarantee >= 0 && guarantee <= 1) return;
  throw new InputError('bad-requirement', `A guarantee is a share between 0 and 1, not ${guarantee}.`);
}

function refuseUnlessWhole(what: string, count: number | undefined, least: number): void {
  if (count === undefined || (Number.isInteger(count) && count >= least)) return;
  const message = `The budget of ${what} must be a whole number, ${least} or more, not ${count}.`;
  throw new InputError('bad-budget', message);
}
