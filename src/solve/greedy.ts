import { Decider, type Decision } from './decider.js';
import type { PickSet } from './pick-set.js';
import { checkProblem, type Problem } from './problem.js';
import type { Choice, Run } from './results.js';

/** Each agent in turn takes the strategy that adds most to the picks that it sees. */
export function runGreedy(problem: Problem): Run {
  checkProblem(problem);
  return greedyRun(problem, new Decider(problem));
}

/** The same order of decision, with each agent seeing all earlier ones. It can score less than the links do. */
export function runFullInformation(problem: Problem): Run {
  checkProblem(problem);
  return fullInformationRun(problem, new Decider(problem));
}

export function greedyRun({ dag }: Problem, decider: Decider): Run {
  const picks = new Array<number | null>(dag.size).fill(null);
  return runInOrder(dag.order, decider, (agent, earlier, turn, value) => {
    const sees = dag.sees[agent];
    const seenPicks = (): (number | null)[] => sees.map((seen) => picks[seen]);
    const decision =
      sees.length === turn ? decider.decideGiven(agent, earlier, value) : decider.decide(agent, seenPicks());
    picks[agent] = decision.strategy;
    return decision;
  });
}

export function fullInformationRun({ dag }: Problem, decider: Decider): Run {
  return runInOrder(dag.order, decider, (agent, earlier, _, value) =>
    decider.decideGiven(agent, earlier, value),
  );
}

/** Collects one decision of each agent, and works out what each truly added. */
export function runInOrder(
  order: readonly number[],
  decider: Decider,
  decide: (agent: number, earlier: PickSet, turn: number, valueSoFar: number) => Decision,
): Run {
  const earlier = decider.createPickSet();
  let value = decider.fixedValue;
  const choices = order.map((agent, turn): Choice => {
    const { strategy, seenGain, gains, ties } = decide(agent, earlier, turn, value);
    const trueGain = strategy === null ? 0 : earlier.take(strategy);
    value += trueGain;
    return { agent, strategy, seenGain, trueGain, gains, ties };
  });
  return { value, choices };
}

/** For each agent, its pick. */
export function picksOf(run: Run): (number | null)[] {
  const picks = new Array<number | null>(run.choices.length).fill(null);
  for (const { agent, strategy } of run.choices) picks[agent] = strategy;
  return picks;
}
