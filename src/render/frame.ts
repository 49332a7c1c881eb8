import type { Moment, Playback } from '../solve/protocols/playback.js';
import type { Choice, Run, SynchronousRun } from '../solve/results.js';
import { runOf, type Scene, type Step, type View } from './scene.js';

export type SeenChoice = Pick<Choice, 'agent' | 'strategy' | 'gains'>;

/** One moment of one run: its end, unless the view steps through it. */
export interface RunFrame {
  /** For each agent, its pick so far. */
  readonly picks: readonly (number | null)[];
  readonly value: number;
  /** What is decided at this step; absent at the end of the run. */
  readonly decisions?: readonly SeenChoice[];
  /** What happens at this step, if the view plays the protocol. */
  readonly moment?: Moment;
}

export function frameOf(
  { coverage, synchronous, playback, dag }: Scene,
  { run, picks, step }: View,
): RunFrame {
  if (picks) return picks;
  if (!coverage) return { picks: noPicks(dag.size), value: 0 };
  if (run === 'optimum') return { picks: coverage.optimum.picks, value: coverage.optimum.lower };
  if (step?.by === 'round' && synchronous) return afterRound(synchronous, step.index);
  if (step?.by === 'message' && playback) return afterMoment(playback, step.index, dag.size);
  return afterAgent(runOf(run, coverage), step?.by === 'agent' ? step.index : undefined);
}

export function stepCount({ synchronous, playback, dag }: Scene, by: Step['by']): number {
  if (by === 'message') return playback?.moments.length ?? 0;
  return by === 'agent' ? dag.size : (synchronous?.rounds.length ?? 0);
}

function afterAgent(run: Run, index: number | undefined): RunFrame {
  const made = index === undefined ? run.choices : run.choices.slice(0, index + 1);
  const picks = noPicks(run.choices.length);
  for (const choice of made) picks[choice.agent] = choice.strategy;
  if (index === undefined) return { picks, value: run.value };
  // What the gains leave of the value is the worth of the fixed strategies.
  const toCome = run.choices.slice(index + 1).reduce((sum, choice) => sum + choice.trueGain, 0);
  return { picks, value: run.value - toCome, decisions: made.slice(-1) };
}

function afterRound(run: SynchronousRun, index: number): RunFrame {
  const rounds = run.rounds.slice(0, index + 1);
  const picks = noPicks(run.choices.length);
  for (const round of rounds) {
    for (const change of round.changes) picks[change.agent] = change.strategy;
  }
  return { picks, value: rounds.at(-1)?.value ?? 0, decisions: rounds.at(-1)?.changes ?? [] };
}

function afterMoment({ moments, values }: Playback, index: number, size: number): RunFrame {
  const picks = noPicks(size);
  for (const past of moments.slice(0, index + 1)) if (past.kind === 'pick') picks[past.agent] = past.strategy;
  const moment = moments[index];
  return { picks, value: values[index], moment, decisions: moment.kind === 'message' ? [] : [moment] };
}

function noPicks(size: number): (number | null)[] {
  return new Array<number | null>(size).fill(null);
}
