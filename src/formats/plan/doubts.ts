import { boxAround } from '../../geometry/outline.js';
import type { Disk, Field, Point } from '../../model/network.js';
import type { ImportReport } from '../common/report.js';
import type { Remedy } from '../common/source.js';
import { spreadOf } from '../places/system.js';

type Plan = Pick<Field, 'walls' | 'obstacles' | 'region'>;

/** Sites are doubted if they, with all their reach, fill less than this share of the plan's width. */
const HUDDLED = 1 / 10;

export const ENCLOSE_REMEDY: Remedy = {
  option: 'enclose',
  purpose: 'take the region from the walls, closing doors and windows up to that wide, such as 3m',
  otherwise: { option: 'region', purpose: 'give its outline' },
};

export function warnIfNoRegion({ walls, region }: Plan, report: ImportReport): void {
  if (region || !walls?.length) return;
  report.warn(
    'The plan has no region, so what is seen through its doors and windows counts too.',
    ENCLOSE_REMEDY,
  );
}

/** Sites and a plan that do not match in place or in size are most likely in different units or systems. */
export function warnOfMisfit(
  sites: readonly Disk[],
  plan: Plan,
  isDrawing: boolean,
  remedy: Remedy | undefined,
  report: ImportReport,
): void {
  const misfit = misfitOf(sites, plan, isDrawing);
  if (misfit) report.warn(`${misfit} The two may be in different units or systems.`, remedy);
}

function misfitOf(
  sites: readonly Disk[],
  { walls = [], obstacles = [], region }: Plan,
  isDrawing: boolean,
): string | undefined {
  const corners = [
    ...walls.map(({ points }) => points),
    ...obstacles.map(({ vertices }) => vertices),
    region?.vertices ?? [],
  ].flat();
  if (corners.length === 0) return undefined;
  const { minX, minY, maxX, maxY } = boxAround(corners);
  const size = Math.max(maxX - minX, maxY - minY);
  const gapOf = ({ x, y }: Point): number =>
    Math.hypot(Math.max(minX - x, 0, x - maxX), Math.max(minY - y, 0, y - maxY));
  if (sites.every(({ center, radius }) => gapOf(center) > Math.min(radius, 10 * size))) {
    return 'The sites lie far from the plan.';
  }
  if (!isDrawing) return undefined;

  const outside = sites.filter(({ center }) => gapOf(center) > size / 10);
  if (outside.length >= sites.length / 2) return 'Half of the sites or more lie well outside the plan.';
  const reach = sites.reduce(
    (most, { radius }) => Math.max(most, radius),
    spreadOf(sites.map(({ center }) => center)),
  );
  return reach < HUDDLED * size && sites.length > 1 ? 'The sites fill only a speck of the plan.' : undefined;
}
