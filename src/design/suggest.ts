import type { Link } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import { LIMITS } from '../model/limits.js';
import { hasStrategies, type Network } from '../model/network.js';
import { Draft, noiseIn, planOf } from './coverage/draft.js';
import { fieldProblemOf } from '../solve/problem.js';
import { choosersOf, Oracle } from './coverage/oracle.js';
import { WORK_PER_SECOND } from '../work/effort.js';
import type { LinkSuggestion } from './results.js';

export { describeRemoval } from './removal.js';

const RANKING_WORK = 0.2 * WORK_PER_SECOND;
const TRYING_WORK = 0.3 * WORK_PER_SECOND;

/**
 * The single links that add most to the greedy value, best first. Of links that lead one agent to the same
 * pick only one is listed, as the others add nothing after it. On a large file not all links are tried.
 */
export function suggestLinks(network: Network, count: number): LinkSuggestion[] {
  if (count < 1 || !hasStrategies(network) || dagOfNetwork(network).linkCount >= LIMITS.links) return [];
  const oracle = new Oracle(fieldProblemOf(network));
  const draft = new Draft(oracle, planOf(oracle, oracle.problem.dag));

  oracle.effort.allow(RANKING_WORK);
  const agents = mostPromisingFirst(draft);
  oracle.effort.allow(TRYING_WORK);
  const suggestions = agents.flatMap((agent) => (oracle.effort.isOver() ? [] : suggestionsFor(draft, agent)));
  return suggestions.sort((a, b) => b.gain - a.gain || compareLinks(a.link, b.link)).slice(0, count);
}

/** By what the team would gain if the agent alone picked better. */
function mostPromisingFirst({ oracle, assignment }: Draft): number[] {
  const ranked = choosersOf(oracle).map((agent) => {
    let promise = 0;
    for (const strategy of oracle.problem.strategySets[agent]) {
      if (oracle.effort.isOver()) break;
      promise = Math.max(promise, assignment.gainOfMove(agent, strategy));
    }
    return { agent, promise };
  });
  return ranked.sort((a, b) => b.promise - a.promise).map(({ agent }) => agent);
}

/** Only a link that lowers the gain of the agent's pick can change that pick. */
function suggestionsFor(draft: Draft, agent: number): LinkSuggestion[] {
  const { oracle, assignment, wiring } = draft;
  const seen = wiring.sees[agent];
  const seenPicks = new Set(seen.map((other) => assignment.picks[other]));
  const own = assignment.picks[agent];
  const tried = new Set([own]);
  const suggestions: LinkSuggestion[] = [];
  let downstream: Set<number> | undefined;
  oracle.effort.spent += 5 * seen.length;

  for (const rivalPick of assignment.rivalPicks(agent, own)) {
    if (oracle.effort.isOver()) break;
    if (seenPicks.has(rivalPick)) continue;
    const rivals = assignment.of(rivalPick);
    const pick = draft.pickOf(agent, [...seen, rivals[0]]);
    if (tried.has(pick)) continue;
    const barred = (downstream ??= wiring.downstreamOf(agent));
    const rival = rivals.find((other) => !barred.has(other));
    if (rival === undefined) continue;

    tried.add(pick);
    draft.link(agent, [...seen, rival]);
    if (draft.settle() && draft.gain > noiseIn(draft.value)) {
      suggestions.push({ link: [rival, agent], gain: draft.gain });
    }
    draft.undo();
  }
  return suggestions;
}

function compareLinks(a: Link, b: Link): number {
  return a[1] - b[1] || a[0] - b[0];
}
