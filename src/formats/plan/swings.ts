import { boxAround } from '../../geometry/outline.js';
import { distance } from '../../geometry/points.js';
import { BoxIndex, distanceToSide, squareAround } from '../../geometry/sides.js';
import type { Point } from '../../model/network.js';
import { Tally, type ImportReport } from '../common/report.js';
import type { Arc, Feature } from '../features/features.js';
import { cornersOf } from '../features/shapes.js';

/** The width of a door's leaf, in metres. */
const [NARROWEST, WIDEST] = [0.4, 1.6];
/** A leaf lies this near the arc's radius, as a share of that radius. */
const LEAF_THICKNESS = 0.12;

interface Drawn {
  readonly feature: Feature;
  readonly corners: readonly Point[];
}

/** A door is drawn as its leaf, from the hinge outwards, and the arc that the leaf's edge follows. Neither is a wall. */
export function withoutSwings(
  features: readonly Feature[],
  metre: number,
  report: ImportReport,
): readonly Feature[] {
  const arcs = features.filter(({ arc }) => arc && isDoorSized(arc, metre));
  if (arcs.length === 0) return features;
  const drawn = features.flatMap((feature) =>
    feature.shapes ? [{ feature, corners: cornersOf(feature.shapes) }] : [],
  );
  const index = new BoxIndex(drawn, ({ corners }) => boxAround(corners));

  const doors = new Tally();
  const parts = new Set<Feature>();
  for (const swing of arcs) {
    const leaves = leavesOf(swing, index);
    if (leaves.length === 0) continue;
    doors.add(swing.line);
    for (const part of [swing, ...leaves]) parts.add(part);
  }
  for (const note of doors.notes('Left out', 'door swing with its leaf', 'door swings with their leaves')) {
    report.warn(note, { option: 'keepSwings', purpose: 'read them as walls' });
  }
  return features.filter((feature) => !parts.has(feature));
}

function isDoorSized({ center, points }: Arc, metre: number): boolean {
  const [first, last] = [points[0], points[points.length - 1]];
  const radius = distance(center, first);
  return radius >= NARROWEST * metre && radius <= WIDEST * metre && distance(first, last) > radius / 5;
}

/** What lies along the radius to either end of the arc, if it spans that radius. It may be part of the arc's polyline. */
function leavesOf(swing: Feature, index: BoxIndex<Drawn>): Feature[] {
  if (!swing.arc) return [];
  const { center, points } = swing.arc;
  const radius = distance(center, points[0]);
  const reach = LEAF_THICKNESS * radius;
  const radii = [points[0], points[points.length - 1]].map((to) => ({ from: center, to }));
  const isOnArc = (corner: Point): boolean => points.some((point) => distance(point, corner) <= reach);
  const isOnRadius = (corner: Point): boolean => radii.some((side) => distanceToSide(side, corner) <= reach);

  const nearby = index
    .search(squareAround(center, radius + reach))
    .filter(({ feature }) => feature.layer === swing.layer);
  const own = nearby.find(({ feature }) => feature === swing)?.corners ?? [];
  if (!own.every((corner) => isOnArc(corner) || isOnRadius(corner))) return [];
  const isNear = (corners: readonly Point[], point: Point): boolean =>
    corners.some((corner) => distance(corner, point) <= reach);

  const leaves = radii.flatMap((side) => {
    const along = nearby.filter(({ corners }) =>
      corners.every((corner) => distanceToSide(side, corner) <= reach),
    );
    return along.some(({ corners }) => isNear(corners, center) && isNear(corners, side.to)) ? along : [];
  });
  return [...leaves.map(({ feature }) => feature), ...(isNear(own, center) ? [swing] : [])];
}
