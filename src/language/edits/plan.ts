import { keyOfPoint } from '../../geometry/points.js';
import { InputError } from '../../model/errors.js';
import { enforceLimit } from '../../model/limits.js';
import { showName } from '../../model/names.js';
import type { Area, LengthUnit, PlanImage, Point, Region } from '../../model/network.js';
import { linesOf, type PlanPart } from '../../model/plan-parts.js';
import { type ParsedDocument, parseDocument } from '../document.js';
import { printImage, printObstacle, printRegion, printWall, printZone } from '../print/settings.js';
import { withoutRepeats } from '../resolve/polygons.js';
import { type PlanNode, pointOf, type PointNode, type RegionNode, type Statement } from '../syntax.js';
import { changePoint, checkWritablePoint, itemAt } from './points.js';
import { insertParagraphBefore, replaceStatement } from './statements.js';
import { appendLines, applyEdits, insertLinesAfter, type TextEdit } from './text-edit.js';

type PartNode = PlanNode | RegionNode;

/** The statements that say where the plan is, and stand together at the top. */
const HEADING: readonly Statement['kind'][] = ['unit', 'origin', 'image', 'region'];

export function addWall(document: ParsedDocument, points: readonly Point[]): TextEdit[] {
  checkBarrier(document, points);
  return addAmongKind(document, 'wall', printWall({ points: withoutRepeats(points) }));
}

export function addObstacle(document: ParsedDocument, area: Area): TextEdit[] {
  checkBarrier(document, area.vertices);
  return addAmongKind(document, 'obstacle', printObstacle(area));
}

/** It gets a fresh name, by which a requirement can speak of it. */
export function addZone(document: ParsedDocument, area: Area): TextEdit[] {
  let number = (document.field.zones?.length ?? 0) + 1;
  while (document.scope.indexes.zone.has(`zone${number}`)) number++;
  return addAmongKind(
    document,
    'zone',
    printZone({ ...area, name: `zone${number}`, weight: 1, unweighted: true }),
  );
}

export function setRegion(document: ParsedDocument, region: Region): TextEdit[] {
  return setHeading(document, 'region', printRegion(region));
}

/** `unit` is for a file that has none yet. */
export function setImage(document: ParsedDocument, image: PlanImage, unit?: LengthUnit): TextEdit[] {
  const unitLine = unit && !document.field.unit ? [`unit ${unit}`] : [];
  return setHeading(document, 'image', [...unitLine, printImage(image)]);
}

export function removePart(document: ParsedDocument, part: PlanPart): TextEdit[] {
  const { text, field } = document;
  const removal = [replaceStatement(text, nodeOfPart(document, part), [])];
  const zone = part.of === 'zone' ? field.zones?.[part.index].name : undefined;
  if (zone !== undefined && field.coverageRequirements?.some((each) => each.zone === part.index)) {
    throw new InputError('in-use', `A requirement names the zone ${showName(zone)}. Delete that first.`);
  }
  const isNeeded = part.of === 'region' && parseDocument(applyEdits(text, removal)).hasErrors;
  if (isNeeded) {
    throw new InputError('in-use', 'The rest of the file needs the region. Draw another over it.');
  }
  return removal;
}

/** `places` says where corners go, by the field's own points. It must leave a rectangle one. */
export function moveCorners(
  document: ParsedDocument,
  part: PlanPart,
  places: ReadonlyMap<Point, Point>,
): TextEdit[] {
  const node = nodeOfPart(document, part);
  const lines = linesOf(document.field, part);
  const edits = pointListsOf(node).flatMap(({ points }, line) => {
    // The text may repeat a corner, and gives only two of a rectangle's.
    const placeOf = new Map(lines[line].map((corner) => [keyOfPoint(corner), places.get(corner) ?? corner]));
    return points.flatMap((point) =>
      changePoint(point, placeOf.get(keyOfPoint(pointOf(point))) ?? pointOf(point)),
    );
  });
  refuseIfBad(applyEdits(document.text.slice(0, node.end), edits).slice(node.start));
  return edits;
}

export function nodesOfKind({ tree }: ParsedDocument, kind: PlanPart['of']): PartNode[] {
  return tree.statements.filter((node): node is PartNode => node.kind === kind);
}

function nodeOfPart(document: ParsedDocument, { of, index }: PlanPart): PartNode {
  return itemAt(nodesOfKind(document, of), index, of);
}

function pointListsOf(node: PartNode): { points: readonly PointNode[] }[] {
  return node.kind === 'obstacle' ? [node, ...node.holes] : [node];
}

function checkBarrier(document: ParsedDocument, points: readonly Point[]): void {
  points.forEach(checkWritablePoint);
  const barriers = [...nodesOfKind(document, 'wall'), ...nodesOfKind(document, 'obstacle')];
  const corners = barriers.flatMap(pointListsOf).reduce((sum, list) => sum + list.points.length, 0);
  enforceLimit('wall and obstacle corners', corners + points.length);
}

/** After the last of its kind, or else before the first declaration. */
function addAmongKind(
  document: ParsedDocument,
  kind: PlanNode['kind'],
  lines: readonly string[],
): TextEdit[] {
  const { text, tree } = document;
  refuseIfBad(lines.join('\n'));
  const last = nodesOfKind(document, kind).at(-1);
  if (last) return [insertLinesAfter(text, last.end, lines)];
  const declaration = tree.statements.find((node) => 'name' in node);
  return [declaration ? insertParagraphBefore(text, declaration, lines) : appendLines(text, lines)];
}

/** In place of the statement of that kind, or else at the top. */
function setHeading(
  { text, tree }: ParsedDocument,
  kind: Statement['kind'],
  lines: readonly string[],
): TextEdit[] {
  refuseIfBad(lines.join('\n'));
  const old = tree.statements.find((node) => node.kind === kind);
  if (old) return [replaceStatement(text, old, lines)];
  const last = tree.statements.findLast((node) => HEADING.includes(node.kind));
  if (last) return [insertLinesAfter(text, last.end, lines)];
  const first = tree.statements.at(0);
  return [first ? insertParagraphBefore(text, first, lines) : appendLines(text, lines)];
}

function refuseIfBad(statements: string): void {
  const [problem] = parseDocument(statements).diagnostics;
  if (problem) throw new InputError(problem.code, problem.message);
}
