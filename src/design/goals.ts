import { badArgument, isRecord } from '../model/arguments.js';
import { InputError } from '../model/errors.js';
import { type Field, hasStrategies } from '../model/network.js';
import type { DesignGoal } from './results.js';

export type GoalId = DesignGoal['kind'] | 'expected-defaults' | 'reach-local';

export interface GoalRow {
  readonly kind: DesignGoal['kind'];
  readonly label: string;
  readonly detail: string;
  /** What becomes of the file's links. A goal that thins them takes no budget. */
  readonly ownLinks: 'replaced' | 'kept' | 'thinned';
  /** Present if the goal needs strategies: what is lacking without them. */
  readonly withoutStrategies?: string;
  readonly aimsAtGuarantee?: boolean;
  /** Whether it is about the local guarantee, which needs the places of a network. */
  readonly local?: boolean;
  /** Whether it gives every agent a default, which voids every guarantee. */
  readonly defaults?: boolean;
}

const NO_COVERAGE = 'there is no coverage to design for';
const NO_LOCAL_GUARANTEE = 'there is no local guarantee';

/**
 * What links can be designed for, in the order in which to offer it. It imports no search, so that the command
 * and the extension start quickly; `searches.ts` has one for each row.
 */
export const GOALS: Record<GoalId, GoalRow> = {
  'expected-defaults': {
    kind: 'expected',
    label: 'Most coverage, with defaults',
    detail:
      'A default for every agent, and links only where they add to static picks. No guarantee holds then',
    ownLinks: 'replaced',
    withoutStrategies: NO_COVERAGE,
    defaults: true,
  },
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
    aimsAtGuarantee: true,
    withoutStrategies: NO_LOCAL_GUARANTEE,
    local: true,
  },
  guarantee: {
    kind: 'guarantee',
    label: 'Best guarantee',
    detail: 'New links within a budget, for the best worst case of any objective',
    ownLinks: 'replaced',
    aimsAtGuarantee: true,
  },
  'reach-local': {
    kind: 'reach',
    label: 'Reach a local guarantee',
    detail: 'Keep the links, and add as few as it takes for these strategies',
    ownLinks: 'kept',
    aimsAtGuarantee: true,
    withoutStrategies: NO_LOCAL_GUARANTEE,
    local: true,
  },
  reach: {
    kind: 'reach',
    label: 'Reach a guarantee',
    detail: 'Keep the links, and add as few as it takes for any objective',
    ownLinks: 'kept',
    aimsAtGuarantee: true,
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

/** The goals that make sense for a file. Defaults come first, but last if they would void a requirement. */
export function goalsFor(field: Field): GoalRow[] {
  const rows = Object.values(GOALS).filter((row) => !row.withoutStrategies || hasStrategies(field));
  if (!requiresGuarantee(field)) return rows;
  return [...rows.filter((row) => !row.defaults), ...rows.filter((row) => row.defaults)];
}

export function requiresGuarantee({ requiredGuarantee, requiredLocalGuarantee }: Field): boolean {
  return requiredGuarantee !== undefined || requiredLocalGuarantee !== undefined;
}

/** The goal's row. Throws if a caller's goal is none, or makes no sense for the input. */
export function checkGoal(goal: DesignGoal, input: { hasStrategies: boolean; hasPlaces: boolean }): GoalRow {
  if (!isRecord(goal as unknown)) throw badArgument('The goal', 'an object with a kind', goal);
  if (!KINDS.includes(goal.kind)) {
    throw badArgument("The goal's kind", `one of ${KINDS.join(', ')}`, goal.kind);
  }
  if (goal.kind === 'reach') checkGuarantee(goal.guarantee);

  const { defaults } = goal as { defaults?: unknown };
  if (defaults !== undefined && defaults !== false && (defaults !== true || goal.kind !== 'expected')) {
    throw badArgument('"defaults"', 'false, or true with the kind expected', defaults);
  }

  const row = GOALS[idOf(goal)];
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

function idOf(goal: DesignGoal): GoalId {
  if (goal.kind === 'expected' && goal.defaults) return 'expected-defaults';
  return goal.kind === 'reach' && goal.local ? 'reach-local' : goal.kind;
}

function checkGuarantee(guarantee: number): void {
  if (typeof guarantee === 'number' && guarantee >= 0 && guarantee <= 1) return;
  throw new InputError('bad-requirement', `A guarantee is a share between 0 and 1, not ${guarantee}.`);
}
