import { TIE_TOLERANCE } from '../decider.js';
import type { Problem } from '../problem.js';
import type { Team } from '../team.js';
import type { Steps } from '../../work/steps.js';

/** Local search on the objective itself: agents switch to what adds most to all the others, until none does. */
export function* takeBestResponses({ strategySets }: Problem, team: Team, mostSweeps = Infinity): Steps {
  let hasMoved = true;
  for (let sweep = 0; sweep < mostSweeps && hasMoved; sweep++) {
    hasMoved = false;
    for (const [agent, strategies] of strategySets.entries()) {
      if (strategies.length < 2) continue;
      const enough = (TIE_TOLERANCE * team.value) / strategySets.length;
      for (const strategy of strategies) {
        if (team.gainOfSwitch(agent, strategy) > enough) {
          team.change([{ agent, strategy }]);
          hasMoved = true;
        }
        yield;
      }
    }
  }
}
