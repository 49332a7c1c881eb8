// What a caller with an objective of their own says in place of a file's `vary` and `fail` lines.
import { badArgument, isIndex } from '../model/arguments.js';
import { type Random, seededRandom } from '../model/random.js';
import type { Objective } from '../objective/objective.js';
import { checkObjective, type Problem, STRATEGY_NUMBER_LIMIT } from '../solve/problem.js';
import type { Draws } from './draws.js';

export interface OwnWorlds {
  /**
   * The objective of one trial, over the same strategies. `random` is uniform on [0, 1), and follows from the
   * seed and the trial alone. Without this, every trial has the problem's own objective.
   */
  readonly drawWorld?: (random: Random, trial: number) => Objective;
  /**
   * Needed only with defaults, if a drawn world moves strategies: an agent cannot know how a silent one really
   * stands. It gives a spare strategy number, which every drawn world values as the unmoved strategy.
   */
  readonly asPlanned?: (strategy: number) => number;
  /** The chance that an agent picks nothing, from 0 to 1. */
  readonly agentFailure?: number;
  /** The chance that a message does not arrive. */
  readonly linkFailure?: number;
}

export interface UncertainProblem extends Problem {
  readonly worlds?: OwnWorlds;
}

/** Those of the options that describe worlds. Undefined if there are none. */
export function checkedWorlds({
  drawWorld,
  asPlanned,
  agentFailure,
  linkFailure,
}: OwnWorlds): OwnWorlds | undefined {
  for (const [name, callback] of Object.entries({ drawWorld, asPlanned })) {
    if (callback !== undefined && typeof callback !== 'function') {
      throw badArgument(name, 'a function', callback);
    }
  }
  for (const [name, rate] of Object.entries({ agentFailure, linkFailure })) {
    const isChance = typeof rate === 'number' && rate >= 0 && rate <= 1;
    if (rate !== undefined && !isChance) throw badArgument(name, 'a number from 0 to 1', rate);
  }
  const worlds = { drawWorld, asPlanned, agentFailure, linkFailure };
  return Object.values(worlds).some((part) => part !== undefined) ? worlds : undefined;
}

export function drawnObjective(drawWorld: Required<OwnWorlds>['drawWorld'], draws: Draws): Objective {
  const objective = drawWorld(seededRandom(draws.seedOfTrial), draws.trial);
  checkObjective(objective);
  return objective;
}

export function plannedNumberOf(asPlanned: Required<OwnWorlds>['asPlanned'], strategy: number): number {
  const planned = asPlanned(strategy);
  if (isIndex(planned, STRATEGY_NUMBER_LIMIT)) return planned;
  throw badArgument(`asPlanned(${strategy})`, 'a strategy number', planned);
}
