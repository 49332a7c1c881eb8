import type { Area, Field, ObjectiveKind, Obstacle, PlanImage, Region } from '../../model/network.js';
import type { Wall, Zone } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import type { DiagnosticCode, Problems } from '../diagnostics.js';
import { holeProblem } from './holes.js';
import { imagePathProblem } from './image-path.js';
import { areaThrough, withoutRepeats } from './polygons.js';
import type { ImageNode, NumberNode, ObstacleNode, WrittenArea, RegionNode, SyntaxTree } from '../syntax.js';
import { pointOf, type WallNode, type ZoneNode } from '../syntax.js';
import { resolveLoss } from './radio.js';

/** The walls, obstacles and zones, each in the order of the text. A list that would be empty is absent. */
export function resolvePlan(
  tree: SyntaxTree,
  objective: ObjectiveKind,
  problems: Problems,
): Pick<Field, 'walls' | 'obstacles' | 'zones'> {
  const plan: { walls?: Wall[]; obstacles?: Obstacle[]; zones?: Zone[] } = {};
  for (const node of tree.statements) {
    if (node.kind === 'wall') (plan.walls ??= []).push(resolveWall(node, problems));
    if (node.kind === 'obstacle') (plan.obstacles ??= []).push(resolveObstacle(node, problems));
    if (node.kind === 'zone') (plan.zones ??= []).push(resolveZone(node, objective, problems));
  }
  return plan;
}

export function resolveRegion(node: RegionNode, problems: Problems): Region {
  const area = resolveArea(node, 'bad-region', problems);
  return node.walled ? { ...area, walled: true } : area;
}

export function resolveImage(node: ImageNode, problems: Problems): PlanImage {
  const problem = imagePathProblem(node.path.text);
  if (problem) problems.warning('image-path', node.path, problem);
  resolveArea(node, 'bad-image', problems);
  const [first, second = first] = node.points.map(pointOf);
  return { path: node.path.text, corners: [first, second] };
}

export function resolveWeight(weight: NumberNode, problems: Problems): number {
  if (weight.value < 0) problems.error('bad-weight', weight, 'A weight cannot be negative.');
  return weight.value;
}

function resolveWall(node: WallNode, problems: Problems): Wall {
  const points = withoutRepeats(node.points.map(pointOf));
  if (points.length < 2) problems.error('bad-wall', node, 'A wall takes two different points or more.');
  return { points, ...resolveLoss(node.loss, problems) };
}

function resolveObstacle(node: ObstacleNode, problems: Problems): Obstacle {
  const area = { ...resolveArea(node, 'bad-obstacle', problems), ...resolveLoss(node.loss, problems) };
  if (node.holes.length === 0) return area;
  const holes = node.holes.map((hole) => resolveArea(hole, 'bad-hole', problems).vertices);
  const areSimple = [area.vertices, ...holes].every((corners) => corners.length > 0);
  const problem = areSimple ? holeProblem(area.vertices, holes) : undefined;
  if (problem) problems.error('bad-hole', node.holes[problem.hole], problem.message);
  return { ...area, holes };
}

function resolveZone(node: ZoneNode, objective: ObjectiveKind, problems: Problems): Zone {
  const area = resolveArea(node, 'bad-zone', problems);
  const zone = node.label ? { ...area, name: node.label.text } : area;
  if (!node.weight) return { ...zone, weight: 1, unweighted: true };
  if (!OBJECTIVE_TRAITS[objective].scoresGround) {
    const message = `A zone's weight is for ground, but the objective is ${objective}. Weight the targets, or write 'objective area'.`;
    problems.error('zone-needs-area', node, message);
  }
  return { ...zone, weight: resolveWeight(node.weight, problems) };
}

/** An outline that is no simple polygon is reported, and has no vertices. */
function resolveArea(outline: WrittenArea, code: DiagnosticCode, problems: Problems): Area {
  const points = outline.points.map(pointOf);
  const area = areaThrough(outline.shape, points);
  if (typeof area !== 'string') return area;
  problems.error(code, outline, area);
  return { shape: outline.shape, vertices: [] };
}
