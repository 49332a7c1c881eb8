import { InputError } from '../../model/errors.js';
import type { Origin } from '../../model/network.js';
import { formatInteger } from '../../text/numbers.js';
import { excerpt } from '../common/names.js';
import { faultIn, ImportError } from '../common/source.js';
import { FARTHEST_METRES, metresBetween } from '../../geometry/projection.js';
import { median, NO_CRS, type Located, type Spot } from './system.js';

/** Blames the place that lies farthest from where most of them are. */
export function extentError(all: readonly (Origin & { file: Located; spot: Spot })[]): InputError {
  const usual = {
    longitude: median(all.map((place) => place.longitude)),
    latitude: median(all.map((place) => place.latitude)),
  };
  const distanceOf = (place: Origin): number => metresBetween(usual, place);
  const place = all.reduce((a, b) => (distanceOf(b) > distanceOf(a) ? b : a));
  const { file, spot } = place;

  const turned = { longitude: place.latitude, latitude: place.longitude };
  const isSwapped = Math.abs(place.longitude) <= 90 && metresBetween(usual, turned) < distanceOf(place) / 10;
  const cause = isSwapped
    ? 'Its longitude and latitude look swapped.'
    : `To keep lengths within 1%, all must lie within ${kilometres(FARTHEST_METRES)} of their middle.`;
  const subject = spot.name === undefined ? `(${spot.x}, ${spot.y})` : excerpt(spot.name);
  const message = `${subject} lies ${kilometres(distanceOf(place))} from the other places. ${cause}`;
  const isAssumed = file.system.kind === 'degrees' && file.system.isAssumed && !isSwapped;
  const remedy = {
    option: 'crs',
    purpose: `say ${NO_CRS}, if the coordinates are no degrees`,
    choices: [NO_CRS],
  };
  const code = isSwapped ? 'swapped' : 'extent';
  return faultIn(
    file.source,
    new ImportError(code, message, { line: spot.line }, isAssumed ? remedy : undefined),
  );
}

export function kilometres(metres: number): string {
  return `${formatInteger(metres / 1000)} km`;
}
