import type { Steps } from '../../work/steps.js';

/** Agents with the same strategies. Between them they make one choice of as many strategies as they are. */
export interface AgentGroup {
  readonly agents: number[];
  /** Ascending. */
  readonly strategies: readonly number[];
}

/** Agents without a strategy are in no group. Strategies with the same stand-in count as that one. */
export function* groupAgents(
  strategySets: readonly (readonly number[])[],
  standIn = (strategy: number): number => strategy,
): Steps<AgentGroup[]> {
  const groups = new Map<string, AgentGroup>();
  let group: AgentGroup | undefined;
  for (const [agent, own] of strategySets.entries()) {
    const previous = strategySets[agent - 1];
    if (own.length === 0) continue;
    if (!group || own.length !== previous.length || own.some((strategy, at) => strategy !== previous[at])) {
      const strategies = [...new Set(own.map(standIn))].sort((a, b) => a - b);
      const key = strategies.join();
      group = groups.get(key) ?? { agents: [], strategies };
      groups.set(key, group);
    }
    group.agents.push(agent);
    yield;
  }
  return [...groups.values()];
}
