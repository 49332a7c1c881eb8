import type { ObjectiveKind } from '../../model/network.js';
import { GROUND_PLACES } from './ground.js';
import type { PlaceReader } from './reader.js';
import { TARGET_PLACES } from './targets.js';

/** A new kind of objective does not compile without its row. */
export const PLACE_READERS: Readonly<Record<ObjectiveKind, PlaceReader>> = {
  area: GROUND_PLACES,
  targets: TARGET_PLACES,
};
