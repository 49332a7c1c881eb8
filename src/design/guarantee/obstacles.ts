import { reaches } from '../../bounds/fractions.js';
import { formatRequired, NOTHING_BEATS_HALF } from '../../bounds/requirement.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { greedyIndependentSet } from '../../graph/greedy.js';
import type { Dag } from '../../model/dag.js';
import { InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import { linksOfEvenCliques } from './even-cliques.js';
import type { Budget, Linkable } from './limits.js';

export function unreachable(required: number, why: string): InputError {
  return new InputError('unreachable', `Cannot reach a guarantee of ${formatRequired(required)}. ${why}`);
}

/** The most cliques that a partition may have and still promise this much. */
export function mostCliquesFor(required: number): number {
  const count = Math.round(1 / required) - 1;
  return reaches(1 / (count + 1), required) ? count : count - 1;
}

export function linkLimitText({ links }: Budget): string {
  return `${links < LIMITS.links ? 'the budget is' : 'a file holds at most'} ${formatInteger(links)}`;
}

/** Why no search could succeed, where counting shows it. */
export function obstacleOf(dag: Dag, required: number, budget: Budget): string | undefined {
  const { size, linkCount, rounds } = dag;
  if (required > 1) return 'Greedy cannot do better than the optimum.';
  if (size > 1 && !reaches(1 / 2, required)) return NOTHING_BEATS_HALF;
  if (linkCount > budget.links) {
    return `The network already has ${formatCount(linkCount, 'link')}, and ${linkLimitText(budget)}.`;
  }
  if (rounds > budget.rounds) {
    return `The network already takes ${formatCount(rounds, 'round')}, and the budget is ${budget.rounds}.`;
  }
  if (size <= MOST_AGENTS_FOR_EXACT || reaches(1 / size, required)) return undefined;

  const count = mostCliquesFor(required);
  const certifying = `To certify it for ${formatInteger(size)} agents takes at least`;
  const leastLinks = linksOfEvenCliques(size, count);
  if (leastLinks > budget.links) {
    return `${certifying} ${formatCount(leastLinks, 'link')}, and ${linkLimitText(budget)}.`;
  }
  const leastRounds = Math.ceil(size / count);
  if (leastRounds > budget.rounds) {
    return `${certifying} ${formatCount(leastRounds, 'round')}, and the budget is ${budget.rounds}.`;
  }
  return undefined;
}

export function rangeObstacleOf({ graph, whole }: Linkable, required: number): string | undefined {
  const apart = whole ? greedyIndependentSet(graph).length : 0;
  if (apart <= mostCliquesFor(required)) return undefined;
  return `${formatInteger(apart)} agents are out of range of each other, so no more than 1/${apart + 1} can be certified.`;
}
