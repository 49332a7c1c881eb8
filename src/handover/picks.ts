import { InputError } from '../model/errors.js';
import { hasStrategies, type Network } from '../model/network.js';
import { defaultsOf, isPlainGreedy, runTitleOf } from '../model/protocol.js';
import { Decider, type Decision } from '../solve/decider.js';
import { greedyRun, picksOf, runInOrder } from '../solve/greedy.js';
import { fieldProblemOf } from '../solve/problem.js';
import { matchOf, protocolRun } from '../solve/protocols/run.js';
import type { Choice, Optimum, Run } from '../solve/results.js';
import { formatOptimum } from '../solve/wording.js';

/** Whose picks an export shows in place of those that the agents make by the file's protocol. */
export type OtherPicks =
  { readonly kind: 'greedy' | 'defaults' } | { readonly kind: 'optimum'; readonly optimum: Optimum };

/** The picks that are handed over. */
export interface ChosenPicks {
  readonly title: string;
  readonly value: number;
  /** For each agent, its strategy. */
  readonly picks: readonly (number | null)[];
  /** In the order of decision. Only an agent that decided saw a gain. */
  readonly choices: readonly (Pick<Choice, 'agent' | 'strategy' | 'trueGain'> & {
    readonly seenGain?: number;
  })[];
}

export function choosePicks(network: Network, other?: OtherPicks): ChosenPicks {
  const defaults = defaultsOf(network);
  if (other?.kind === 'defaults' && !defaults) {
    throw new InputError('no-defaults', 'No agent has a default. Give each a line: default STRATEGY.');
  }
  if (other && !hasStrategies(network)) throw noPicks();
  if (!hasStrategies(network)) {
    return { title: 'Greedy', value: 0, picks: network.agents.map(() => null), choices: [] };
  }
  const problem = fieldProblemOf(network);
  const decider = new Decider(problem);
  const undecided = (title: string, picks: readonly (number | null)[]): ChosenPicks => {
    const decide = (agent: number): Decision => ({
      strategy: picks[agent],
      seenGain: 0,
      gains: [],
      ties: [],
    });
    const { value, choices } = runInOrder(problem.dag.order, decider, decide);
    return { title, value, picks, choices: choices.map((choice) => ({ ...choice, seenGain: undefined })) };
  };

  if (other?.kind === 'optimum') {
    return undecided(other.optimum.proved ? 'Optimum' : 'Best known', other.optimum.picks);
  }
  if (other?.kind === 'defaults' && defaults) return undecided('Defaults', defaults);
  if (other || isPlainGreedy(network)) return decided('Greedy', greedyRun(problem, decider));
  return decided(runTitleOf(network), protocolRun(matchOf(problem, decider)));
}

export function noPicks(): InputError {
  return new InputError('no-strategies', 'No agent has a strategy, so there are no picks to export.');
}

function decided(title: string, run: Run): ChosenPicks {
  return { title, value: run.value, picks: picksOf(run), choices: run.choices };
}

/** Nothing unless the picks are meant to be the optimum, and its search ended without a proof. */
export function unprovedWarning(other: OtherPicks | undefined): string | undefined {
  if (other?.kind !== 'optimum' || other.optimum.proved) return undefined;
  return `These are the best picks found in the time, and are not proved optimal: the optimum is ${formatOptimum(other.optimum)}.`;
}
