import { excerpt } from '../common/names.js';
import {
  ANGLE,
  anyText,
  COLUMN,
  countUpTo,
  FILE,
  LENGTH,
  LENGTH_OR_TIME,
  LOSSES,
  oneOf,
  type ValueKind,
} from './option-kinds.js';
import type { ImportKind } from './request.js';
import { ImportError } from '../common/source.js';
import { DECIMAL_MARKS } from '../table/numerals.js';
import { LENGTH_UNITS, TIME_UNITS } from '../table/units.js';

const GRAPH_FORMATS = [
  'dot',
  'graphml',
  'gexf',
  'gml',
  'json',
  'dimacs',
  'tgf',
  'sif',
  'gal',
  'matrix',
  'adjacency',
  'edges',
] as const;
export const PAIR_ORDERS = ['lat,lon', 'lon,lat', 'x,y'];
export const Y_AXES = ['up', 'down'];
export const ANGLE_UNITS = ['degrees', 'radians'];
export const ZERO_DIRECTIONS = ['north', 'east'];
export const MATRIX_SIDES = ['rows', 'columns'];

export type GraphFormat = (typeof GRAPH_FORMATS)[number];

/** One flag of the command, and one question of the palette. */
export interface ImportOption {
  /** Its key in a request: `radiusColumn` for --radius-column. That of a file is its role. */
  readonly name: string;
  readonly meaning: string;
  /** Absent for a switch. */
  readonly value?: ValueKind;
  /** An option that cannot be given with this one. */
  readonly excludes?: string;
  readonly isRequired?: boolean;
}

export interface ImportCommand {
  readonly summary: string;
  /** What the main file can be. */
  readonly reads: string;
  readonly options: readonly ImportOption[];
}

function option(
  name: string,
  value: ValueKind | undefined,
  meaning: string,
  more?: Partial<ImportOption>,
): ImportOption {
  return { name, value, meaning, ...more };
}

const AGENTS = option('agents', countUpTo(), 'this many agents share all sites');
const CRS = option(
  'crs',
  anyText('code'),
  'the system of x and y: EPSG:3857, a UTM code, a PROJ string, or none',
);
const DECIMAL = option('decimal', oneOf('mark', DECIMAL_MARKS), 'the decimal mark, where 1,234 is ambiguous');
const FADE = option('fade', undefined, 'strength falls from 1 to 0 at the radius, and the best one counts');
const FIXED = option(
  'fixed',
  anyText('column[=value]'),
  'rows that are true there, or have that value, are always on',
);
const SHEET = option('sheet', anyText('name'), 'the sheet of a workbook');
const WEIGHT = option('weight', COLUMN, "the column of the targets' weights");
const PLACE_FIELDS = ['name', 'x', 'y', 'longitude', 'latitude', 'position'];

const PLAN_OPTIONS = [
  option('walls', FILE, 'lines that block sight'),
  option('obstacles', FILE, 'polygons that block sight and are no ground'),
  option('region', FILE, 'the polygon to cover'),
  option('enclose', LENGTH, 'take the region from the walls, closing openings up to this wide'),
  option('walled', undefined, "the region's sides block sight"),
  option('layers', anyText('names'), "the plan's layers to read, parted by commas, with * for any text"),
  ...['wall', 'obstacle', 'region'].map((part) =>
    option(`${part}Layers`, anyText('names'), `the ${part} layers alone`),
  ),
  option('planUnit', oneOf('unit', LENGTH_UNITS), 'the unit of the plan, whatever a drawing states'),
  option('wallThickness', LENGTH, 'lines up to this far apart are the faces of one solid wall'),
  option('losses', LOSSES, 'what radio loses in the walls of each layer'),
  option('gap', LENGTH, 'close gaps up to this wide in an outline or an occupancy map'),
  option('storey', countUpTo(), 'the storey of a drawing, from 1 for the lowest'),
  option('keepSwings', undefined, "read a drawing's doors and their swings as walls"),
  option('picture', FILE, "an occupancy map's picture, if it is not where the map says"),
  option('planSheet', anyText('name'), "the sheet of the plan's workbook"),
  option('corners', undefined, 'rows of x and y are the corners of a line, even if each has a name'),
  option('hidden', undefined, 'read what a KML file hides too'),
  option('yAxis', oneOf('direction', Y_AXES), "where y points in tables: down for a picture's pixels"),
  CRS,
  option('skipIncomplete', undefined, 'leave out rows that lack a position, and list them'),
  DECIMAL,
];

