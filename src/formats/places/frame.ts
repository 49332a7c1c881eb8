import { InputError } from '../../model/errors.js';
import type { Origin, Point } from '../../model/network.js';
import { formatInteger } from '../../text/numbers.js';
import { excerpt } from '../names.js';
import type { ImportReport } from '../report.js';
import { baseName, faultIn, ImportError, inSource } from '../source.js';
import { inUnit, METRE, type Unit } from '../table/units.js';
import { degreesFrom } from './crs.js';
import { FARTHEST_METRES, metresBetween, middleOf, projectionAround, wrapped } from './projection.js';
import { CRS_REMEDY, fitsDegrees, NO_CRS, type CoordinateSystem, type Located, type Spot } from './system.js';
import { warnOfDoubtfulPlane } from './doubts.js';

/** The plane that all files of an import share. */
export interface Frame {
  readonly origin?: Origin;
  /** Absent if no file states one. */
  readonly unit?: Unit;
  moverFor(file: Located): (point: Point) => Point;
}

export interface FrameOptions {
  /** The system of x and y: an EPSG code, a PROJ string, or "none". */
  readonly crs?: string;
  /** Warns of places too far apart for true lengths, in place of refusing them. */
  readonly allowsAnyExtent?: boolean;
}

export function commonFrame(files: readonly Located[], options: FrameOptions, report: ImportReport): Frame {
  const systemOf = (file: Located): CoordinateSystem => settled(file.system, options.crs);
  const flat = files.find((file) => systemOf(file).kind === 'plane');
  const round = files.find((file) => systemOf(file).kind !== 'plane');
  if (flat && round) throw mixedError(files[0] === flat ? round : flat, flat, round, options);
  if (flat) {
    if (options.crs === undefined) warnOfDoubtfulPlane(flat, report);
    return planeFrame(files, report);
  }

  const converters = new Map(
    files.map((file) => [file, inSource(file.source, () => earthConverter(systemOf(file)))]),
  );
  const toEarth = (file: Located): ((point: Point) => Origin) =>
    converters.get(file) ?? earthConverter(systemOf(file));
  const all = files.flatMap((file) =>
    inSource(file.source, () =>
      file.spots.map((spot) => ({ file, spot, ...checked(toEarth(file)(spot), spot, file) })),
    ),
  );
  const origin = middleOf(all);
  if (all.some((place) => metresBetween(origin, place) > FARTHEST_METRES)) {
    if (!options.allowsAnyExtent) throw extentError(all);
    report.warn(
      `Some places lie over ${kilometres(FARTHEST_METRES)} from the origin, where lengths are off by more than 1%.`,
    );
  }
  if (options.crs !== undefined && files.every(({ system }) => system.kind === 'degrees')) {
    report.note(
      `Did not use the system ${excerpt(options.crs)}, as all coordinates are longitudes and latitudes.`,
    );
  }
  const projection = projectionAround(origin);
  return { origin, unit: METRE, moverFor: (file) => (point) => projection.toPlane(toEarth(file)(point)) };
}

function settled(system: CoordinateSystem, crs: string | undefined): CoordinateSystem {
  if (crs === undefined) return system;
  if (crs.toLowerCase() === NO_CRS) {
    if (system.kind === 'degrees') return system.isAssumed ? { kind: 'plane' } : system;
    return { kind: 'plane', unit: system.unit };
  }
  return system.kind === 'degrees' ? system : { kind: 'projected', crs, unit: system.unit };
}

/** Lengths stay in the unit of the first file. One that states none, beside one that does, is in metres. */
function planeFrame(files: readonly Located[], report: ImportReport): Frame {
  const unitOf = ({ system }: Located): Unit | undefined =>
    system.kind === 'degrees' ? undefined : system.unit;
  const stated = files.map(unitOf).find(Boolean);
  const unit = unitOf(files[0]) ?? (stated?.measures === 'length' ? METRE : stated);
  if (unit && unit !== METRE) report.note(`All lengths are in ${excerpt(unit.name)}.`);
  for (const file of files) {
    inSource(file.source, () => inUnit({ value: 1, unit: unitOf(file) }, unit));
    if (stated && !unitOf(file) && (stated !== METRE || unit !== METRE)) {
      report.note(
        `${baseName(file.source)} states no unit, and was taken to be in ${excerpt(unit?.name ?? '')}.`,
      );
    }
  }
  return {
    unit,
    moverFor:
      (file) =>
      ({ x, y }) => ({
        x: inUnit({ value: x, unit: unitOf(file) }, unit),
        y: inUnit({ value: y, unit: unitOf(file) }, unit),
      }),
  };
}

function earthConverter(system: CoordinateSystem): (point: Point) => Origin {
  const convert =
    system.kind === 'projected' ? degreesFrom(system.crs, system.unit) : (point: Point) => point;
  return (point) => {
    const { x, y } = convert(point);
    return { longitude: x > 180 && x <= 360 ? wrapped(x) : x, latitude: y };
  };
}

function checked(place: Origin, { x, y, line }: Spot, { system }: Located): Origin {
  if (fitsDegrees({ x: place.longitude, y: place.latitude })) return place;
  const isSwapped = fitsDegrees({ x: place.latitude, y: place.longitude });
  const message = `(${x}, ${y}) is no place on Earth${isSwapped ? ': its longitude and latitude look swapped' : ''}.`;
  const remedy = system.kind !== 'degrees' || system.isAssumed ? CRS_REMEDY : undefined;
  throw new ImportError(isSwapped ? 'swapped' : 'coordinate', message, { line }, remedy);
}

function mixedError(blamed: Located, flat: Located, round: Located, { crs }: FrameOptions): InputError {
  const message = `${baseName(round.source)} gives places on Earth, but ${baseName(flat.source)} gives x and y.`;
  const mayBeFlat = crs === undefined && (round.system.kind !== 'degrees' || round.system.isAssumed);
  const purpose = 'give the system of x and y: EPSG:4326 for degrees, EPSG:3857, a UTM code or a PROJ string';
  const remedy = {
    option: 'crs',
    purpose: mayBeFlat ? `${purpose}; or ${NO_CRS} if both lie on one plane` : purpose,
  };
  return faultIn(blamed.source, new ImportError('mixed-coordinates', message, undefined, remedy));
}

/** Blames the place that lies farthest from where most of them are. */
function extentError(all: readonly (Origin & { file: Located; spot: Spot })[]): InputError {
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

export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}

function kilometres(metres: number): string {
  return `${formatInteger(metres / 1000)} km`;
}
