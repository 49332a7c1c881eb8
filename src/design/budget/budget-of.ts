import type { Dag } from '../../model/dag.js';
import type { Field } from '../../model/network.js';
import type { DesignBudget } from '../results.js';
import { Budget } from './budget.js';
import { type LinkRule, onlyAmong } from './link-rule.js';
import { checkParts } from './parts.js';
import { withinRange } from './range.js';

/** The budget that a user asked for. `own` holds the file's links. */
export function budgetOf(given: DesignBudget, own: Dag, field?: Field): Budget {
  checkParts(given);
  const { links, rounds, inDegree, range, existing, ...unread } = given;
  // A new part of a budget does not compile until it is read above.
  unread satisfies Record<string, never>;

  const rules: LinkRule[] = [];
  if (existing) rules.push(onlyAmong(own));
  if (range !== undefined) rules.push(withinRange(field?.agents, range));
  return new Budget({ links, rounds, inDegree }, rules);
}
