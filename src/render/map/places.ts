import type { Box } from '../../geometry/box-tree.js';
import type { Footprint } from '../../geometry/footprint.js';
import { boxAround } from '../../geometry/outline.js';
import { isSamePoint } from '../../geometry/points.js';
import { barriersOf } from '../../geometry/barriers.js';
import { lastAnswer } from '../../model/last-answer.js';
import type { Disk, Field, Point, Sensor } from '../../model/network.js';
import { footprintIn } from '../../shapes/sensor.js';
import { isSensor, sensorOf } from '../../shapes/table.js';

const EMPTY_MAP: Box = { minX: 0, minY: 0, maxX: 30, maxY: 20 };

const footprints = new WeakMap<Field, Footprint[]>();
const agentPlaces = new WeakMap<Field, readonly (Point | undefined)[]>();

/** Whether the file has a floor plan, and not only open ground. */
export function hasPlan({ walls, obstacles, region, image }: Field): boolean {
  return Boolean(walls?.length || obstacles?.length || region?.walled || image);
}

export function hasSensors(field: Field): boolean {
  return field.strategies.some(isSensor);
}

/** Whether the file has nothing in it yet that a pane could show. */
export function isBlank(field: Field): boolean {
  const { agents, strategies, targets } = field;
  return !hasGround(field) && agents.length + strategies.length + targets.length === 0;
}

function hasGround(field: Field): boolean {
  return hasPlan(field) || field.region !== undefined || Boolean(field.zones?.length);
}

/** Whether there is anything to draw a map of. A blank file has an empty map, to draw on. */
export const hasMap = lastAnswer((field: Field): boolean => {
  const isPlaced = ({ position }: { position?: Point }): boolean => position !== undefined;
  if (isBlank(field) || hasGround(field) || hasSensors(field)) return true;
  return field.targets.some(isPlaced) || field.agents.some(isPlaced);
});

/** What a strategy of this field sees. It is traced when first asked for, so only what comes into view is. */
export function footprintOf(field: Field, strategy: number, sensor: Sensor): Footprint {
  const known = footprints.get(field) ?? [];
  footprints.set(field, known);
  return (known[strategy] ??= footprintIn(barriersOf(field), sensor));
}

export function placedBox({ center: { x, y }, box }: Footprint): Box {
  return { minX: x + box.minX, minY: y + box.minY, maxX: x + box.maxX, maxY: y + box.maxY };
}

export function disksMeet(a: Disk, b: Disk): boolean {
  return (a.center.x - b.center.x) ** 2 + (a.center.y - b.center.y) ** 2 < (a.radius + b.radius) ** 2;
}

/** Where an agent stands: its position, or else the one centre that all its strategies share. */
function placeOfAgent({ agents, strategies }: Field, agent: number): Point | undefined {
  const { position, strategies: own } = agents[agent];
  if (position) return position;
  const centers = own.map((strategy) => sensorOf(strategies[strategy])?.center);
  return centers.every((center) => center && isSamePoint(center, centers[0])) ? centers.at(0) : undefined;
}

export function agentPlacesOf(field: Field): readonly (Point | undefined)[] {
  const places = agentPlaces.get(field) ?? field.agents.map((_, agent) => placeOfAgent(field, agent));
  agentPlaces.set(field, places);
  return places;
}

/** All that a fitted map shows. */
export const mapBox = lastAnswer((field: Field): Box => {
  const points = [...extremes(field)];
  if (points.length === 0) return EMPTY_MAP;
  const box = boxAround(points);
  const isPoint = box.minX === box.maxX && box.minY === box.maxY;
  return isPoint ? { minX: box.minX - 1, minY: box.minY - 1, maxX: box.maxX + 1, maxY: box.maxY + 1 } : box;
});

function* extremes(field: Field): Generator<Point> {
  const { region, image, walls = [], obstacles = [], zones = [] } = field;
  // An image has margins, so a region is the better frame.
  const frame = region?.vertices ?? image?.corners;
  yield* frame ?? [];
  for (const wall of walls) yield* wall.points;
  for (const area of [...obstacles, ...zones]) yield* area.vertices;
  for (const { position } of [...field.targets, ...field.agents]) {
    if (position) yield position;
  }
  // On a plan, most of a sensor's reach lies behind walls.
  const showsReach = !frame || !hasPlan(field);
  for (const strategy of field.strategies) {
    const sensor = sensorOf(strategy);
    if (!sensor) continue;
    const reach = showsReach ? sensor.radius : 0;
    yield { x: sensor.center.x - reach, y: sensor.center.y - reach };
    yield { x: sensor.center.x + reach, y: sensor.center.y + reach };
  }
}
