import type { Network } from '../model/network.js';
import { Decider } from '../solve/decider.js';
import { fieldProblemOf } from '../solve/problem.js';
import type { Channel } from '../solve/protocols/match.js';
import { matchOf, play } from '../solve/protocols/run.js';
import { Odds } from '../trials/odds.js';

/** The name of each agent's pick in the file as written, if every message arrives and only `absent` fails. */
export function simulatedPicks(network: Network, absent?: number): (string | null)[] {
  const problem = fieldProblemOf(network);
  const odds = new Odds(problem.dag.size, network);
  const channel: Channel = {
    hasFailed: (agent) => agent === absent,
    delivers: () => true,
    seemsFailed: (...silence) => odds.seemsFailed(...silence),
  };
  const { picks } = play({ ...matchOf(problem, new Decider(problem)), channel });
  return picks.map((pick) => (pick === null ? null : network.strategies[pick].name));
}
