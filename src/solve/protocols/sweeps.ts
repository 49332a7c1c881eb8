// Greedy and revise without machines, for the loops that play them millions of times. Sweeps have a fixed
// schedule, so what an agent has heard can be read from the picks. A property test holds this to the machines.
import type { Dag } from '../../model/dag.js';
import type { Channel, Match, Outcome } from './match.js';
import type { News } from './messages.js';

/** What `lastHeard` gives for a neighbor that was never heard. */
export const NEVER = -1;

export interface SweptOutcome extends Outcome {
  /** For each sweep, everybody's picks. */
  readonly history: readonly (readonly (number | null)[])[];
}

export function playSweeps({ dag, channel, choose }: Match, sweeps: number): SweptOutcome {
  const history: (number | null)[][] = [];
  const pickIn = (agent: number, sweep: number): number | null => history[sweep][agent];
  const chains = new Int32Array(dag.size);
  let messages = 0;
  let longestChain = 0;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const picks = new Array<number | null>(dag.size).fill(null);
    history.push(picks);
    for (const agent of dag.order) {
      if (channel.hasFailed(agent)) continue;
      let chain = Math.max(1, chains[agent]);
      const news = newsIn(dag, channel, agent, sweep, (other, heard, latest) => {
        if (heard === latest) chain = Math.max(chain, chains[other] + 1);
        return pickIn(other, heard);
      });
      picks[agent] = choose(agent, news, sweep > 0 ? pickIn(agent, sweep - 1) : null, sweep).strategy;
      const sent = dag.seenBy[agent].length + (sweep < sweeps - 1 ? dag.sees[agent].length : 0);
      chains[agent] = chain;
      messages += sent;
      if (sent > 0) longestChain = Math.max(longestChain, chain);
    }
  }
  return { picks: history[sweeps - 1], messages, rounds: longestChain + 1, history };
}

/**
 * What the agent knows when it decides in a sweep. `pickIn` gives a neighbor's pick in the sweep in which it
 * was last heard, and is also told the latest in which it could have been.
 */
export function newsIn(
  links: Pick<Dag, 'sees' | 'seenBy'>,
  channel: Channel,
  agent: number,
  sweep: number,
  pickIn: (neighbor: number, heard: number, latest: number) => number | null,
): News {
  const agents: number[] = [];
  const picks: (number | null)[] = [];
  const listen = (neighbor: number, latest: number, isBack: boolean): void => {
    const heard = lastHeard(channel, neighbor, agent, latest, isBack);
    if (heard === NEVER && !channel.seemsFailed(neighbor, agent, latest + 1, isBack)) return;
    agents.push(neighbor);
    picks.push(heard === NEVER ? null : pickIn(neighbor, heard, latest));
  };
  for (const neighbor of links.sees[agent]) listen(neighbor, sweep, false);
  if (sweep > 0) for (const neighbor of links.seenBy[agent]) listen(neighbor, sweep - 1, true);
  return { agents, picks };
}

/** The last sweep, up to `latest`, whose pick came through. */
export function lastHeard(
  channel: Channel,
  sender: number,
  receiver: number,
  latest: number,
  isBack: boolean,
): number {
  if (channel.hasFailed(sender)) return NEVER;
  let sweep = latest;
  while (sweep > NEVER && !channel.delivers(sender, receiver, sweep, isBack)) sweep--;
  return sweep;
}
