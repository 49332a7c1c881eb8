import type { PrivateZones } from '../coverage/private-zones.js';
import { type Barriers, barriersOf } from '../geometry/barriers.js';
import { bearingOf, degreesApart, FULL_TURN, unitAlong } from '../geometry/bearings.js';
import type { Box } from '../geometry/box-tree.js';
import { areaOf } from '../geometry/footprint.js';
import { boxAround, Outline } from '../geometry/outline.js';
import { distance, isSamePoint } from '../geometry/points.js';
import { BoxIndex, distanceToSide, type Side, squareAround, toleranceOf } from '../geometry/sides.js';
import { InputError } from '../model/errors.js';
import type { Field, Point } from '../model/network.js';
import { OBJECTIVE_TRAITS } from '../model/objective-kinds.js';
import { footprintIn, headingOf } from '../shapes/sensor.js';
import { sensorOf } from '../shapes/table.js';
import { cornersOf, type Mount, MountFinder, pointAlong } from './mounts.js';
import type { MountKind } from './request.js';
import { type Candidate, type Supply, typicalOf } from './supply.js';
import { bearingsAt, canTurn, type Optics, sensorOn, tidyBearing } from './views.js';

/** The gap between neighboring mounts, as a share of the width of a typical view. */
const SPACING = { narrowest: 1 / 12, widest: 1 / 5 };
/** The gap between neighboring bearings, as a share of the angle, and its limits in degrees. */
const TURN = { share: 1 / 4, least: 3, most: 30 };
/** Within those gaps, it aims at the usual number of candidates. Past the most, the gaps grow wider still. */
const CANDIDATES = { usual: 3000, most: 30_000 };
const MOST_TARGETS_IN_ALL_VIEWS = 2_000_000;
const PROBES = 50;
/** A mount with less than this share of the typical view lies in the cavity of a wall, or in a closet. */
const CRAMPED = 0.02;
/** Of mounts that lie close together and face one way, so many are compared, and a corner has this edge. */
const CROWD = { compared: 6, cornerBonus: 1.25 };
const MOUNTS_AIMED = 4;

/** Sensors of one kind on the plan's walls, in its corners, or anywhere. */
export class MountedSupply implements Supply {
  readonly candidates: readonly Candidate[];
  readonly typicalArea: number;
  readonly largestArea: number;
  readonly isComplete: boolean;
  private readonly barriers: Barriers;
  private readonly region?: Outline;
  private readonly finder: MountFinder;
  private readonly corners: BoxIndex<Point>;
  private readonly turnStep: number;
  private readonly spacing: number;
  /** How far a whole step slides a sensor. */
  private readonly stride: number;

