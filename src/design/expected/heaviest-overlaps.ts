import type { Dag } from '../../model/dag.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import { dagOfLists } from '../coverage/draft.js';
import { choosersOf, type Oracle, oracleFor } from '../coverage/oracle.js';
import { Wiring } from '../coverage/wiring.js';
import type { DesignTask } from '../task.js';

/** For finding the overlaps, and as much again for linking them. It is spent even after the deadline. */
const STEPS = 0.25 * STEPS_PER_SECOND;

interface Overlap {
  readonly from: number;
  readonly to: number;
  readonly weight: number;
}

/**
 * A decent design that takes no trials: links between the agents whose strategies overlap most, added to `start`.
 * On a large file it looks at only some of the agents.
 */
export async function heaviestOverlaps(task: DesignTask, start: Dag): Promise<Dag> {
  const { budget, stop } = task;
  const oracle = oracleFor(task);
  const { effort } = oracle;
  const owners = Array.from({ length: oracle.decider.strategyCount }, (): number[] => []);
  task.problem.strategySets.forEach((strategies, agent) => {
    for (const strategy of strategies) owners[strategy].push(agent);
  });

  const overlaps: Overlap[] = [];
  effort.allow(STEPS, { signal: stop.signal });
  await effort.forEach(choosersOf(oracle), (to) => {
    for (const [from, weight] of earlierRivalsOf(to, oracle, owners)) overlaps.push({ from, to, weight });
  });

  const wiring = new Wiring(start.sees, effort);
  effort.allow(STEPS, { signal: stop.signal });
  await effort.forEach(
    overlaps.sort((a, b) => b.weight - a.weight),
    ({ from, to }) => {
      if (wiring.linkCount >= budget.links) return;
      const [sender, hearer] = budget.permits(from, to) ? [from, to] : [to, from];
      if (!budget.mayAdd(wiring, sender, hearer)) return;
      wiring.change(hearer, [...wiring.sees[hearer], sender]);
      if (budget.affords(wiring)) wiring.keep();
      else wiring.undo();
    },
  );
  return dagOfLists(wiring.sees);
}

/** What each would take from the agent in the mean, if both picked at random. Each pair of choosers counts once. */
function earlierRivalsOf(agent: number, oracle: Oracle, owners: readonly number[][]): Map<number, number> {
  const { strategySets } = oracle.problem;
  const weights = new Map<number, number>();
  const isEarlier = (other: number): boolean => other < agent || strategySets[other].length === 1;
  for (const strategy of strategySets[agent]) {
    for (const other of oracle.overlapsOf(strategy) ?? [strategy]) {
      if (oracle.effort.isOver()) return weights;
      const rivals = owners[other].filter(isEarlier);
      oracle.effort.visit(5 * owners[other].length);
      if (rivals.length === 0) continue;
      const alone = oracle.decider.standAloneValue(strategy);
      const loss = other === strategy ? alone : alone - oracle.gain(strategy, [other]);
      for (const rival of loss > 0 ? rivals : []) {
        const share = 1 / (strategySets[agent].length * strategySets[rival].length);
        weights.set(rival, (weights.get(rival) ?? 0) + share * loss);
      }
    }
  }
  return weights;
}
