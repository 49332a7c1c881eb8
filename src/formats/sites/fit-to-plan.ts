import { boxAround } from '../../geometry/outline.js';
import { nearestOnSide } from '../../geometry/sides.js';
import { Barriers } from '../../geometry/barriers.js';
import type { Point } from '../../model/network.js';
import { formatCount, formatValue } from '../../text/numbers.js';
import { excerpts } from '../common/names.js';
import type { Plan } from '../plan/build-plan.js';
import type { ImportReport } from '../common/report.js';
import type { Remedy } from '../common/source.js';
import type { PlacedSite } from './team.js';

const EXPORT_ROUNDING = 0.003;

/** Moves sites out of obstacles where it may, and names those that stay inside. */
export function snapped(
  sites: readonly PlacedSite[],
  plan: Plan,
  distance: number | undefined,
  report: ImportReport,
): readonly PlacedSite[] {
  if (!plan.obstacles?.length) return sites;
  const ground = new Barriers(plan);
  const moves: number[] = [];
  const inside: string[] = [];
  const placed = sites.map((site) => {
    if (ground.obstacleAt(site.center) === undefined) return site;
    const center = distance === undefined ? undefined : ground.nearestGround(site.center, distance);
    if (center) moves.push(Math.hypot(center.x - site.center.x, center.y - site.center.y));
    else inside.push(site.name);
    return center ? { ...site, center } : site;
  });

  if (moves.length > 0) {
    const longest = formatValue(
      moves.reduce((a, b) => Math.max(a, b)),
      'up',
    );
    report.note(
      `Moved ${formatCount(moves.length, 'site')} to the edge of an obstacle, by ${longest} at most.`,
    );
  }
  if (inside.length > 0) {
    const purpose =
      distance === undefined ? 'give how far a site may be moved to the edge' : 'allow a longer move';
    const count = formatCount(
      inside.length,
      'site lies inside an obstacle and sees',
      'sites lie inside obstacles and see',
    );
    report.warn(
      `${count} nothing: ${excerpts(inside.slice(0, 3))}${inside.length > 3 ? ', among others' : ''}.`,
      { option: 'snap', purpose },
    );
  }
  return placed;
}

/** An export rounds to the millimetre, which takes a camera off the wall that it hung on. */
export function backOnWalls(sites: readonly PlacedSite[], plan: Plan): PlacedSite[] {
  const ground = new Barriers(plan);
  return sites.map((site) => {
    const [side] = ground.sidesNear(site.center, EXPORT_ROUNDING);
    return side ? { ...site, center: nearestOnSide(side, site.center) } : site;
  });
}

/** Sites and a plan that lie far apart are most likely in different units or systems. */
export function warnIfApart(
  sites: readonly PlacedSite[],
  plan: Plan,
  remedy: Remedy | undefined,
  report: ImportReport,
): void {
  const corners: Point[] = [
    ...(plan.walls ?? []).map((wall) => wall.points),
    ...(plan.obstacles ?? []).map((obstacle) => obstacle.vertices),
    plan.region?.vertices ?? [],
  ].flat();
  if (corners.length === 0) return;
  const { minX, minY, maxX, maxY } = boxAround(corners);
  const size = Math.max(maxX - minX, maxY - minY);
  const gapOf = ({ x, y }: Point): number =>
    Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));
  if (sites.every(({ center, radius }) => gapOf(center) > Math.min(radius, 10 * size))) {
    report.warn('The sites lie far from the plan. The two may be in different units or systems.', remedy);
  }
}
