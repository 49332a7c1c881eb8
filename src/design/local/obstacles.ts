import { sortedHas } from '../../graph/graph.js';
import type { RivalSet } from '../../local/rivals.js';
import { describePlace } from '../../local/wording.js';
import type { Field } from '../../model/network.js';
import { ascending } from '../../model/order.js';
import { formatList } from '../../text/lists.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import type { Steps } from '../../work/steps.js';
import { BlindGroups } from './blind-groups.js';
import { type HittingProblem, mayLink, turanBound } from './problem.js';

/** Why no links within the budget can solve the problem, where that is easy to show. */
export function* localObstacleOf(
  problem: HittingProblem,
  sets: readonly RivalSet[],
  field: Field,
): Steps<string | undefined> {
  const { blind, base, baseGraph, budget } = problem;
  const [largest] = sets;
  if (!largest) return undefined;
  const crowd = `${formatInteger(largest.agents.length)} agents ${canCover(largest, field)}, so it takes at least`;
  // Of m agents, one round or one colour of the greedy colouring holds m/colours that are blind to each other.
  const colors = Math.ceil(largest.agents.length / blind);
  if (colors > budget.rounds) {
    return `${crowd} ${formatCount(colors, 'round')}, and the budget is ${budget.rounds}.`;
  }
  if (colors - 1 > budget.inDegree) {
    return `${crowd} an in-degree of ${formatInteger(colors - 1)}, and the budget is ${budget.inDegree}.`;
  }
  const links = base.linkCount + turanBound(problem);
  if (links > budget.links) return tooManyLinks(links, problem);
  if (!budget.canLink) return undefined;

  const groups = new BlindGroups((a, b) => mayLink(problem, a, b) || sortedHas(baseGraph[a], b));
  for (const set of sets) {
    const group = groups.find(set.agents, blind + 1);
    yield groups.takeSteps();
    if (typeof group === 'string') continue;
    const names = formatList(group.sort(ascending).map((agent) => field.agents[agent].name));
    return `Agents ${names} ${canCover(set, field)}, and they ${budget.whyApart}.`;
  }
  return undefined;
}

export function tooManyLinks(links: number, { budget }: HittingProblem): string {
  return `It takes at least ${formatCount(links, 'link')}, and ${budget.linksInWords}.`;
}

function canCover({ place }: RivalSet, field: Field): string {
  return place
    ? `can cover ${describePlace(place, field)}`
    : 'are too close to be told from rivals at one place';
}
