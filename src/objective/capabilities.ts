import type { Steps } from '../work/steps.js';
import { FieldObjective, ROUNDING } from './base-objective.js';
import type { Capabilities, Objective } from './objective.js';
import { ListedOverlapIndex } from './overlap-index.js';

/** A user's objective often values the whole set for each gain. */
const GENERAL_GAIN_COST = 4;

/** What a file's objective can do quickly, and for any other the slower way that needs only its values. */
export function capabilitiesOf(objective: Objective): Capabilities {
  if (objective instanceof FieldObjective) return objective;
  return {
    total: undefined,
    rounding: ROUNDING,
    gainCost: GENERAL_GAIN_COST,
    noiseOf: () => 0,
    createOverlapIndex: () => new ListedOverlapIndex(objective),
    cells: unknown,
    places: unknown,
    coveredTargets: () => [],
  };
}

function* unknown(): Steps<undefined> {
  yield;
  return undefined;
}
