import type { Field, ObjectiveKind } from '../model/network.js';
import { AreaObjective } from './area/objective.js';
import type { FieldObjective } from './base-objective.js';
import { TargetObjective } from './targets/objective.js';

/** A new kind of objective does not compile without its row. */
const OBJECTIVES: Readonly<Record<ObjectiveKind, new (field: Field) => FieldObjective>> = {
  area: AreaObjective,
  targets: TargetObjective,
};

/** The objective that the file declares, over indexes into its strategies. */
export function fieldObjectiveOf(field: Field): FieldObjective {
  return new OBJECTIVES[field.objective](field);
}
