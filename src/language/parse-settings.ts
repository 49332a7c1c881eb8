import type { Cursor } from './cursor.js';
import { parsePoint, parseShare } from './parse-values.js';
import type { ObjectiveNode, OriginNode, RegionNode, RequireNode } from './syntax.js';

// Each of these begins after its keyword, which stands at `start`.

export function parseRegion(cursor: Cursor, start: number, countCorner: () => void): RegionNode {
  const shape = cursor.keyword;
  if (shape !== 'rect' && shape !== 'polygon') cursor.expected("'rect' or 'polygon'");
  cursor.advance();
  const points = [parsePoint(cursor)];
  while (cursor.acceptListComma() || cursor.at('(')) {
    countCorner();
    points.push(parsePoint(cursor));
  }
  return { kind: 'region', shape, points, start, end: cursor.previousEnd };
}

export function parseRequire(cursor: Cursor, start: number): RequireNode {
  cursor.expectKeyword('guarantee', "'guarantee'");
  const guarantee = parseShare(cursor);
  return { kind: 'require', guarantee, start, end: cursor.previousEnd };
}

export function parseObjective(cursor: Cursor, start: number): ObjectiveNode {
  const objective = cursor.keyword;
  if (objective !== 'area' && objective !== 'targets') cursor.expected("'area' or 'targets'");
  cursor.advance();
  return { kind: 'objective', objective, start, end: cursor.previousEnd };
}

export function parseOrigin(cursor: Cursor, start: number): OriginNode {
  const point = parsePoint(cursor);
  return { kind: 'origin', point, start, end: cursor.previousEnd };
}
