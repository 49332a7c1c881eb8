import proj4 from 'proj4';
import { InputError } from '../model/errors.js';
import type { Origin, Point } from '../model/network.js';

const RADIANS = Math.PI / 180;
const EARTH_RADIUS = 6_371_000;

/** At an angle c from the origin, lengths across are stretched by c / sin c, which is 1% near here. */
export const FARTHEST_METRES = 1_540_000;

/** Both ways, to the millimetre. */
export interface Projection {
  toPlane(place: Origin): Point;
  toEarth(point: Point): Origin;
}

/** The azimuthal equidistant projection on WGS 84: x is metres east of the origin, y metres north. */
export function projectionAround({ longitude, latitude }: Origin): Projection {
  // About any other meridian, proj4 mistakes longitude 0 for the centre. So we shift the longitudes instead.
  const converter = proj4('WGS84', `+proj=aeqd +lon_0=0 +lat_0=${latitude} +datum=WGS84 +units=m`);
  return {
    toPlane(place) {
      const [x, y] = converter.forward([wrapped(place.longitude - longitude), place.latitude]);
      return { x: roundTo(x, 3), y: roundTo(y, 3) };
    },
    toEarth({ x, y }) {
      if (Math.hypot(x, y) > Math.PI * EARTH_RADIUS) {
        throw new InputError('extent', `(${x}, ${y}) lies farther from the origin than any place on Earth.`);
      }
      const [east, north] = converter.inverse([x, y]);
      return { longitude: roundTo(wrapped(longitude + east), 8), latitude: roundTo(north, 8) };
    },
  };
}

/** The same longitude, from -180 to 180. */
export function wrapped(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

/** The middle of the places' box in space, which needs no care at the poles or at longitude 180. */
export function middleOf(places: readonly Origin[]): Origin {
  const vectors = places.map(vectorOf);
  const [x, y, z] = [0, 1, 2].map((axis) => {
    const least = vectors.reduce((found, vector) => Math.min(found, vector[axis]), Infinity);
    const most = vectors.reduce((found, vector) => Math.max(found, vector[axis]), -Infinity);
    return (least + most) / 2;
  });
  return {
    longitude: roundTo(Math.atan2(y, x) / RADIANS, 4),
    latitude: roundTo(Math.atan2(z, Math.hypot(x, y)) / RADIANS, 4),
  };
}

/** On a sphere, which is close enough to judge an extent. */
export function metresBetween(a: Origin, b: Origin): number {
  const [from, to] = [vectorOf(a), vectorOf(b)];
  const chord = Math.hypot(from[0] - to[0], from[1] - to[1], from[2] - to[2]);
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, chord / 2));
}

export function roundTo(value: number, decimals: number): number {
  // Adding 0 turns -0 into 0.
  return Number(value.toFixed(decimals)) + 0;
}

function vectorOf({ longitude, latitude }: Origin): number[] {
  const [east, north] = [longitude * RADIANS, latitude * RADIANS];
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}
