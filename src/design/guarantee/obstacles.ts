import { mostBlindFor, reaches } from '../../bounds/fractions.js';
import { formatRequired, NOTHING_BEATS_HALF } from '../../bounds/requirement.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { greedyIndependentSet } from '../../graph/greedy.js';
import type { Dag } from '../../model/dag.js';
import { InputError } from '../../model/errors.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import { type Budget, inDegreeOf } from '../budget/budget.js';
import { linksOfEvenCliques } from './even-cliques.js';
import type { Linkable } from './linkable.js';

/** `why` is absent if the search was stopped before it could tell. */
export function notReached(
  kind: 'guarantee' | 'local guarantee',
  required: number,
  why?: string,
): InputError {
  const goal = `a ${kind} of ${formatRequired(required)}`;
  if (why) return new InputError('unreachable', `Cannot reach ${goal}. ${why}`);
  return new InputError('stopped', `The search was stopped before it reached ${goal}.`);
}

/** Why no links that are added to these could promise `required` within the budget, whatever certifies it. */
export function baseObstacleOf(dag: Dag, required: number, budget: Budget): string | undefined {
  const { size, linkCount, rounds } = dag;
  if (required > 1) return 'Greedy cannot do better than the optimum.';
  if (size > 1 && !reaches(1 / 2, required)) return NOTHING_BEATS_HALF;
  if (linkCount > budget.links) {
    return `The network already has ${formatCount(linkCount, 'link')}, and ${budget.linksInWords}.`;
  }
  if (rounds > budget.rounds) {
    return `The network already takes ${formatCount(rounds, 'round')}, and the budget is ${budget.rounds}.`;
  }
  if (inDegreeOf(dag) > budget.inDegree) {
    return `An agent already hears ${formatCount(inDegreeOf(dag), 'other')}, and the budget is ${budget.inDegree}.`;
  }
  return undefined;
}

/** Why no cover by cliques could certify `required`, where counting shows it. */
export function countingObstacleOf(size: number, required: number, budget: Budget): string | undefined {
  if (size <= MOST_AGENTS_FOR_EXACT || reaches(1 / size, required)) return undefined;

  const count = mostBlindFor(required);
  const certifying = `To certify it for ${formatInteger(size)} agents takes at least`;
  const leastLinks = linksOfEvenCliques(size, count);
  if (leastLinks > budget.links) {
    return `${certifying} ${formatCount(leastLinks, 'link')}, and ${budget.linksInWords}.`;
  }
  const leastRounds = Math.ceil(size / count);
  if (leastRounds > budget.rounds) {
    return `${certifying} ${formatCount(leastRounds, 'round')}, and the budget is ${budget.rounds}.`;
  }
  if (leastRounds - 1 > budget.inDegree) {
    return `${certifying} an in-degree of ${formatInteger(leastRounds - 1)}, and the budget is ${budget.inDegree}.`;
  }
  return undefined;
}

export function rangeObstacleOf(
  { graph, whole }: Linkable,
  required: number,
  budget: Budget,
): string | undefined {
  const apart = whole ? greedyIndependentSet(graph).length : 0;
  if (apart <= mostBlindFor(required)) return undefined;
  return `${formatInteger(apart)} agents ${budget.whyApart}, so no more than 1/${apart + 1} can be certified.`;
}
