import type { PrivateZones } from '../coverage/private-zones.js';
import { barriersOf } from '../geometry/barriers.js';
import { areaOf } from '../geometry/footprint.js';
import { InputError } from '../model/errors.js';
import type { Field, Point, Strategy } from '../model/network.js';
import { footprintIn } from '../shapes/sensor.js';
import { isSensor } from '../shapes/table.js';
import type { Mount } from './mounts.js';

/** What one new agent could play: a sensor on a mount, or one of the file's shared strategies. */
export interface Candidate {
  readonly strategy: Strategy;
  readonly mount?: Mount;
  /** An index into the file's strategies. */
  readonly shared?: number;
}

/** Where candidates come from. None of them sees a zone that must stay unseen. */
export interface Supply {
  readonly candidates: readonly Candidate[];
  /** About the area that one of them sees. */
  readonly typicalArea: number;
  /** No candidate, nor any variant, sees more area than this. */
  readonly largestArea: number;
  /** Whether `candidates` are all that there are, so that nothing can be aimed, slid or turned. */
  readonly isComplete: boolean;
  /** Further candidates that may see this point. */
  aimedAt(point: Point): Candidate[];
  /** The candidate slid and turned a little. A `step` of 1 is about the gap between neighboring candidates. */
  variantsOf(candidate: Candidate, step: number): Candidate[];
}

/** The shared strategies that are not on already. */
export function sharedSupply(field: Field, active: readonly number[], privateZones: PrivateZones): Supply {
  const all = field.strategies.map((strategy, shared) => ({ strategy, shared }));
  const offered = all.filter(({ strategy }) => strategy.shared && !strategy.fixed);
  if (offered.length === 0) {
    const message = 'The file has no shared strategies to choose among. Give a radius for the new sensors.';
    throw new InputError('no-candidates', message);
  }
  const isOn = new Set(active);
  const candidates = offered.filter(
    ({ strategy, shared }) => !isOn.has(shared) && privateZones.seenBy(strategy).length === 0,
  );
  const areas = candidates
    .map(({ strategy }) => strategy)
    .filter(isSensor)
    .map((sensor) => areaOf(footprintIn(barriersOf(field), sensor)));
  return {
    candidates,
    typicalArea: typicalOf(areas),
    largestArea: areas.reduce((most, area) => Math.max(most, area), 0),
    isComplete: true,
    aimedAt: () => [],
    variantsOf: () => [],
  };
}

/** The mean, with each area weighted by itself, so that closets and the cavities of walls hardly count. */
export function typicalOf(areas: readonly number[]): number {
  const sum = areas.reduce((total, area) => total + area, 0);
  return sum > 0 ? areas.reduce((total, area) => total + area * area, 0) / sum : 0;
}
