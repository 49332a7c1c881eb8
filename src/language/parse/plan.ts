import type { Limited } from '../../model/limits.js';
import { type Cursor, startsLink } from './cursor.js';
import { AREA_WORDS } from '../keywords.js';
import { parseLoss } from './radio.js';
import { parseNumber, parsePoint } from './values.js';
import type {
  ImageNode,
  ObstacleNode,
  WrittenArea,
  PointNode,
  RegionNode,
  WallNode,
  ZoneNode,
} from '../syntax.js';

// Each of these begins after its keyword, which stands at `start`.

export function parseRegion(cursor: Cursor, start: number): RegionNode {
  const outline = parseOutline(cursor, 'corners and settings');
  const walled = cursor.acceptWord('walled');
  return { kind: 'region', ...outline, walled, start, end: cursor.previousEnd };
}

export function parseWall(cursor: Cursor, start: number): WallNode {
  const points = parsePoints(cursor, 'wall and obstacle corners');
  const loss = parseLoss(cursor);
  return { kind: 'wall', points, loss, start, end: cursor.previousEnd };
}

export function parseObstacle(cursor: Cursor, start: number): ObstacleNode {
  const outline = parseOutline(cursor, 'wall and obstacle corners');
  let loss = parseLoss(cursor);
  const holes: WrittenArea[] = [];
  while (atHole(cursor)) {
    cursor.skipNewlines();
    const holeStart = cursor.start;
    cursor.takeWord();
    const shape = cursor.at('(') ? 'polygon' : cursor.expectOneOf(AREA_WORDS);
    const points = parsePoints(cursor, 'wall and obstacle corners');
    holes.push({ shape, points, start: holeStart, end: cursor.previousEnd });
  }
  loss ??= parseLoss(cursor);
  return { kind: 'obstacle', ...outline, holes, loss, start, end: cursor.previousEnd };
}

export function parseZone(cursor: Cursor, start: number): ZoneNode {
  const label = cursor.at('word') || cursor.at('string') ? cursor.name("the zone's name") : undefined;
  const outline = parseOutline(cursor, 'corners and settings');
  const weight = cursor.acceptWord('weight') ? parseNumber(cursor, 'the weight') : undefined;
  return { kind: 'zone', ...outline, label, weight, start, end: cursor.previousEnd };
}

export function parseImage(cursor: Cursor, start: number): ImageNode {
  const path = cursor.literal('the path of a picture in quotes, such as "floor.png"');
  cursor.expectWord('rect', "'rect' and two opposite corners of the picture");
  const points = parsePoints(cursor, 'corners and settings');
  return { kind: 'image', path, shape: 'rect', points, start, end: cursor.previousEnd };
}

function parseOutline(cursor: Cursor, limit: Limited): Pick<WrittenArea, 'shape' | 'points'> {
  return { shape: cursor.expectOneOf(AREA_WORDS), points: parsePoints(cursor, limit) };
}

/** Commas between the points are optional. */
function parsePoints(cursor: Cursor, limit: Limited): PointNode[] {
  const points: PointNode[] = [];
  do {
    const point = parsePoint(cursor);
    cursor.count(limit, 1, point);
    points.push(point);
  } while (cursor.acceptListComma() ? cursor.word !== 'hole' : cursor.at('('));
  // A copy has no spare room, which in a short array is most of its size.
  return points.slice();
}

/** A hole may start a line of its own. No statement starts as it does. */
function atHole(cursor: Cursor): boolean {
  if (!cursor.at('newline')) return cursor.word === 'hole';
  const ahead = cursor.peek();
  return ahead.kind === 'word' && ahead.value.toLowerCase() === 'hole' && !startsLink(ahead.next());
}
