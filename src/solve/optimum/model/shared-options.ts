// Where strengths add up, a strategy that several groups list would count once for each that takes it.
// So the model fines each repeat by as much as it could add, and lets an agent stay idle instead.
import type { AgentGroup } from '../agent-groups.js';
import { type CellModel, withCells } from './cell-model.js';

export function withIdleOptions(groups: readonly AgentGroup[], idle: number): AgentGroup[] {
  const listings = new Int32Array(idle);
  for (const { strategies } of groups) for (const strategy of strategies) listings[strategy]++;
  return groups.map(({ agents, strategies }) => {
    const own = strategies.filter((strategy) => listings[strategy] === 1).length;
    const mayBeIdle = Math.max(0, Math.min(agents.length, strategies.length) - own);
    // Idle options must not raise the group's capacity above the strategies that it has.
    const choosers = agents.slice(0, strategies.length);
    return { agents: choosers, strategies: [...strategies, ...new Array<number>(mayBeIdle).fill(idle)] };
  });
}

/** Every option for a shared strategy pays the fine, and a new cell that they all cover refunds it once. */
export function countSharedOnce(model: CellModel, strategyOf: readonly number[], idle: number): CellModel {
  const { start, items, strengths = new Float64Array() } = model.cells;
  const optionsFor = new Map<number, number[]>();
  strategyOf.forEach((strategy, option) => {
    if (!optionsFor.has(strategy)) optionsFor.set(strategy, []);
    if (strategy !== idle) optionsFor.get(strategy)?.push(option);
  });
  const shared = [...optionsFor.values()].filter((options) => options.length > 1);
  if (shared.length === 0) return model;

  const fines = new Float64Array(strategyOf.length);
  model.weights.forEach((weight, cell) => {
    for (let at = start[cell]; at < start[cell + 1]; at++) {
      fines[items[at]] += weight * strengths[at];
    }
  });
  const ownWeights = model.ownWeights.slice();
  for (const option of shared.flat()) ownWeights[option] -= fines[option];
  return withCells(
    { ...model, ownWeights },
    shared,
    shared.map(([option]) => fines[option]),
  );
}
