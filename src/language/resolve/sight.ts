import { type Barriers, barriersOf } from '../../geometry/barriers.js';
import { bearingOf, degreesApart, unitAlong } from '../../geometry/bearings.js';
import { type Outline, outlineOf } from '../../geometry/outline.js';
import type { Outlook } from '../../geometry/outlook.js';
import { distance } from '../../geometry/points.js';
import { distanceToSide, nearestOnSide, type Side } from '../../geometry/sides.js';
import { showName } from '../../model/names.js';
import type { Field, Sensor } from '../../model/network.js';
import { OBJECTIVE_TRAITS } from '../../model/objective-kinds.js';
import { areaSeenBy, type Device, devicesOf, seesAnything, sidesLookedTo } from '../../shapes/devices.js';
import { headingOf } from '../../shapes/sensor.js';
import { isSensor } from '../../shapes/table.js';
import type { Problems, Subject } from '../diagnostics.js';
import type { Scope } from './scope.js';

/** Up to this share of its radius inside an obstacle, a sensor was meant to hang on it. */
const JUST_INSIDE = 0.05;
/** Up to this share of its radius and of a wall's length from that wall, a sensor was meant to hang on it. */
const JUST_BEHIND = 1e-3;
/** A view is next to nothing below this share of the view from across the wall. */
const NEXT_TO_NOTHING = 0.01;

interface Fault {
  readonly code: 'sees-nothing' | 'sees-both-sides';
  /** What follows the name in the message. */
  readonly predicate: string;
  readonly subject: Subject;
}

/** Warns of sensors that do not hang where, or as, they were meant to. */
export function checkSight(field: Field, scope: Scope, problems: Problems): void {
  if (problems.hasErrors || !field.strategies.some(isSensor)) return;
  const barriers = barriersOf(field);
  if (barriers.isOpen) return;
  const inspector = new Inspector(field, barriers);
  for (const device of devicesOf(field)) {
    const fault = inspector.faultOf(device);
    if (!fault) continue;
    const { kind, name } =
      device.carrier === undefined ? scope.strategies[device.strategies[0]] : scope.agents[device.carrier];
    problems.warning(
      fault.code,
      name,
      `The ${kind} ${showName(name.text)} ${fault.predicate}`,
      fault.subject,
    );
  }
}

/** Whether a sensor that is off the ground gets a warning. One deep in an obstacle may be parked there. */
export function isMeantToSee(
  barriers: Barriers,
  { center, radius }: Pick<Device, 'center' | 'radius'>,
): boolean {
  return (
    barriers.obstacleAt(center) === undefined ||
    barriers.nearestGround(center, JUST_INSIDE * radius) !== undefined
  );
}

class Inspector {
  /** Present if only the ground inside it counts. */
  private readonly region?: Outline;

  constructor(
    { region, objective }: Field,
    private readonly barriers: Barriers,
  ) {
    if (region && OBJECTIVE_TRAITS[objective].scoresGround) this.region = outlineOf(region.vertices);
  }

  faultOf(device: Device): Fault | undefined {
    const outlook = this.barriers.outlookOf(device);
    if (outlook.openings.length === 0) return this.offTheGround(device, outlook);
    if (outlook.mounts.length === 0) return this.behindAWall(device);
    return this.turnedAway(device) ?? this.onBothSides(device, outlook);
  }

  private offTheGround(device: Device, { mounts }: Outlook): Fault | undefined {
    if (!isMeantToSee(this.barriers, device)) return undefined;
    const isInObstacle = mounts.length > 0 || this.barriers.isInRegion(device.center);
    const place = isInObstacle ? 'inside an obstacle' : 'outside the walled region';
    const subject = { kind: 'enclosed-sensor', strategy: device.strategies[0] } as const;
    return { code: 'sees-nothing', predicate: `stands ${place}, so it sees nothing.`, subject };
  }

  private behindAWall(device: Device): Fault | undefined {
    const { center, radius, strategies } = device;
    const near = this.barriers
      .sidesNear(center, JUST_BEHIND * radius)
      .filter((side) => distanceToSide(side, center) <= JUST_BEHIND * distance(side.from, side.to));
    const wall = near.find((side) => this.hidesItsView(side, device));
    if (!wall) return undefined;
    const predicate = 'stands just behind a wall, so it sees nothing of the side that it looks to.';
    return {
      code: 'sees-nothing',
      predicate,
      subject: { kind: 'enclosed-sensor', strategy: strategies[0], wall },
    };
  }

  private hidesItsView(wall: Side, { center, sensors }: Device): boolean {
    const onWall = nearestOnSide(wall, center);
    const across = { x: 2 * onWall.x - center.x, y: 2 * onWall.y - center.y };
    if (!this.barriers.isGround(across)) return false;
    if (this.region?.contains(center) === false) return this.region.contains(across);

    const pointsAtWall = (bearing?: number): boolean =>
      bearing !== undefined && degreesApart(bearing, bearingOf(center, onWall)) < 90;
    if (sensors.every(({ facing }) => pointsAtWall(facing))) return true;
    if (!sensors.every((sensor) => pointsAtWall(headingOf(sensor)))) return false;
    const moved = sensors.map((sensor) => ({ ...sensor, center: across }));
    return areaSeenBy(this.barriers, sensors) < NEXT_TO_NOTHING * areaSeenBy(this.barriers, moved);
  }

  /** It hangs on a side, and all its views point into that. */
  private turnedAway({ sensors, strategies }: Device): Fault | undefined {
    const { barriers } = this;
    const sees = (sensor: Sensor): boolean =>
      barriers.outlookOf(sensor).isOpenAlong(unitAlong(headingOf(sensor) ?? sensor.facing ?? 0)) ||
      seesAnything(barriers, sensor);
    if (sensors.some(sees)) return undefined;
    const facings = barriers
      .outlookOf(sensors[0])
      .facings.filter((facing) => sensors.some((sensor) => seesAnything(barriers, { ...sensor, facing })));
    const subject = { kind: 'sides', strategy: strategies[0], facings } as const;
    return {
      code: 'sees-nothing',
      predicate: 'looks into the wall that it hangs on, so it sees nothing.',
      subject,
    };
  }

  private onBothSides({ sensors, strategies }: Device, { facings: all }: Outlook): Fault | undefined {
    const { barriers } = this;
    if (all.length < 2) return undefined;
    // A facing along the wall chooses no side.
    const undecided = sensors.filter(
      (sensor) => sensor.facing === undefined || barriers.outlookOf(sensor).openings.length > 1,
    );
    if (undecided.length === 0) return undefined;
    const outlook = barriers.outlookOf(undecided[0]);
    const facings = sidesLookedTo(barriers, undecided).filter((facing) =>
      outlook.isOpenAlong(unitAlong(facing)),
    );
    if (facings.length < 2) return undefined;
    const advice =
      undecided[0].facing === undefined
        ? "Say with 'facing' which side it is on."
        : 'Its facing runs along the wall.';
    const subject = { kind: 'sides', strategy: strategies[0], facings } as const;
    return {
      code: 'sees-both-sides',
      predicate: `hangs on a wall, and sees to both sides of it. ${advice}`,
      subject,
    };
  }
}
