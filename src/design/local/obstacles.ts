import { sortedHas } from '../../graph/graph.js';
import type { RivalSet } from '../../local/rivals.js';
import { describePlace } from '../../local/wording.js';
import type { Field } from '../../model/network.js';
import { ascending } from '../../model/order.js';
import { formatList } from '../../text/lists.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import type { Steps } from '../../work/steps.js';
import { linkBudgetText } from '../guarantee/obstacles.js';
import { BlindGroups } from './blind-groups.js';
import { type HittingProblem, mayLink, turanBound } from './problem.js';

/** Why no links within the constraints can solve the problem, where that is easy to show. */
export function* localObstacleOf(
  problem: HittingProblem,
  sets: readonly RivalSet[],
  field: Field,
): Steps<string | undefined> {
  const { blind, base, baseGraph, constraints } = problem;
  const [largest] = sets;
  if (!largest) return undefined;
  const crowd = `${formatInteger(largest.agents.length)} agents ${canCover(largest, field)}, so it takes at least`;
  // Of m agents, one round or one colour of the greedy colouring holds m/colours that are blind to each other.
  const colors = Math.ceil(largest.agents.length / blind);
  if (colors > constraints.rounds) {
    return `${crowd} ${formatCount(colors, 'round')}, and the budget is ${constraints.rounds}.`;
  }
  if (colors - 1 > constraints.inDegree) {
    return `${crowd} an in-degree of ${formatInteger(colors - 1)}, and the budget is ${constraints.inDegree}.`;
  }
  const links = base.linkCount + turanBound(problem);
  if (links > constraints.links) return tooManyLinks(links, problem);
  if (!constraints.canLink) return undefined;

  const groups = new BlindGroups((a, b) => mayLink(problem, a, b) || sortedHas(baseGraph[a], b));
  for (const set of sets) {
    const group = groups.find(set.agents, blind + 1);
    yield groups.takeSteps();
    if (typeof group === 'string') continue;
    const names = formatList(group.sort(ascending).map((agent) => field.agents[agent].name));
    const reason = constraints.existing
      ? 'the file has no link among them that may be kept'
      : 'they are out of range of each other';
    return `Agents ${names} ${canCover(set, field)}, and ${reason}.`;
  }
  return undefined;
}

export function tooManyLinks(links: number, { constraints }: HittingProblem): string {
  return `It takes at least ${formatCount(links, 'link')}, and ${linkBudgetText(constraints)}.`;
}

function canCover({ place }: RivalSet, field: Field): string {
  return place
    ? `can cover ${describePlace(place, field)}`
    : 'are too close to be told from rivals at one place';
}
