import { badArgument, isRecord } from '../model/arguments.js';
import { InputError } from '../model/errors.js';
import type { DesignGoal } from './results.js';

export type GoalId = DesignGoal['kind'] | 'reach-local';

export interface GoalRow {
  readonly kind: DesignGoal['kind'];
  readonly label: string;
  readonly detail: string;
  /** What becomes of the file's links. A goal that thins them takes no budget. */
  readonly ownLinks: 'replaced' | 'kept' | 'thinned';
  /** Present if the goal needs strategies: what is lacking without them. */
  readonly withoutStrategies?: string;
  /** Whether it is about the local guarantee, which needs the places of a network. */
  readonly local?: boolean;
}

const NO_COVERAGE = 'there is no coverage to design for';
const NO_LOCAL_GUARANTEE = 'there is no local guarantee';

/**
 * What links can be designed for, in the order in which to offer it. It imports no search, so that the command
 * and the extension start quickly; `searches.ts` has one for each row.
 */
export const GOALS: Record<GoalId, GoalRow> = {
  expected: {
    kind: 'expected',
    label: 'Most coverage, in the mean',
    detail:
      'New links within a budget, which hold up when positions vary, links fail and ties fall at random',
    ownLinks: 'replaced',
    withoutStrategies: NO_COVERAGE,
  },
  local: {
    kind: 'local',
    label: 'Best local guarantee',
    detail: 'New links within a budget, for the best worst case of these strategies under any weights',
    ownLinks: 'replaced',
    withoutStrategies: NO_LOCAL_GUARANTEE,
    local: true,
  },
  guarantee: {
    kind: 'guarantee',
    label: 'Best guarantee',
    detail: 'New links within a budget, for the best worst case of any objective',
    ownLinks: 'replaced',
  },
  'reach-local': {
    kind: 'reach',
    label: 'Reach a local guarantee',
    detail: 'Keep the links, and add as few as it takes for these strategies',
    ownLinks: 'kept',
    withoutStrategies: NO_LOCAL_GUARANTEE,
    local: true,
  },
  reach: {
    kind: 'reach',
    label: 'Reach a guarantee',
    detail: 'Keep the links, and add as few as it takes for any objective',
    ownLinks: 'kept',
  },
  coverage: {
    kind: 'coverage',
    label: 'Most coverage of this exact file',
    detail: 'New links within a budget, which may lean on how its ties fall',
    ownLinks: 'replaced',
    withoutStrategies: NO_COVERAGE,
  },
  prune: {
    kind: 'prune',
    label: 'Prune',
    detail: 'Remove links while every pick stays the same',
    ownLinks: 'thinned',
    withoutStrategies: 'there are no picks to keep',
  },
};

const KINDS = [...new Set(Object.values(GOALS).map(({ kind }) => kind))];

export function isGoal(value: unknown): value is DesignGoal {
  return KINDS.includes((value as DesignGoal | undefined)?.kind as DesignGoal['kind']);
}

/** The goals that make sense for a file. */
export function goalsFor(hasStrategies: boolean): GoalRow[] {
  return Object.values(GOALS).filter(({ withoutStrategies }) => hasStrategies || !withoutStrategies);
}

/** The goal's row. Throws if a caller's goal is none, or makes no sense for the input. */
export function checkGoal(goal: DesignGoal, input: { hasStrategies: boolean; hasPlaces: boolean }): GoalRow {
  if (!isRecord(goal as unknown)) throw badArgument('The goal', 'an object with a kind', goal);
  if (!KINDS.includes(goal.kind))
    throw badArgument("The goal's kind", `one of ${KINDS.join(', ')}`, goal.kind);
  if (goal.kind === 'reach') checkGuarantee(goal.guarantee);

  const row = GOALS[goal.kind === 'reach' && goal.local ? 'reach-local' : goal.kind];
  if (row.withoutStrategies && !input.hasStrategies) {
    const advice = 'Give the agents disks or sets, or design for the guarantee.';
    throw new InputError('no-strategies', `No agent has a strategy, so ${row.withoutStrategies}. ${advice}`);
  }
  if (row.local && !input.hasPlaces) {
    const message = 'The local guarantee is about places, so it needs a network and not a problem.';
    throw new InputError('no-places', message);
  }
  return row;
}

function checkGuarantee(guarantee: number): void {
  if (typeof guarantee === 'number' && guarantee >= 0 && guarantee <= 1) return;
  throw new InputError('bad-requirement', `A guarantee is a share between 0 and 1, not ${guarantee}.`);
}