export const IMPORTS: Readonly<Record<ImportKind, ImportCommand>> = {
  graph: {
    summary: 'an agent for each node and a link for each edge',
    reads: 'DOT, GraphML, GEXF, GML, JSON, DIMACS, a matrix, or a list of edges or neighbors',
    options: [
      option('orient', undefined, 'direct all edges along the order of the nodes, so that no cycle is left'),
      option('delivery', COLUMN, 'the column or attribute with the share of messages that arrive'),
      option('fails', COLUMN, 'the column or attribute with the share that are lost', {
        excludes: 'delivery',
      }),
      option('into', FILE, 'a .subnet file to which the rates are added, as radio lines'),
      option('unlistedFail', undefined, 'with into: pairs that the table does not list always fail'),
      option('ids', undefined, "name the agents by the nodes' ids, not by their labels"),
      option('format', oneOf('format', GRAPH_FORMATS), 'the format, if it is not found'),
      option('from', COLUMN, "the column of the edges' sources"),
      option('to', COLUMN, "the column of the edges' targets"),
      option('header', oneOf('answer', ['yes', 'no']), 'whether the first row of an edge list is a header'),
      CRS,
      SHEET,
    ],
  },
  sites: {
    summary: 'a disk or a camera for each place',
    reads: 'a table, a workbook, GeoJSON, KML or GPX',
    options: [
      option('radius', LENGTH, 'the radius of every site: 500, 500m or 2km', { excludes: 'radiusColumn' }),
      option('radiusColumn', COLUMN, 'the column of radii'),
      option('agent', COLUMN, 'group the rows into agents by this column'),
      { ...AGENTS, excludes: 'agent' },
      option('targets', FILE, 'the places to cover'),
      WEIGHT,
      FIXED,
      FADE,
      option('angle', ANGLE, 'each site is a camera that sees this wide', { excludes: 'angleColumn' }),
      option('angleColumn', COLUMN, "the column of the cameras' angles"),
      option('bearings', countUpTo(360), 'each camera chooses among this many directions'),
      option('direction', COLUMN, "the column of each camera's first direction"),
      option(
        'angleUnit',
        oneOf('unit', ANGLE_UNITS),
        'the unit of angles and directions in columns that state none',
      ),
      option(
        'measuredFrom',
        oneOf('side', ZERO_DIRECTIONS),
        'directions turn clockwise from north, or counterclockwise from east',
      ),
      option(
        'snap',
        LENGTH,
        'move a site in a wall or an obstacle, or outside the region, this far to a face',
      ),
      ...PLAN_OPTIONS,
      option('unit', oneOf('unit', LENGTH_UNITS), 'the unit of x and y, where a file states none'),
      option('order', oneOf('order', PAIR_ORDERS), 'the order of two coordinates in one cell'),
      SHEET,
      option('targetSheet', anyText('name'), "the sheet of the targets' workbook"),
      ...PLACE_FIELDS.map((field) => option(field, COLUMN, `the column of each site's ${field}`)),
      ...PLACE_FIELDS.map((field) =>
        option(targetOption(field), COLUMN, `the column of each target's ${field}`),
      ),
    ],
  },
  distances: {
    summary: 'a set strategy for each site of a table of distances or times',
    reads: 'a table with a row for each site and target, or a matrix',
    options: [
      option('radius', LENGTH_OR_TIME, 'how far a site reaches: 500, 2km or 15min', { isRequired: true }),
      { ...AGENTS, isRequired: true },
      option(
        'sitesIn',
        oneOf('side', MATRIX_SIDES),
        'read a matrix, which has its sites in rows or in columns',
      ),
      option('site', COLUMN, 'the column of sites'),
      option('target', COLUMN, 'the column of targets'),
      option('distance', COLUMN, 'the column of distances'),
      WEIGHT,
      FIXED,
      FADE,
      option(
        'unit',
        oneOf('unit', [...LENGTH_UNITS, ...TIME_UNITS]),
        'the unit of the table, where it states none',
      ),
      DECIMAL,
      SHEET,
    ],
  },
  plan: {
    summary: 'walls, obstacles and a region, without agents',
    reads: 'DXF, a ROS map, GeoJSON, KML or a table of x1, y1, x2 and y2',
    options: [
      ...PLAN_OPTIONS,
      option('resultUnit', oneOf('unit', LENGTH_UNITS), 'convert the plan to this unit'),
    ],
  },
};

export function targetOption(field: string): string {
  return `target${field[0].toUpperCase()}${field.slice(1)}`;
}

/** Other keys are ignored, so that a host may pass its own along. */
export function checkImportOptions(kind: ImportKind, options: object): void {
  const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
  for (const { name, value, meaning, excludes } of IMPORTS[kind].options) {
    if (!given.has(name)) continue;
    const text = String(given.get(name));
    if (value && value.parse(text) === undefined) {
      const remedy = { option: name, purpose: `give ${meaning}`, choices: value.choices };
      throw new ImportError(name, `${excerpt(text)} is not ${value.expected}.`, undefined, remedy);
    }
    if (excludes && given.has(excludes)) {
      throw new ImportError('options', `Give ${name} or ${excludes}, not both.`);
    }
  }
}
