import { Barriers } from '../../geometry/barriers.js';
import { distance } from '../../geometry/points.js';
import { nearestOnSide } from '../../geometry/sides.js';
import { formatCount } from '../../text/numbers.js';
import { excerpt } from '../common/names.js';
import { formatList } from '../../text/lists.js';
import type { ImportReport } from '../common/report.js';
import type { Remedy } from '../common/source.js';
import type { Plan } from '../plan/build-plan.js';
import { USUAL_THICKNESS, type Scale } from '../plan/scale.js';
import { Floor } from './floor.js';
import type { PlacedSite } from './team.js';

const EXPORT_ROUNDING = 0.003;
const MOST_NAMED = 4;

/** How a site can be misplaced, in the singular and the plural. */
const FAULTS = {
  obstacle: ['site lies inside an obstacle and sees nothing', 'sites lie inside obstacles and see nothing'],
  wall: ['site lies inside a wall and sees almost nothing', 'sites lie inside walls and see almost nothing'],
  outside: ['site lies outside the walls of the region', 'sites lie outside the walls of the region'],
  behind: ['camera looks at a wall from just behind it', 'cameras look at a wall from just behind it'],
  bothSides: ['site is on a wall and sees to both sides', 'sites are on a wall and see to both sides'],
} as const;

type Fault = keyof typeof FAULTS;

export interface Fitting {
  readonly scale: Scale;
  /** How far a site may be moved. */
  readonly snap?: number;
  readonly thickness?: number;
}

/** Hangs misplaced sites on the nearest face where it may, gives those on walls their side, and names the rest. */
export function fittedToPlan(
  sites: readonly PlacedSite[],
  plan: Plan,
  fitting: Fitting,
  report: ImportReport,
): readonly PlacedSite[] {
  const { scale, snap, thickness = USUAL_THICKNESS * scale.metre } = fitting;
  const floor = new Floor(plan, thickness);
  if (floor.barriers.isOpen) return sites;

  const faults: { fault: Fault; name: string }[] = [];
  const moves: number[] = [];
  const fitted = sites.map((site) => {
    const misplaced = floor.faultOf(site);
    const moved = misplaced && snap !== undefined ? floor.onNearestFace(site, snap) : undefined;
    if (moved) moves.push(distance(site.center, moved.center));
    const { facing, isTwoSided } = floor.sideOf(moved ?? site);
    const fault = (moved ? undefined : misplaced) ?? (isTwoSided ? 'bothSides' : undefined);
    if (fault) faults.push({ fault, name: site.name });
    return { ...(moved ?? site), facing };
  });

  if (moves.length > 0) {
    const longest = scale.length(moves.reduce((a, b) => Math.max(a, b)));
    report.note(
      `Moved ${formatCount(moves.length, 'site')} to the face of a wall or an obstacle, by ${longest} at most.`,
    );
  }
  for (const fault of new Set(faults.map((found) => found.fault))) {
    const names = faults.filter((found) => found.fault === fault).map(({ name }) => name);
    const [singular, plural] = FAULTS[fault];
    const message = `${formatCount(names.length, singular, plural)}: ${formatList(names.map(excerpt), MOST_NAMED)}.`;
    report.warn(message, remedyFor(fault, sites, snap));
  }
  return fitted;
}

function remedyFor(fault: Fault, sites: readonly PlacedSite[], snap: number | undefined): Remedy | undefined {
  if (fault !== 'bothSides') {
    return {
      option: 'snap',
      purpose: snap === undefined ? 'give how far a site may be moved to a face' : 'allow a longer move',
    };
  }
  const lacksDirections = sites.every(({ views }) => views?.[0].isAssumed);
  return lacksDirections
    ? { option: 'direction', purpose: 'name a column that says where each looks' }
    : undefined;
}

/** An export rounds to the millimetre, which takes a camera off the wall that it hung on. */
export function backOnWalls(sites: readonly PlacedSite[], plan: Plan): PlacedSite[] {
  const barriers = new Barriers(plan);
  return sites.map((site) => {
    const [side] = barriers.sidesNear(site.center, EXPORT_ROUNDING);
    return side ? { ...site, center: nearestOnSide(side, site.center) } : site;
  });
}
