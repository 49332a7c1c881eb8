import { barriersOf } from '../geometry/barriers.js';
import { Outline } from '../geometry/outline.js';
import { type PackedFootprint, packFootprint } from '../geometry/packed-footprint.js';
import { boxesMeet, squareAround } from '../geometry/sides.js';
import type { Field, Point, Strategy } from '../model/network.js';
import { Ground } from '../objective/area/ground.js';
import { PieceSweep } from '../objective/area/piece-sweep.js';
import { footprintIn } from '../shapes/sensor.js';
import type { TargetList } from '../shapes/shape.js';
import { listedTargetsOf, rimStrengthOf, sensorOf, strengthOf } from '../shapes/table.js';
import type { Glimpse } from './results.js';
import { targetsIn } from './targets.js';

/** Edges that coincide leave slivers below this share of the square on a zone's longer side. */
const SLIVER = 1e-11;

interface PrivateZone {
  readonly zone: number;
  readonly outline: Outline;
  readonly targets: ReadonlySet<number>;
}

/** The zones that must stay unseen. Their ground counts outside the region too, as a neighbor's garden does. */
export class PrivateZones {
  private readonly zones: readonly PrivateZone[];
  private readonly sweep: PieceSweep;

  constructor(private readonly field: Field) {
    const { coverageRequirements = [], zones = [] } = field;
    const wanted = coverageRequirements.flatMap((one) => (one.kind === 'unseen' ? one.zone : []));
    this.zones = Array.from(new Set(wanted), (zone) => ({
      zone,
      outline: new Outline(zones[zone].vertices),
      targets: new Set(targetsIn(field, zones[zone])),
    }));
    this.sweep = new PieceSweep(new Ground({ ...field, region: undefined, zones: undefined }));
  }

  /** What the strategy sees of each of these zones, if anything. */
  seenBy(strategy: Strategy): Glimpse[] {
    if (this.zones.length === 0) return [];
    const listed = listedTargetsOf(strategy);
    return listed ? this.targetsAmong(strategy, listed) : this.groundSeenBy(strategy);
  }

  private targetsAmong(strategy: Strategy, listed: TargetList): Glimpse[] {
    const covered = listed.targets.filter((_, at) => (listed.strengths?.[at] ?? strengthOf(strategy)) > 0);
    return this.zones
      .map(({ zone, targets }) => ({ zone, targets: covered.filter((target) => targets.has(target)) }))
      .filter(({ targets }) => targets.length > 0);
  }

  private groundSeenBy(strategy: Strategy): Glimpse[] {
    const sensor = sensorOf(strategy);
    if (!sensor || Math.max(strengthOf(strategy), rimStrengthOf(strategy)) === 0) return [];
    const near = this.zones.filter(({ outline }) =>
      boxesMeet(outline.box, squareAround(sensor.center, sensor.radius)),
    );
    if (near.length === 0) return [];
    const footprint = packFootprint(footprintIn(barriersOf(this.field), sensor));
    return near.flatMap(({ zone, outline }) => {
      const overlap = this.overlapOf(footprint, outline);
      return overlap ? { zone, ...overlap } : [];
    });
  }

  private overlapOf(footprint: PackedFootprint, outline: Outline): { area: number; at: Point } | undefined {
    const { sweep } = this;
    const { center, box } = footprint;
    const zone = outline.box;
    const window = {
      minX: Math.max(box.minX, zone.minX - center.x),
      minY: Math.max(box.minY, zone.minY - center.y),
      maxX: Math.min(box.maxX, zone.maxX - center.x),
      maxY: Math.min(box.maxY, zone.maxY - center.y),
    };
    if (window.minX >= window.maxX || window.minY >= window.maxY) return undefined;

    let [area, largest, at] = [0, 0, center];
    sweep.startWithin(footprint, window);
    sweep.addOutline(0, outline);
    sweep.visitAll((owners, pieceArea) => {
      if (owners.length === 0) return;
      area += pieceArea;
      if (pieceArea > largest) [largest, at] = [pieceArea, sweep.pointInPiece()];
    });
    const size = Math.min(footprint.radius, Math.max(zone.maxX - zone.minX, zone.maxY - zone.minY));
    const rounding = 4 * Number.EPSILON * (Math.abs(center.x) + Math.abs(center.y));
    return area > size * (SLIVER * size + rounding) ? { area, at } : undefined;
  }
}
