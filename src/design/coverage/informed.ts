import { NO_PICK } from '../../solve/team.js';
import type { Budget } from '../budget/budget.js';
import { Draft, type Candidate } from './draft.js';
import { dropNeedless } from './fewest-seen.js';
import { type Oracle, picksAmong } from './oracle.js';

/**
 * Full information, as far as the budget allows: each agent in turn picks as if it saw all earlier ones,
 * and keeps only the links that this pick needs. Where many agents share strategies, annealing would be slow
 * to build up so many links.
 */
export async function informedCandidate(
  oracle: Oracle,
  unlinked: Candidate,
  budget: Budget,
): Promise<Candidate> {
  const draft = new Draft(oracle, unlinked);
  const { picks } = draft.assignment;
  const round = new Int32Array(picks.length);
  /** For each pick, the agents that have it and have a round to spare for a viewer. */
  const visible = new Map<number, number[]>();

  const rivalsOf = (agent: number): number[] => {
    const rivals: number[] = [];
    for (const pick of overlappingPicks(oracle, agent, visible)) {
      const holders = visible.get(pick) ?? [];
      const at = holders.findIndex((other) => budget.permits(other, agent));
      oracle.effort.visit(5 * (at < 0 ? holders.length : at + 1));
      if (at >= 0) rivals.push(holders[at]);
    }
    return rivals.sort((a, b) => round[b] - round[a] || a - b);
  };

  await oracle.effort.forEach(oracle.problem.dag.order, (agent) => {
    if (draft.linkCount >= budget.links) return;
    const seen = usefulOf(draft, agent, rivalsOf(agent));
    const room = Math.min(budget.links - draft.linkCount, budget.inDegree);
    if (seen.length > 0 && seen.length <= room) {
      draft.link(agent, seen);
      if (budget.affords(draft.wiring) && draft.settle()) draft.keep();
      else draft.undo();
    }
    round[agent] = 1 + draft.wiring.sees[agent].reduce((most, other) => Math.max(most, round[other]), 0);
    if (round[agent] >= budget.rounds) return;
    const holders = visible.get(picks[agent]);
    if (holders) holders.push(agent);
    else visible.set(picks[agent], [agent]);
  });
  return draft.snapshot();
}

function overlappingPicks(oracle: Oracle, agent: number, taken: ReadonlyMap<number, unknown>): Set<number> {
  const found = new Set<number>();
  for (const strategy of oracle.problem.strategySets[agent]) {
    if (found.size === taken.size || oracle.effort.isOver()) break;
    for (const pick of oracle.overlapsOf(strategy) ?? taken.keys()) if (taken.has(pick)) found.add(pick);
  }
  found.delete(NO_PICK);
  return found;
}

/**
 * The rivals that the agent must see to pick as if it saw them all; none if they leave it nothing to gain.
 */
function usefulOf(draft: Draft, agent: number, rivals: readonly number[]): readonly number[] {
  const { oracle } = draft;
  const { picks } = draft.assignment;
  const pick = draft.pickOf(agent, rivals);
  if (pick === picks[agent]) return [];
  return oracle.gain(pick, picksAmong(rivals, picks)) > 0
    ? dropNeedless({ oracle, picks, agent, pick }, rivals)
    : [];
}