  constructor(
    field: Field,
    readonly optics: Optics,
    private readonly kind: MountKind,
    private readonly privateZones: PrivateZones,
  ) {
    const { radius, angle = FULL_TURN } = optics;
    this.barriers = barriersOf(field);
    this.region = field.region && new Outline(field.region.vertices);
    const extent = extentOf(field);
    const middle = { x: (extent.minX + extent.maxX) / 2, y: (extent.minY + extent.maxY) / 2 };
    const diagonal = Math.hypot(extent.maxX - extent.minX, extent.maxY - extent.minY);
    const sides = this.barriers.sidesNear(middle, diagonal / 2 + radius);
    if (sides.length === 0 && kind !== 'anywhere') throw noMounts(this.barriers);

    this.isComplete = kind === 'corners' && !canTurn(optics);
    this.largestArea = (Math.PI * radius * radius * angle) / FULL_TURN;
    this.turnStep = Math.min(TURN.most, Math.max(TURN.least, TURN.share * angle));
    this.typicalArea = Math.min(this.probeArea(sides) || this.largestArea, diagonal ** 2 / 4 || Infinity);
    const width = Math.sqrt(this.typicalArea);
    this.finder = new MountFinder(this.barriers, radius, width);
    this.corners = new BoxIndex(cornersOf(sides), (corner) => squareAround(corner, 0));

    const targetsInView = field.targets.length * Math.min(1, (2 * this.typicalArea) / diagonal ** 2 || 1);
    const most = Math.min(CANDIDATES.most, MOST_TARGETS_IN_ALL_VIEWS / targetsInView);
    const viewsAllRound = canTurn(optics) ? FULL_TURN / this.turnStep : 2;
    const length = sides.reduce((sum, { from, to }) => sum + distance(from, to), 0);
    const spacingBy = (gapFor: (candidates: number) => number): number => {
      const usual = Math.min(SPACING.widest * width, gapFor(CANDIDATES.usual));
      return Math.max(SPACING.narrowest * width, usual, gapFor(most));
    };
    this.spacing = spacingBy((candidates) => (length * viewsAllRound) / candidates);
    this.stride = Math.max(this.spacing, SPACING.widest * width);
    const openSpacing = spacingBy((candidates) => diagonal * Math.sqrt(viewsAllRound / candidates));

    const inCorners = this.corners.items.flatMap((corner) => this.finder.at(corner));
    const onWalls = (): Mount[] => sides.flatMap((side) => this.finder.along(side, this.spacing));
    const mounts = kind === 'corners' ? inCorners : this.thinned([...inCorners, ...onWalls()]);
    const inTheOpen = kind === 'anywhere' ? this.finder.across(extent, openSpacing) : [];
    this.candidates = [...mounts, ...inTheOpen].flatMap((mount) =>
      this.viewsFrom(mount, bearingsAt(mount, optics, this.turnStep)),
    );
  }

  /** Those of these views that see no zone that must stay unseen. */
  viewsFrom(mount: Mount, bearings: readonly number[]): Candidate[] {
    if (mount.facing === undefined && this.region && !this.region.contains(mount.at)) return [];
    return bearings
      .map((bearing) => ({ strategy: sensorOn(mount, this.optics, bearing), mount }))
      .filter(({ strategy }) => this.privateZones.seenBy(strategy).length === 0);
  }

  aimedAt(point: Point): Candidate[] {
    if (this.isComplete) return [];
    const { angle = 0 } = this.optics;
    // With the point at the edge of the view, the rest of it may miss a zone that must stay unseen.
    const offsets = canTurn(this.optics) ? [0, -0.45 * angle, 0.45 * angle] : [0];
    return this.mountsThatSee(point).flatMap((mount) =>
      this.viewsFrom(
        mount,
        offsets.map((offset) => tidyBearing(bearingOf(mount.at, point) + offset)),
      ),
    );
  }

  variantsOf({ strategy, mount }: Candidate, step: number): Candidate[] {
    const sensor = sensorOf(strategy);
    if (!mount || !sensor) return [];
    const bearing = headingOf(sensor) ?? 0;
    const turns = canTurn(this.optics) ? [-step * this.turnStep, step * this.turnStep] : [];
    const turned = turns.map((turn) => tidyBearing(bearing + turn));
    const slid = this.slid(mount, step * this.stride).filter(({ at }) => !isSamePoint(at, mount.at));
    return [
      ...this.viewsFrom(mount, turned),
      ...slid.flatMap((other) => this.viewsFrom(other, [bearing, ...turned])),
    ];
  }

  private slid({ at, facing }: Mount, length: number): Mount[] {
    if (this.kind === 'corners') return [];
    const toward = (bearing: number): Point => {
      const { x, y } = unitAlong(bearing);
      return { x: at.x + length * x, y: at.y + length * y };
    };
    const free =
      this.kind === 'anywhere' ? [0, 90, 180, 270].flatMap((one) => this.finder.near(toward(one))) : [];
    if (facing === undefined) return free;

    const tolerance = toleranceOf({ center: at, radius: this.optics.radius });
    const along = this.barriers.sidesNear(at, tolerance).flatMap((side) =>
      [side.from, side.to].flatMap((end) => {
        const mounts = isSamePoint(end, at) ? [] : this.finder.on(side, toward(bearingOf(at, end)));
        return mounts.filter((mount) => degreesApart(mount.facing ?? facing, facing) < 90);
      }),
    );
    return [...along, ...free];
  }

