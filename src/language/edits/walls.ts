import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import type { Point } from '../../model/network.js';
import { type ParsedDocument, parseDocument } from '../document.js';
import { withoutRepeats } from '../resolve/polygons.js';
import { printWall } from '../print/settings.js';
import type { WrittenArea, PointNode, RegionNode, PlanNode, Statement } from '../syntax.js';
import { changeNumber, changePoint, checkWritablePoint, itemAt, standsAt } from './points.js';
import { insertParagraphBefore, replaceStatement } from './statements.js';
import { appendLines, applyEdits, insertLinesAfter, type TextEdit } from './text-edit.js';

type CorneredNode = PlanNode | RegionNode;

/** After the last wall, or else before the first declaration. */
export function addWall({ text, tree }: ParsedDocument, points: readonly Point[]): TextEdit[] {
  points.forEach(checkWritablePoint);
  const lines = printWall({ points: withoutRepeats(points) });
  refuseIfBad(lines.join('\n'));
  const blocking = tree.statements.filter((node) => node.kind === 'wall' || node.kind === 'obstacle');
  const corners = blocking.flatMap(pointListsOf).reduce((sum, list) => sum + list.points.length, 0);
  enforceLimit('wall and obstacle corners', corners + points.length);

  const lastWall = blocking.findLast((node) => node.kind === 'wall');
  if (lastWall) return [insertLinesAfter(text, lastWall.end, lines)];
  const declaration = tree.statements.find((node) => 'name' in node);
  return [declaration ? insertParagraphBefore(text, declaration, lines) : appendLines(text, lines)];
}

export function removeWall({ text, tree }: ParsedDocument, wall: number): TextEdit[] {
  const walls = tree.statements.filter((node) => node.kind === 'wall');
  return [replaceStatement(text, itemAt(walls, wall, 'wall'), [])];
}

/**
 * Moves every corner at `from` of the walls, obstacles, zones and region, so that joints stay joined.
 * A rectangle's corner takes two others along, so it moves only where no wall or polygon has a corner.
 */
export function moveCorner({ text, tree }: ParsedDocument, from: Point, to: Point): TextEdit[] {
  const nodes = tree.statements.filter(hasCorners);
  const isFree = (list: PointList): boolean =>
    list.shape !== 'rect' && list.points.some((point) => standsAt(point, from));
  const hasFreeCorner = nodes.some((node) => pointListsOf(node).some(isFree));

  return nodes.flatMap((node) => {
    const edits = pointListsOf(node).flatMap(({ shape, points }) => {
      if (shape === 'rect') return hasFreeCorner ? [] : moveRectangleCorner(points, from, to);
      return points.flatMap((point) => (standsAt(point, from) ? changePoint(point, to) : []));
    });
    if (edits.length > 0) refuseIfBad(applyEdits(text.slice(0, node.end), edits).slice(node.start));
    return edits;
  });
}

type PointList = Pick<WrittenArea, 'points'> & Partial<Pick<WrittenArea, 'shape'>>;

function hasCorners(node: Statement): node is CorneredNode {
  return 'points' in node && node.kind !== 'image';
}

function pointListsOf(node: CorneredNode): PointList[] {
  return node.kind === 'obstacle' ? [node, ...node.holes] : [node];
}

function moveRectangleCorner(points: readonly PointNode[], from: Point, to: Point): TextEdit[] {
  const x = points.find((point) => point.x.value === from.x)?.x;
  const y = points.find((point) => point.y.value === from.y)?.y;
  return x && y ? [...changeNumber(x, to.x), ...changeNumber(y, to.y)] : [];
}

function refuseIfBad(statement: string): void {
  const [problem] = parseDocument(statement).diagnostics;
  if (problem) throw new InputError(problem.code, problem.message);
}
