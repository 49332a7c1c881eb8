import type { Point } from '../../model/network.js';
import type { Remedy, Source } from '../common/source.js';
import type { Unit } from '../table/units.js';

/** What a file's coordinates mean. In degrees, x is the longitude. */
export type CoordinateSystem =
  | { readonly kind: 'degrees'; /** The file does not say so. */ readonly isAssumed?: boolean }
  | { readonly kind: 'plane'; readonly unit?: Unit }
  | { readonly kind: 'projected'; readonly crs: string; readonly unit?: Unit };

export interface Spot extends Point {
  readonly line: number;
  readonly name?: string;
}

/** The places of one file, as it wrote them. */
export interface Located {
  readonly source: Source;
  readonly system: CoordinateSystem;
  readonly spots: readonly Spot[];
}

/** The value of the option `crs` for coordinates on a plain plane. */
export const NO_CRS = 'none';

export const CRS_REMEDY: Remedy = {
  option: 'crs',
  purpose: `give their system: EPSG:3857, a UTM code such as EPSG:32633, a PROJ string, or ${NO_CRS} for a plain plane`,
};

/** Some sources count longitudes eastwards from 0 to 360. */
export function fitsDegrees({ x, y }: Point): boolean {
  return x >= -180 && x <= 360 && Math.abs(y) <= 90;
}

/** Whether the number has four decimals or more, as degrees need and metres seldom have. */
export function isFine(value: number): boolean {
  return Math.abs(value * 1000 - Math.round(value * 1000)) > 1e-6;
}

export function spreadOf(points: readonly Point[]): number {
  return points.reduce((most, { x, y }) => Math.max(most, Math.hypot(x - points[0].x, y - points[0].y)), 0);
}

/** The spread that the points would have as degrees, the shorter way round the Earth. */
export function spreadAsDegrees(points: readonly Point[]): number {
  return spreadOf(points.map(({ x, y }) => ({ x: x - 360 * Math.round((x - points[0].x) / 360), y })));
}

export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

/**
 * Where most points huddle like the degrees of one district, these without the few that lie far off.
 * A mistyped row then cannot hide what the others are. Any other points are all given back.
 */
export function withoutStrays<Place extends Point>(points: readonly Place[]): readonly Place[] {
  if (points.length < 3) return points;
  const middle = { x: median(points.map(({ x }) => x)), y: median(points.map(({ y }) => y)) };
  const distanceOf = ({ x, y }: Point): number => Math.hypot(x - middle.x, y - middle.y);
  const mostStrays = Math.max(1, Math.floor(points.length / 10));
  const reach = Float64Array.from(points, distanceOf).sort()[points.length - 1 - mostStrays];
  const huddle = points.filter((point) => distanceOf(point) <= 5 * reach);
  const isLikeDegrees =
    fitsDegreesEitherWay(middle) &&
    Math.hypot(middle.x, middle.y) > Math.max(2, 10 * reach) &&
    huddle.some(({ x, y }) => !Number.isInteger(x) && !Number.isInteger(y));
  return isLikeDegrees ? huddle : points;
}

function fitsDegreesEitherWay({ x, y }: Point): boolean {
  return fitsDegrees({ x, y }) || fitsDegrees({ x: y, y: x });
}

/** For a format that is in degrees by its standard, though not every program keeps to that. */
export function degreesIfTheyFit(points: readonly Point[]): CoordinateSystem {
  // Swapped degrees pass, to be refused as such.
  const fits = points.every(fitsDegreesEitherWay) || withoutStrays(points).every(fitsDegreesEitherWay);
  return fits ? { kind: 'degrees', isAssumed: true } : { kind: 'plane' };
}

/** For geometry in a cell, which is as often on a plane as in degrees. */
export function likelySystem(points: readonly Point[]): CoordinateSystem {
  const isWhole = points.every(({ x, y }) => Number.isInteger(x) && Number.isInteger(y));
  const isPrecise = points.some(({ x, y }) => isFine(x) || isFine(y));
  return isPrecise || (!isWhole && spreadAsDegrees(withoutStrays(points)) < 1)
    ? degreesIfTheyFit(points)
    : { kind: 'plane' };
}
