import type { ObjectiveKind } from '../../model/network.js';
import { GROUND_PLACES } from './ground.js';
import type { PlaceKind } from './kind.js';
import { TARGET_PLACES } from './targets.js';

/** A new kind of objective does not compile without its row. */
export const PLACE_KINDS: Readonly<Record<ObjectiveKind, PlaceKind>> = {
  area: GROUND_PLACES,
  targets: TARGET_PLACES,
};
