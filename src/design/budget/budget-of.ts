import type { Dag } from '../../model/dag.js';
import type { Field } from '../../model/network.js';
import type { DesignBudget } from '../results.js';
import { Budget } from './budget.js';
import { type LinkRule, onlyAmong } from './link-rule.js';
import { belowLossCeiling, type Directing } from './loss-ceiling.js';
import { checkParts } from './parts.js';
import { withinRange } from './range.js';

/** The budget that a user asked for. `own` holds the file's links. Without `directing`, losses rule out no link. */
export function budgetOf(given: DesignBudget, own: Dag, field?: Field, directing?: Directing): Budget {
  checkParts(given);
  const { links, rounds, inDegree, range, maxLoss, existing, ...unread } = given;
  // A new part of a budget does not compile until it is read above.
  unread satisfies Record<string, never>;

  const rules: LinkRule[] = [];
  if (existing) rules.push(onlyAmong(own));
  if (range !== undefined) rules.push(withinRange(field?.agents, range));
  const ceiling = field && directing && belowLossCeiling(field, maxLoss, directing);
  if (ceiling) rules.push(ceiling);
  return new Budget({ links, rounds, inDegree }, rules);
}
