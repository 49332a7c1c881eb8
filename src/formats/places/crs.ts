import proj4 from 'proj4';
import type { Point } from '../../model/network.js';
import { excerpt } from '../common/names.js';
import { ImportError } from '../common/source.js';
import { inUnit, type Unit } from '../table/units.js';

/** The datums of these lie within a few metres of WGS 84, which shifts all places alike. */
const DEGREES = [4326, 4269, 4258, 4283, 4167, 4171, 4612, 4617, 4674, 4979, 6318, 6668, 7844];
const WEB_MERCATOR = [3857, 3785, 900913, 102100, 102113];
/** The code of a zone is the base plus its number. */
const UTM_FAMILIES = [
  { base: 32600, zones: [1, 60] },
  { base: 32700, zones: [1, 60], isSouth: true },
  { base: 25800, zones: [28, 38] },
  { base: 26900, zones: [1, 23] },
  { base: 28300, zones: [48, 58], isSouth: true },
  { base: 7800, zones: [46, 59], isSouth: true },
];

/** Turns coordinates in a system, written in `unit` if that is given, into longitude and latitude. */
export function degreesFrom(crs: string, unit?: Unit): (point: Point) => Point {
  const definition = definitionOf(crs.trim());
  try {
    const converter = proj4(definition ?? '', 'WGS84');
    const { to_meter: size = 1, names } = new proj4.Proj(definition ?? '') as {
      to_meter?: number;
      names: string[];
    };
    const own: Unit = { name: crs, measures: 'length', size };
    const scale = names.includes('longlat') ? 1 : inUnit({ value: 1, unit }, own);
    return ({ x, y }) => {
      const [longitude, latitude] = attempt(() => converter.forward([x * scale, y * scale])) ?? [NaN, NaN];
      return { x: longitude, y: latitude };
    };
  } catch (error) {
    if (error instanceof ImportError) throw error;
    const remedy = { option: 'crs', purpose: 'give its PROJ string, which starts with +proj=' };
    throw new ImportError('crs', `The coordinate system ${excerpt(crs)} is not known.`, undefined, remedy);
  }
}

/** proj4 throws for some points outside a system's domain. */
function attempt(convert: () => number[]): number[] | undefined {
  try {
    return convert();
  } catch {
    return undefined;
  }
}

/** Nothing for a system that is not known. */
export function definitionOf(crs: string): string | undefined {
  if (/\+proj=|^(PROJ|GEOG)(CS|CRS)\[/i.test(crs)) return crs;
  if (/^(wgs ?84|(ogc:)?crs:?84)$/i.test(crs)) return 'WGS84';
  const utm = /^utm\W*(?:zone)?\W*(\d\d?)\s*([ns])$/i.exec(crs);
  const code = utm
    ? (/s/i.test(utm[2]) ? 32700 : 32600) + Number(utm[1])
    : Number(/^(?:(?:epsg|esri)\W*)?(\d+)$/i.exec(crs)?.[1]);
  if (DEGREES.includes(code)) return 'WGS84';
  if (WEB_MERCATOR.includes(code)) return 'EPSG:3857';
  const family = UTM_FAMILIES.find(({ base, zones }) => code >= base + zones[0] && code <= base + zones[1]);
  return family && `+proj=utm +zone=${code - family.base}${family.isSouth ? ' +south' : ''} +datum=WGS84`;
}