  /** The nearest point of all walls is always in sight, so on walls this finds a mount if there is any. */
  private mountsThatSee(point: Point): Mount[] {
    const { barriers, finder, kind } = this;
    const { radius } = this.optics;
    const sees = ({ at, facing }: Mount): boolean =>
      distance(at, point) <= radius && barriers.sightFrom({ center: at, radius, facing }).sees(point);
    const nearestFirst = <Item>(items: Item[], distanceOf: (item: Item) => number): Item[] =>
      items.sort((a, b) => distanceOf(a) - distanceOf(b));

    if (kind === 'corners') {
      const corners = nearestFirst(this.corners.search(squareAround(point, radius)), (one) =>
        distance(one, point),
      );
      return corners.flatMap((corner) => finder.at(corner).filter(sees)).slice(0, MOUNTS_AIMED);
    }
    const sides = nearestFirst(barriers.sidesNear(point, radius), (side) => distanceToSide(side, point));
    const onWalls = sides.slice(0, MOUNTS_AIMED).flatMap((side) => finder.on(side, point));
    const beside = { x: point.x, y: point.y - Math.min(radius, this.spacing) / 2 };
    return [
      ...onWalls,
      ...(kind === 'anywhere' ? [beside, point].flatMap((one) => finder.near(one)) : []),
    ].filter(sees);
  }

  /** A drawing has many more corners than places that differ. Of each crowd, the one with the widest view stays. */
  private thinned(mounts: readonly Mount[]): Mount[] {
    const crowds = new Map<string, Mount[]>();
    const cellOf = (value: number): number => Math.floor((2 * value) / this.spacing);
    for (const mount of mounts) {
      const key = [cellOf(mount.at.x), cellOf(mount.at.y), Math.round((mount.facing ?? 0) / 45) % 8].join();
      const crowd = crowds.get(key) ?? [];
      if (crowd.length < CROWD.compared) crowds.set(key, [...crowd, mount]);
    }
    return [...crowds.values()].flatMap((crowd) => {
      const areas = crowd.map(
        (mount) => this.areaAround(mount) * (mount.width === 180 ? 1 : CROWD.cornerBonus),
      );
      const largest = Math.max(...areas);
      return largest > CRAMPED * this.typicalArea ? crowd[areas.indexOf(largest)] : [];
    });
  }

  /** The typical area of the views straight out from the middles of some sides. */
  private probeArea(sides: readonly Side[]): number {
    const finder = new MountFinder(this.barriers, this.optics.radius, this.optics.radius);
    const stride = Math.ceil(sides.length / PROBES);
    const mounts = sides.flatMap((side, index) =>
      index % stride === 0 ? finder.at(pointAlong(side, 0.5)) : [],
    );
    const sensors = mounts.map((mount) => sensorOn(mount, this.optics, mount.facing));
    return typicalOf(sensors.map((sensor) => areaOf(footprintIn(this.barriers, sensor))));
  }

  private areaAround(mount: Mount): number {
    return areaOf(footprintIn(this.barriers, sensorOn(mount, { radius: this.optics.radius })));
  }
}

/** The box around all that there is to see. */
function extentOf({ objective, region, targets }: Field): Box {
  const positions = targets.flatMap(({ position }) => position ?? []);
  const points = OBJECTIVE_TRAITS[objective].scoresGround ? (region?.vertices ?? []) : positions;
  if (points.length > 0) return boxAround(points);
  throw new InputError(
    'no-position',
    "No target has a position, so no sensor can see one. Give them 'at (x, y)'.",
  );
}

function noMounts(barriers: Barriers): InputError {
  const problem = barriers.isOpen
    ? "The plan has no wall to mount a sensor on. Draw walls, make the region 'walled',"
    : 'No wall lies within the radius of what is to be covered. Give a larger radius,';
  return new InputError('no-mounts', `${problem} or let the mount be 'anywhere'.`);
}
