import { InputError } from '../model/errors.js';
import { formatInteger } from '../text/numbers.js';
import { Decider, type Decision } from './decider.js';
import { runInOrder } from './greedy.js';
import { checkProblem, type Problem } from './problem.js';
import type { SynchronousRound, SynchronousRun } from './results.js';
import { NO_PICK, teamOf } from './team.js';

/** On a long chain every agent can change in every round, and such a record would fill the memory. */
const MOST_CHANGES = 600_000;
const MOST_RECORDED_GAINS = 10_000_000;
/** Past this share of changed picks, valuing them all anew is quicker than valuing each change. */
const MANY_CHANGES = 1 / 8;

/** Remark III.4: in each round, every agent answers the picks that it saw in the round before. */
export function runSynchronous(problem: Problem): SynchronousRun {
  checkProblem(problem);
  const { dag, objective } = problem;
  const decider = new Decider(problem);
  const scratch = decider.createPickSet();
  const picks = new Array<number | null>(dag.size).fill(null);
  const team = teamOf(problem, picks);
  const decisions = new Array<Decision>(dag.size);
  const rounds: SynchronousRound[] = [];
  const recorded = { changes: 0, gains: 0 };

  // Only an agent that saw a pick change can decide otherwise than it did.
  let due = dag.order;
  while (due.length > 0) {
    for (const agent of due) {
      const seenPicks = dag.sees[agent].map((seen) => picks[seen]);
      decisions[agent] = decider.decide(agent, seenPicks);
    }
    const changed = due.filter((agent) => decisions[agent].strategy !== picks[agent]);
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
    for (const { agent, strategy } of changes) picks[agent] = strategy;
    if (objective.overlaps && changes.length <= MANY_CHANGES * dag.size) {
      for (const agent of changed) team.move(agent, picks[agent] ?? NO_PICK);
      team.keep();
    } else {
      team.startFrom(picks, scratch.takeAll(picks));
    }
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
