import { Barriers } from '../geometry/barriers.js';
import { areaOf } from '../geometry/footprint.js';
import { isSamePoint } from '../geometry/points.js';
import { toleranceOf } from '../geometry/sides.js';
import { lastAnswer } from '../model/last-answer.js';
import type { Field, Point, Sensor } from '../model/network.js';
import { footprintIn } from './sensor.js';
import { isSensor } from './table.js';

/** Rounding leaves slivers of a view along a wall. They are narrower than this many tolerances. */
const LEAST_WIDTH = 10;

/** The sensors of one agent that share a centre, or a shared sensor alone. They hang and move together. */
export interface Device {
  readonly center: Point;
  /** The largest of its sensors'. */
  radius: number;
  readonly strategies: number[];
  readonly sensors: Sensor[];
  /** The agent that stands at the centre, and so moves with it. */
  readonly carrier?: number;
}

export const devicesOf = lastAnswer(({ agents, strategies }: Field): readonly Device[] => {
  const owners = new Map<number, number>();
  agents.forEach((agent, index) => {
    for (const strategy of agent.strategies) if (!strategies[strategy].shared) owners.set(strategy, index);
  });

  const devices = new Map<string, Device>();
  strategies.forEach((sensor, index) => {
    if (!isSensor(sensor)) return;
    const { center, radius } = sensor;
    const owner = owners.get(index);
    const key = owner === undefined ? `${index}` : `${owner} ${center.x} ${center.y}`;
    const carrier = owner !== undefined && isSamePoint(center, agents[owner].position) ? owner : undefined;
    const device = devices.get(key) ?? { center, radius, strategies: [], sensors: [], carrier };
    device.radius = Math.max(device.radius, radius);
    device.strategies.push(index);
    device.sensors.push(sensor);
    devices.set(key, device);
  });
  return [...devices.values()];
});

/** Undefined if the strategy has no place. */
export function deviceWith(field: Field, strategy: number): Device | undefined {
  return devicesOf(field).find(({ strategies }) => strategies.includes(strategy));
}

/**
 * For sensors at one centre where walls part the ground, a facing for each side to which one of them looks.
 * Empty where there is no side to choose.
 */
export function sidesLookedTo(barriers: Barriers, sensors: readonly Sensor[]): number[] {
  const radius = sensors.reduce((most, sensor) => Math.max(most, sensor.radius), 0);
  const outlook = barriers.outlookOf({ center: sensors[0].center, radius });
  const { facings, mounts } = outlook;
  if (facings.length < 2) return [];
  const mountsAlone = new Barriers({ walls: mounts.map(({ from, to }) => ({ points: [from, to] })) });
  return facings.filter((facing) =>
    sensors.some((sensor) => seesAnything(mountsAlone, { ...sensor, facing })),
  );
}

/** Ground that several of them see counts for each. */
export function areaSeenBy(barriers: Barriers, sensors: readonly Sensor[]): number {
  return sensors.reduce((sum, sensor) => sum + areaOf(footprintIn(barriers, sensor)), 0);
}

export function seesAnything(barriers: Barriers, sensor: Sensor): boolean {
  return areaSeenBy(barriers, [sensor]) > LEAST_WIDTH * toleranceOf(sensor) * sensor.radius;
}
