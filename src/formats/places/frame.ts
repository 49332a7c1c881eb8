import { InputError } from '../../model/errors.js';
import type { Field, Origin, Point } from '../../model/network.js';
import { LENGTH_UNITS } from '../../model/units.js';
import { excerpt } from '../common/names.js';
import type { ImportReport } from '../common/report.js';
import { baseName, faultIn, ImportError, inSource } from '../common/source.js';
import { inUnit, METRE, unitCalled, type Unit } from '../table/units.js';
import { definitionOf, degreesFrom } from './crs.js';
import {
  FARTHEST_METRES,
  metresBetween,
  middleOf,
  projectionAround,
  wrapped,
} from '../../geometry/projection.js';
import { CRS_REMEDY, fitsDegrees, NO_CRS, type CoordinateSystem, type Located, type Spot } from './system.js';
import { warnOfDoubtfulPlane, warnOfPixels } from './doubts.js';
import { extentError, kilometres } from './extent.js';

/** The plane that all files of an import share. */
export interface CommonFrame {
  readonly origin?: Origin;
  /** Absent if no file states one. */
  readonly unit?: Unit;
  moverFor(file: Located): (point: Point) => Point;
}

export interface FrameOptions {
  /** The system of x and y: an EPSG code, a PROJ string, or "none". */
  readonly crs?: string;
  /** Of x and y, where a file states none. */
  readonly unit?: string;
  /** `down` for the pixels of a picture. */
  readonly yAxis?: string;
  /** That of the common plane, in place of the first file's. */
  readonly resultUnit?: string;
  /** Warns of places too far apart for true lengths, in place of refusing them. */
  readonly allowsAnyExtent?: boolean;
}

export function commonFrame(
  files: readonly Located[],
  options: FrameOptions,
  report: ImportReport,
): CommonFrame {
  const systemOf = (file: Located): CoordinateSystem => settled(file.system, options.crs);
  const flat = files.find((file) => systemOf(file).kind === 'plane');
  const round = files.find((file) => systemOf(file).kind !== 'plane');
  if (flat && round) throw mixedError(files[0] === flat ? round : flat, flat, round, options);
  if (flat) {
    if (options.crs === undefined) warnOfDoubtfulPlane(flat, report);
    return planeFrame(files, options, report);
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

/** What a file says of its plane. An origin implies metres. */
export function frameSettings(
  { origin, unit }: CommonFrame,
  files: readonly Located[],
): Pick<Field, 'origin' | 'unit' | 'drawingUnit'> {
  if (origin) return { origin };
  const nameOf = (known?: Unit): Field['unit'] => LENGTH_UNITS.find((name) => name === known?.name);
  const drawn = files.find(({ source }) => source.format === 'dxf')?.system;
  const isConverted = drawn?.kind === 'plane' && drawn.unit !== unit;
  return { unit: nameOf(unit), drawingUnit: isConverted ? nameOf(drawn.unit) : undefined };
}

/** The option holds for the files that state no system, or one that is not known. */
function settled(system: CoordinateSystem, crs: string | undefined): CoordinateSystem {
  if (crs === undefined || (system.kind === 'projected' && definitionOf(system.crs))) return system;
  if (crs.toLowerCase() === NO_CRS) {
    if (system.kind === 'degrees') return system.isAssumed ? { kind: 'plane' } : system;
    return { kind: 'plane', unit: system.unit };
  }
  return system.kind === 'degrees' ? system : { kind: 'projected', crs, unit: system.unit };
}

/** Lengths stay in the unit of the first file. One that states none, beside one that does, is in metres. */
function planeFrame(files: readonly Located[], options: FrameOptions, report: ImportReport): CommonFrame {
  const given = unitCalled(options.unit ?? '');
  const unitOf = ({ system }: Located): Unit | undefined =>
    (system.kind === 'degrees' ? undefined : system.unit) ?? given;
  const stated = files.map(unitOf).find(Boolean);
  const unit =
    unitCalled(options.resultUnit ?? '') ??
    unitOf(files[0]) ??
    (stated?.measures === 'length' ? METRE : stated);
  if (unit && unit !== METRE) report.note(`All lengths are in ${excerpt(unit.name)}.`);
  for (const file of files) {
    inSource(file.source, () => inUnit({ value: 1, unit: unitOf(file) }, unit));
    if (stated && !unitOf(file) && (stated !== METRE || unit !== METRE)) {
      report.note(
        `${baseName(file.source)} states no unit, and was taken to be in ${excerpt(unit?.name ?? '')}.`,
      );
    }
  }
  if (options.yAxis === undefined) warnOfPixels(files, report);
  // A drawing's y always points up.
  const signOf = ({ source }: Located): number =>
    options.yAxis === 'down' && ['text', 'workbook', 'json'].includes(source.format) ? -1 : 1;
  return {
    unit,
    moverFor:
      (file) =>
      ({ x, y }) => ({
        x: inUnit({ value: x, unit: unitOf(file) }, unit),
        y: signOf(file) * inUnit({ value: y, unit: unitOf(file) }, unit) + 0,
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
  const remedy = (system.kind === 'degrees' ? system.isAssumed : system.kind === 'plane')
    ? CRS_REMEDY
    : undefined;
  throw new ImportError(isSwapped ? 'swapped' : 'coordinate', message, { line }, remedy);
}

function mixedError(blamed: Located, flat: Located, round: Located, { crs }: FrameOptions): InputError {
  const message = `${baseName(round.source)} gives places on Earth, but ${baseName(flat.source)} gives x and y.`;
  const mayBeFlat = crs === undefined && round.system.kind === 'degrees' && round.system.isAssumed;
  const purpose = 'give the system of x and y: EPSG:4326 for degrees, EPSG:3857, a UTM code or a PROJ string';
  const remedy = {
    option: 'crs',
    purpose: mayBeFlat ? `${purpose}; or ${NO_CRS} if both lie on one plane` : purpose,
  };
  return faultIn(blamed.source, new ImportError('mixed-coordinates', message, undefined, remedy));
}
