import type { Field, Origin, Point } from '../../model/network.js';
import { formatCount, formatInteger } from '../../text/numbers.js';
import { decimalDegrees, parseDegrees } from '../places/degrees.js';
import { commonFrame } from '../places/frame.js';
import { strayZeros } from '../places/incomplete.js';
import type { CoordinateSystem, Spot } from '../places/system.js';
import { Tally } from '../common/report.js';
import { lineWord, type Source } from '../common/source.js';
import { isMissing } from '../table/numerals.js';
import { LARGEST_VALUE } from '../table/units.js';
import type { GraphAttributes, GraphCollector } from './collector.js';

export interface NodePositions extends Pick<Field, 'origin'> {
  readonly points: ReadonlyMap<number, Point>;
}

const NAMES = {
  x: /(^|\.)x(_?(coord|pos))?$/i,
  y: /(^|\.)y(_?(coord|pos))?$/i,
  longitude: /(^|\.)(lon|long|lng|longitude)$/i,
  latitude: /(^|\.)(lat|latitude)$/i,
  pair: /(^|\.)(pos|position|coord(s|inates)?)$/i,
};

/** Longitude and latitude come before x and y, which are often only those of a drawing. */
export function positionsOf(graph: GraphCollector, source: Source, crs: string | undefined): NodePositions {
  const { report } = graph;
  const placings = [...graph.placings];
  const origin = statedOrigin(graph);
  const isGeographic = !origin && placings.some(([, { attributes }]) => degreesIn(attributes));
  const unread = new Tally(lineWord(source));
  const read = placings.flatMap(([node, { attributes, line }]): (Spot & { node: number })[] => {
    const point = isGeographic ? degreesIn(attributes) : pointIn(attributes);
    if (!point && attributes.some(([name, value]) => !isMissing(value) && !/location$/i.test(name))) {
      unread.add(line);
    }
    return point ? [{ ...point, node, line, name: graph.ids[node] }] : [];
  });
  for (const note of unread.notes('Could not read the position of', 'node')) report.warn(note);

  const statedCrs = /epsg:\d+/i.exec(graph.facts.get('crs') ?? '')?.[0];
  const flat: CoordinateSystem = statedCrs ? { kind: 'projected', crs: statedCrs } : { kind: 'plane' };
  const system: CoordinateSystem = isGeographic ? { kind: 'degrees' } : flat;
  const zeros = isGeographic ? strayZeros(read, system) : new Set();
  if (zeros.size > 0) {
    report.warn(`Left out the position (0, 0) of ${formatCount(zeros.size, 'node')}, far from all others.`);
  }
  const spots = read.filter((spot) => !zeros.has(spot));
  if (spots.length === 0) return { points: new Map(), origin };

  report.note(
    `Kept the positions of ${formatInteger(spots.length)} of ${formatCount(graph.ids.length, 'node')}.`,
  );
  if (origin) return { origin, points: new Map(spots.map(({ node, x, y }) => [node, { x, y }])) };
  const located = { source, system, spots };
  const frame = commonFrame([located], { crs, allowsAnyExtent: true }, report);
  const move = frame.moverFor(located);
  return { origin: frame.origin, points: new Map(spots.map((spot) => [spot.node, move(spot)])) };
}

/** As our GraphML states it. */
function statedOrigin({ facts }: GraphCollector): Origin | undefined {
  const [longitude, latitude] = ['originLongitude', 'originLatitude'].map((name) => Number(facts.get(name)));
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90 ? { longitude, latitude } : undefined;
}

function valuesOf(attributes: GraphAttributes, name: RegExp): string[] {
  return attributes.filter(([key]) => name.test(key)).map(([, value]) => value.trim());
}

function degreesIn(attributes: GraphAttributes): Point | undefined {
  const [x, y] = [NAMES.longitude, NAMES.latitude].map((name) => {
    const written = parseDegrees(valuesOf(attributes, name)[0] ?? '');
    return (written && decimalDegrees(written)) ?? NaN;
  });
  return checked(x, y);
}

/** From x and y, or from "3,4!", "(3, 4)", "[3. 4.]" or a GML key that is given twice. */
function pointIn(attributes: GraphAttributes): Point | undefined {
  const apart = [NAMES.x, NAMES.y].map((name) => valuesOf(attributes, name)[0]);
  const together = valuesOf(attributes, NAMES.pair)
    .join(',')
    .replace(/np\.float\d+|array|_networkx_list_start/g, '');
  const parts = apart.every(Boolean) ? apart : together.split(/[\s,;()[\]!]+/).filter(Boolean);
  return parts.length > 3 ? undefined : checked(Number(parts[0]), Number(parts[1]));
}

function checked(x: number, y: number): Point | undefined {
  return Math.abs(x) <= LARGEST_VALUE && Math.abs(y) <= LARGEST_VALUE ? { x: x + 0, y: y + 0 } : undefined;
}
