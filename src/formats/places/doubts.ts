import { formatPercent } from '../../text/numbers.js';
import type { ImportReport } from '../common/report.js';
import { baseName } from '../common/source.js';
import { Y_AXES } from '../request/options.js';
import { METRE } from '../table/units.js';
import {
  CRS_REMEDY,
  fitsDegrees,
  isFine,
  NO_CRS,
  spreadAsDegrees,
  withoutStrays,
  type Located,
} from './system.js';

const EQUATORIAL_RADIUS = 6_378_137;
const MERCATOR_EDGE = Math.PI * EQUATORIAL_RADIUS;

export const DEGREES_REMEDY = {
  option: 'crs',
  purpose: `say EPSG:4326 if they are degrees, or ${NO_CRS} if they are not`,
  choices: ['EPSG:4326', NO_CRS],
};

export function warnOfPixels(files: readonly Located[], report: ImportReport): void {
  const file = files.find(({ system }) => system.kind === 'plane' && system.unit?.name === 'px');
  if (!file) return;
  const remedy = { option: 'yAxis', purpose: 'say down, which flips them, or up', choices: Y_AXES };
  report.warn(
    `${baseName(file.source)} is in pixels, whose y usually points down. It was taken to point up.`,
    remedy,
  );
}

/** Mapping programs export degrees and Web Mercator under the headers X and Y, as if they were lengths. */
export function warnOfDoubtfulPlane({ source, system, spots: all }: Located, report: ImportReport): void {
  if (all.length === 0 || system.kind !== 'plane') return;
  const spots = withoutStrays(all);
  const subject = `The coordinates of ${baseName(source)} were taken as true lengths, but`;
  const [{ x, y }] = spots;

  const isOffCenter = Math.hypot(x, y) > 2 * spreadAsDegrees(spots) && Math.hypot(x, y) > 2;
  if (
    !system.unit &&
    isOffCenter &&
    spots.every(fitsDegrees) &&
    spots.some((spot) => isFine(spot.x) || isFine(spot.y))
  ) {
    report.warn(`${subject} look like degrees.`, DEGREES_REMEDY);
  }

  const stretch = Math.cosh(y / EQUATORIAL_RADIUS) - 1;
  const fitsMercator = spots.every((spot) => Math.max(Math.abs(spot.x), Math.abs(spot.y)) <= MERCATOR_EDGE);
  if ((system.unit ?? METRE) !== METRE || !fitsMercator || stretch < 0.005) return;
  const fitsUtm = spots.every((spot) => spot.x > 100_000 && spot.x < 900_000 && spot.y > 0 && spot.y < 1e7);
  const verdict = fitsUtm ? 'may be Web Mercator if they are not UTM' : 'look like Web Mercator';
  report.warn(
    `${subject} ${verdict}. That stretches lengths there by ${formatPercent(stretch)}.`,
    CRS_REMEDY,
  );
}
