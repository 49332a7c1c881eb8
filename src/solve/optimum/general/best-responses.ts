// Local search on the objective itself, which needs no cells.
import { randomBelow, seededRandom } from '../../../model/random.js';
import type { Steps } from '../../../work/steps.js';
import { TIE_TOLERANCE } from '../../decider.js';
import type { Problem } from '../../problem.js';
import { NO_PICK, type Team } from '../../team.js';

/** After a forced switch, this many of the agents that it may disturb get to answer. */
const MOST_ANSWERING = 20;

/** Agents switch to what adds most to all the others, until none does. */
export function* takeBestResponses({ strategySets }: Problem, team: Team, mostSweeps = Infinity): Steps {
  let hasMoved = true;
  for (let sweep = 0; sweep < mostSweeps && hasMoved; sweep++) {
    hasMoved = false;
    for (const [agent, strategies] of strategySets.entries()) {
      if (yield* respond(agent, strategies, team)) hasMoved = true;
      team.keep();
    }
  }
}

/** Iterated local search, until the team is worth `enough`: one agent is forced to switch, and others answer. */
export function* keepPerturbing({ objective, strategySets }: Problem, team: Team, enough: number): Steps {
  const random = seededRandom('optimum');
  const anyOf = (items: readonly number[]): number => items[randomBelow(random, items.length)];
  const choosers = [...strategySets.keys()].filter((agent) => strategySets[agent].length > 1);
  const chooserOf = new Map(choosers.flatMap((agent) => strategySets[agent].map((own) => [own, agent])));
  while (choosers.length > 0 && team.value < enough) {
    const forced = anyOf(choosers);
    const strategy = anyOf(strategySets[forced]);
    const old = team.picks[forced] === NO_PICK ? strategy : team.picks[forced];
    const near = [strategy, old].flatMap((own) => objective.overlaps?.(own) ?? []);
    const answering = Array.from(
      { length: MOST_ANSWERING },
      () => chooserOf.get(anyOf(near)) ?? anyOf(choosers),
    );
    const agents = [...new Set(answering).add(forced)];
    team.move(forced, strategy);
    try {
      for (const agent of agents) yield* respond(agent, strategySets[agent], team);
    } finally {
      // Also when the search is stopped, so that the team is left at its best.
      if (team.gain < 0) team.undo();
      else team.keep();
    }
  }
}

/** Says whether the agent switched. */
function* respond(agent: number, strategies: readonly number[], team: Team): Steps<boolean> {
  if (strategies.length < 2) return false;
  const before = team.picks[agent];
  const leastGain = (TIE_TOLERANCE * team.value) / team.picks.length;
  for (const strategy of strategies) {
    if (team.gainOfMove(agent, strategy) > leastGain) team.move(agent, strategy);
    yield;
  }
  return team.picks[agent] !== before;
}
