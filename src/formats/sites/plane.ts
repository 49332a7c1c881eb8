import { InputError } from '../../model/errors.js';
import type { Origin, Point } from '../../model/network.js';
import { formatInteger } from '../../text/numbers.js';
import { excerpt } from '../names.js';
import { ImportError, inSource } from '../source.js';
import { inUnit } from '../table/length.js';
import type { Place, Places } from './places.js';
import { FARTHEST_METRES, metresBetween, middleOf, projectionAround } from '../projection.js';

/** The plane that sites and targets share. */
export interface Plane {
  readonly origin?: Origin;
  pointOf(place: Place, table: Places): Point;
}

export function commonPlane(sites: Places, targets: Places | undefined): Plane {
  if (targets) inSource(targets.source, () => refuseMixedCoordinates(sites, targets));
  if (!sites.isGeographic) {
    return {
      pointOf: ({ east, north }, { unit }) => ({
        x: inUnit({ value: east, unit }, sites.unit),
        y: inUnit({ value: north, unit }, sites.unit),
      }),
    };
  }

  const tables = targets ? [sites, targets] : [sites];
  const places = tables.flatMap((table) => table.rows.map(onEarth));
  const origin = middleOf(places);
  if (!fitsAround(origin, places)) throw extentError(tables);
  const projection = projectionAround(origin);
  return { origin, pointOf: (place) => projection.toPlane(onEarth(place)) };
}

function refuseMixedCoordinates(sites: Places, targets: Places): void {
  if (sites.isGeographic === targets.isGeographic) return;
  const [ofSites, ofTargets] = [sites, targets].map((table) =>
    table.isGeographic ? 'longitude and latitude' : 'x and y',
  );
  throw new InputError(
    'mixed-coordinates',
    `The targets are given by ${ofTargets}, but the sites by ${ofSites}.`,
  );
}

/** Blames the place that lies farthest from where most of them are. */
function extentError(tables: readonly Places[]): ImportError {
  const all = tables.flatMap((table) => table.rows.map((place) => ({ table, place })));
  const usual = {
    longitude: median(all.map(({ place }) => place.east)),
    latitude: median(all.map(({ place }) => place.north)),
  };
  const distanceOf = (place: Place): number => metresBetween(usual, onEarth(place));
  const { table, place } = all.reduce((a, b) => (distanceOf(b.place) > distanceOf(a.place) ? b : a));

  const turned = { longitude: place.north, latitude: place.east };
  const isSwapped = Math.abs(place.east) <= 90 && metresBetween(usual, turned) < distanceOf(place) / 10;
  const cause = isSwapped
    ? 'Its longitude and latitude look swapped.'
    : `To keep lengths within 1%, all must lie within ${kilometres(FARTHEST_METRES)} of their middle.`;
  const message = `${excerpt(place.name)} lies ${kilometres(distanceOf(place))} from the other places. ${cause}`;
  const error = new ImportError(isSwapped ? 'swapped' : 'extent', message, { line: place.line });
  error.file = table.source.name;
  return error;
}

function fitsAround(origin: Origin, places: readonly Origin[]): boolean {
  return places.every((place) => metresBetween(origin, place) <= FARTHEST_METRES);
}

function onEarth({ east, north }: Place): Origin {
  return { longitude: east > 180 ? east - 360 : east, latitude: north };
}

function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

function kilometres(metres: number): string {
  return `${formatInteger(metres / 1000)} km`;
}
