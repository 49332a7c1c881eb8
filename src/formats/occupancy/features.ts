import { boxAround } from '../../geometry/outline.js';
import { InputError } from '../../model/errors.js';
import type { PlanImage, Point } from '../../model/network.js';
import { isPgm, readPgm } from '../../raster/pgm.js';
import { isPng, type GreyPicture } from '../../raster/picture.js';
import { readPng } from '../../raster/png.js';
import { formatValue } from '../../text/numbers.js';
import { enforceImportLimit } from '../common/limits.js';
import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { baseName, ImportError, inSource, type MapPicture, type Source } from '../common/source.js';
import type { Feature, FeatureSet } from '../features/features.js';
import { shapesOf, type Rings } from '../features/shapes.js';
import { partsOf, without } from '../plan/grid.js';
import { Scale } from '../plan/scale.js';
import { METRE } from '../table/units.js';
import { readDescription, type MapDescription } from './description.js';
import { roomsOf, squareMetresOf } from './rooms.js';
import { simplified } from './simplify.js';
import { CELL } from './trace.js';

/** An outline may move by a cell and a half, which straightens any staircase, but within these lengths in metres. */
const [LEAST_TOLERANCE, MOST_TOLERANCE] = [0.05, 0.1];

/** The free cells of an occupancy map, as a walled region and its obstacles. */
export function occupancyFeatures(
  source: Source & { format: 'occupancy' },
  gap: string | undefined,
  report: ImportReport,
): FeatureSet {
  const map = readDescription(source.text);
  const { picture: file } = source;
  if (!file) {
    // map_saver writes the path that the picture had on the robot, and the two files are then copied together.
    const paths = [map.image, baseName({ name: map.image })];
    const remedy = { option: 'picture', purpose: 'give it', paths };
    throw new ImportError(
      'missing-picture',
      `The map's picture ${excerpt(map.image)} is missing.`,
      undefined,
      remedy,
    );
  }
  const picture = inSource(file, () => readPicture(file.bytes));
  const rooms = roomsOf(picture, map, new Scale(METRE).given(gap), report);
  const tolerance = Math.min(MOST_TOLERANCE, Math.max(LEAST_TOLERANCE, 1.5 * map.resolution));
  const free = simplified(rooms.flat(), (CELL * tolerance) / map.resolution);
  report.note(
    `Simplified the outlines of ${baseName(source)} by up to ${formatValue(tolerance)} m. They enclose ${formatValue(squareMetresOf(free, map))} m².`,
  );

  // A region is one polygon, so several rooms are holes in one obstacle that fills a box around them.
  const outline = rooms.length === 1 ? free[0] : frameAround(free.flat());
  const solids = rooms.length === 1 ? free.slice(1).map((hole) => [hole]) : partsOf(without([outline], free));
  const feature = (rings: Rings, role: string): Feature => ({
    line: 1,
    shapes: shapesOf({ polygons: [rings.map((ring) => ring.map((point) => inMetres(point, map)))] }),
    properties: new Map(Object.entries({ role, walled: true })),
  });
  return {
    features: [feature([outline], 'region'), ...solids.map((rings) => feature(rings, 'obstacle'))],
    system: { kind: 'plane', unit: METRE },
    image: imageOf(file, picture, map, report),
  };
}

function readPicture(bytes: Uint8Array): GreyPicture {
  if (isPgm(bytes)) return readPgm(bytes);
  if (isPng(bytes)) return readPng(bytes, (size) => enforceImportLimit('bytes of pixels', size));
  throw new InputError('unsupported', "A map's picture must be PGM or PNG. Save it as one of these.");
}

function frameAround(points: readonly Point[]): Point[] {
  const { minX, minY, maxX, maxY } = boxAround(points);
  return [
    { x: minX - CELL, y: minY - CELL },
    { x: maxX + CELL, y: minY - CELL },
    { x: maxX + CELL, y: maxY + CELL },
    { x: minX - CELL, y: maxY + CELL },
  ];
}

function inMetres({ x, y }: Point, { origin, resolution, yaw }: MapDescription): Point {
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)].map((part) => (part * resolution) / CELL);
  return { x: origin.x + cos * x - sin * y, y: origin.y + sin * x + cos * y };
}

function imageOf(
  file: MapPicture,
  { width, height }: GreyPicture,
  map: MapDescription,
  report: ImportReport,
): PlanImage | undefined {
  if (map.yaw === 0) {
    const corners = [map.origin, inMetres({ x: width * CELL, y: height * CELL }, map)] as const;
    return { path: file.pathFromResult ?? baseName(file), corners };
  }
  report.note(
    `The map is turned by its origin's yaw. An image is always upright, so ${baseName(file)} is not shown.`,
  );
  return undefined;
}
