import { barriersOf } from '../geometry/barriers.js';
import { bearingOf } from '../geometry/bearings.js';
import type { Eye } from '../geometry/outlook.js';
import { distance } from '../geometry/points.js';
import type { Field, Point, Sensor } from '../model/network.js';
import { sidesLookedTo } from '../shapes/devices.js';

/** The facing of a sensor that is put here: toward the first hint that is on ground beside it. None off the walls. */
export function facingAt(field: Field, { center, radius }: Eye, hints: readonly Point[]): number | undefined {
  const outlook = barriersOf(field).outlookOf({ center, radius });
  const toward = hints
    .filter((hint) => distance(center, hint) > outlook.tolerance)
    .map((hint) => outlook.facingToward(bearingOf(center, hint)));
  return toward.find((facing) => facing !== undefined) ?? outlook.facings.at(0);
}

/**
 * The facing of a device that is moved: to the only side that it looks to, or the side that it had on the same
 * wall, or else the pointer's. Without sensors, as for an agent that only has a radio, the last two decide.
 */
export function facingAfterMove(
  field: Field,
  from: Eye,
  sensors: readonly Sensor[],
  to: Point,
  pointer: Point,
): number | undefined {
  const barriers = barriersOf(field);
  const moved = sensors.map((sensor) => ({ ...sensor, center: to }));
  const sides = moved.length > 0 ? sidesLookedTo(barriers, moved) : [];
  if (sides.length === 1) return sides[0];

  const eye = { center: to, radius: from.radius };
  const [before, after] = [barriers.outlookOf(from), barriers.outlookOf(eye)];
  const staysOnWall = after.mounts.some((side) => before.mounts.includes(side));
  const kept = staysOnWall && from.facing !== undefined ? after.facingToward(from.facing) : undefined;
  return kept ?? facingAt(field, eye, [pointer, from.center]);
}
