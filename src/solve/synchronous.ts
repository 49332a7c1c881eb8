import { InputError } from '../model/errors.js';
import { formatInteger } from '../text/numbers.js';
import { Decider, type Decision } from './decider.js';
import { runInOrder } from './greedy.js';
import { checkProblem, type Problem } from './problem.js';
import type { SynchronousRound, SynchronousRun } from './results.js';
import { Team } from './team.js';

/** On a long chain every agent can change in every round, and such a record would fill the memory. */
const MOST_CHANGES = 600_000;
const MOST_RECORDED_GAINS = 10_000_000;

/** Remark III.4: in each round, every agent answers the picks that it saw in the round before. */
export function runSynchronous(problem: Problem): SynchronousRun {
  checkProblem(problem);
  const { dag, objective } = problem;
  const decider = new Decider(problem);
  const team = new Team(objective, dag.size, decider.strategyCount);
  const decisions = new Array<Decision>(dag.size);
  const rounds: SynchronousRound[] = [];
  const recorded = { changes: 0, gains: 0 };

  // Only an agent that saw a pick change can decide otherwise than it did.
  let due = dag.order;
  while (due.length > 0) {
    for (const agent of due) {
      const seenPicks = dag.sees[agent].map((seen) => team.picks[seen]);
      decisions[agent] = decider.decide(agent, seenPicks);
    }
    const changed = due.filter((agent) => decisions[agent].strategy !== team.picks[agent]);
    if (changed.length === 0) break;
    const changes = changed.map((agent, at) => {
      const { strategy, seenGain, gains } = decisions[agent];
      recorded.changes++;
      if (gains !== decisions[changed[at - 1]]?.gains) recorded.gains += gains.length;
      return { agent, strategy, seenGain, gains };
    });
    if (recorded.changes > MOST_CHANGES || recorded.gains > MOST_RECORDED_GAINS) {
      throw tooLong(recorded.changes, rounds.length + 1);
    }
    team.change(changes);
    rounds.push({ value: decider.fixedValue + team.value, changes });
    due = viewersOf(changed, dag.seenBy);
  }
  return { ...runInOrder(dag.order, decider, (agent) => decisions[agent]), rounds };
}

function viewersOf(agents: readonly number[], seenBy: readonly (readonly number[])[]): number[] {
  const viewers = new Set<number>();
  for (const agent of agents) for (const viewer of seenBy[agent]) viewers.add(viewer);
  return [...viewers].sort((a, b) => a - b);
}

function tooLong(changes: number, round: number): InputError {
  return new InputError(
    'limit',
    `The synchronous run is too long to record: picks changed ${formatInteger(changes)} times by round ` +
      `${formatInteger(round)}. It would settle on the picks of the sequential run.`,
  );
}
