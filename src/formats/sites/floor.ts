import { Barriers } from '../../geometry/barriers.js';
import { unitAlong } from '../../geometry/bearings.js';
import { Outline } from '../../geometry/outline.js';
import { distance } from '../../geometry/points.js';
import { nearestOnSide } from '../../geometry/sides.js';
import type { Plan } from '../plan/build-plan.js';
import { isBetweenFaces, linesBeside } from '../plan/faces.js';
import type { PlacedSite } from './team.js';

/** As shares of a wall's thickness: a step off a face, and how far behind a wall a camera may be meant to hang on it. */
const [STEP, JUST_BEHIND] = [1e-4, 1 / 5];

export type Misplacement = 'obstacle' | 'wall' | 'outside' | 'behind';

/** A direction that the file gave, and that was not assumed. */
function aimOf({ facing, views = [] }: PlacedSite): number | undefined {
  return facing ?? views.find(({ isAssumed }) => !isAssumed)?.bearing;
}

/** Where sensors can stand in a plan. */
export class Floor {
  readonly barriers: Barriers;
  private readonly region?: Outline;
  private readonly regionSides: Barriers;

  constructor(
    private readonly plan: Plan,
    private readonly thickness: number,
  ) {
    const { region } = plan;
    this.barriers = new Barriers(plan);
    this.region = region && new Outline(region.vertices);
    this.regionSides = new Barriers({ region: region && { ...region, walled: true } });
  }

  faultOf(site: PlacedSite): Misplacement | undefined {
    const { barriers, thickness } = this;
    const { center } = site;
    if (this.facingsAt(site).length > 0) return undefined;
    if (barriers.obstacleAt(center) !== undefined) return 'obstacle';
    if (isBetweenFaces(barriers, center, thickness)) return 'wall';
    if (this.isShutOut(site)) return 'outside';
    return this.looksAtWall(site) ? 'behind' : undefined;
  }

  /** Of two faces of one wall, a camera goes to the one that it looks away from. */
  onNearestFace(site: PlacedSite, reach: number): PlacedSite | undefined {
    const moveOf = ({ center }: PlacedSite): number => distance(site.center, center);
    const choices = this.barriers
      .sidesNear(site.center, reach)
      .map((side) => ({ ...site, center: nearestOnSide(side, site.center) }))
      .filter((moved) => this.facingsAt(moved).length > 0)
      .sort((a, b) => moveOf(a) - moveOf(b));
    const isAimedWell = (moved: PlacedSite): boolean =>
      moveOf(moved) <= moveOf(choices[0]) + this.thickness && this.aimedFacing(moved) !== undefined;
    const best = choices.find(isAimedWell) ?? choices.at(0);
    return best && { ...best, facing: this.aimedFacing(best) ?? this.onlyFacing(best) };
  }

  /** A site on the line of a wall takes the side that it looks to, or else the only side that has floor. */
  sideOf(site: PlacedSite): { facing?: number; isTwoSided?: boolean } {
    if (site.facing !== undefined || this.barriers.outlookOf(site).facings.length < 2) {
      return { facing: site.facing };
    }
    const facing = this.aimedFacing(site) ?? this.onlyFacing(site);
    return { facing, isTwoSided: facing === undefined && this.facingsAt(site).length > 1 };
  }

  /** The sides of a site on a barrier that have floor. Empty for a site in the open. */
  private facingsAt({ center, radius }: PlacedSite): number[] {
    const { barriers, thickness } = this;
    return barriers.outlookOf({ center, radius }).facings.filter((facing) => {
      const { x, y } = unitAlong(facing);
      const ahead = { x: center.x + STEP * thickness * x, y: center.y + STEP * thickness * y };
      const isOutside =
        this.region?.contains(ahead) === false && this.regionSides.sidesNear(ahead, thickness).length > 0;
      return !isOutside && !isBetweenFaces(barriers, ahead, thickness);
    });
  }

  private onlyFacing(site: PlacedSite): number | undefined {
    const facings = this.facingsAt(site);
    return facings.length === 1 ? facings[0] : undefined;
  }

  /** Nothing if the site looks along its wall, or to a side without floor. */
  private aimedFacing(site: PlacedSite): number | undefined {
    const aim = aimOf(site);
    if (aim === undefined) return undefined;
    const outlook = this.barriers.outlookOf({ center: site.center, radius: site.radius });
    const [left, right] = [aim - 1, aim + 1].map((bearing) => outlook.facingToward(bearing));
    return left === right ? this.facingsAt(site).find((facing) => facing === left) : undefined;
  }

  /** Outside a region whose sides let sight through, only a site beside a wall is in doubt. */
  private isShutOut({ center, radius }: PlacedSite): boolean {
    if (!this.region) return false;
    const isOnEdge = this.regionSides.outlookOf({ center, radius }).mounts.length > 0;
    if (this.region.contains(center) && !isOnEdge) return false;
    if (this.plan.region?.walled) return true;
    const reach = isOnEdge ? STEP * this.thickness : this.thickness;
    return [this.regionSides, this.barriers].every((sides) => sides.sidesNear(center, reach).length > 0);
  }

  private looksAtWall(site: PlacedSite): boolean {
    const { center } = site;
    const aim = aimOf(site);
    if (aim === undefined) return false;
    const ahead = unitAlong(aim);
    return linesBeside(this.barriers, center, JUST_BEHIND * this.thickness).some((line) => {
      const foot = nearestOnSide(line, center);
      return (foot.x - center.x) * ahead.x + (foot.y - center.y) * ahead.y > distance(center, foot) / 2;
    });
  }
}
