import type { Network } from '../../model/network.js';
import { protocolOf, sweepsOf } from '../../model/protocol.js';
import { Decider, type Decision } from '../decider.js';
import { runInOrder } from '../greedy.js';
import { type Problem, problemFrom } from '../problem.js';
import type { ProtocolRun } from '../results.js';
import { Assumptions } from './assumptions.js';
import { Chooser } from './chooser.js';
import { type Choose, type Match, type Outcome, PERFECT_CHANNEL } from './match.js';
import type { News } from './messages.js';
import { outcomeOf, simulate } from './simulate.js';
import { playSweeps } from './sweeps.js';

/** A match, with what it takes to explain its decisions. */
export interface ExplainedMatch extends Match {
  readonly decider: Decider;
  readonly chooser: Chooser;
  readonly assumptions?: Assumptions;
}

/** The input's own protocol and defaults, when nobody fails and every message arrives. */
export function runProtocol(input: Network | Problem): ProtocolRun {
  const problem = problemFrom(input);
  return protocolRun(matchOf(problem, new Decider(problem)));
}

export function matchOf(problem: Problem, decider: Decider): ExplainedMatch {
  const { dag, defaults, strategySets } = problem;
  const chooser = new Chooser(decider, strategySets);
  const assumptions = defaults && new Assumptions(problem, defaults);
  const choose = chooser.choosing(defaults, assumptions);
  return {
    dag,
    protocol: protocolOf(problem),
    channel: PERFECT_CHANNEL,
    choose,
    decider,
    chooser,
    assumptions,
  };
}

/** By the quickest means that the protocol has. */
export function play(match: Match): Outcome {
  const sweeps = sweepsOf(match.protocol);
  return sweeps === undefined ? outcomeOf(simulate(match)) : playSweeps(match, sweeps);
}

/** Each choice is the agent's last. They are listed in the order in which they became final. */
export function protocolRun(match: ExplainedMatch): ProtocolRun {
  const { dag, decider } = match;
  const last = dag.order.map(() => ({ step: 0, news: { agents: [], picks: [] } as News }));
  const choose: Choose = (agent, news, current, step) => {
    last[agent] = { step, news };
    return match.choose(agent, news, current, step);
  };
  const { picks, messages, rounds } = play({ ...match, choose });
  const order = dag.order.toSorted((a, b) => last[a].step - last[b].step);
  const run = runInOrder(order, decider, (agent) => decisionOf(match, agent, last[agent].news, picks[agent]));
  return { ...run, messages, rounds };
}

/** The gains and ties behind a pick. */
export function decisionOf(
  { decider, chooser, assumptions }: ExplainedMatch,
  agent: number,
  news: News,
  strategy: number | null,
): Decision {
  const known = assumptions?.picksKnownTo(agent, news) ?? news.picks;
  const { ties, gain } = chooser.bestAfter(agent, known);
  const { gains } = decider.decide(agent, known);
  return { strategy, seenGain: gain, gains, ties: ties.filter((other) => other !== strategy) };
}
