import type { ObjectiveKind } from './network.js';

/** What a file may hold under an objective, and how its results are worded. */
export interface ObjectiveTraits {
  /** Whether it scores targets. Sets and fading need that. */
  readonly scoresTargets: boolean;
  /** Whether it scores the ground inside the region. Zones need that. */
  readonly scoresGround: boolean;
  /** What a value measures: "area". */
  readonly measure: string;
  /** What a value is a share of: "the region". */
  readonly whole: string;
}

export const OBJECTIVE_TRAITS: Readonly<Record<ObjectiveKind, ObjectiveTraits>> = {
  area: { scoresTargets: false, scoresGround: true, measure: 'area', whole: 'the region' },
  targets: { scoresTargets: true, scoresGround: false, measure: 'weight', whole: 'all weight' },
};

export function defaultObjective(targetCount: number): ObjectiveKind {
  return targetCount > 0 ? 'targets' : 'area';
}
