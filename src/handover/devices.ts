import { Outline } from '../geometry/outline.js';
import type { Field, Point, Sensor, Strategy } from '../model/network.js';
import { headingOf, isWholeDisk } from '../shapes/sensor.js';
import { sensorOf } from '../shapes/table.js';

/** An agent with its pick, or a fixed strategy: one thing to install. */
export interface Device {
  /** From 1, in the order of the file, so that it is the same whichever picks are shown. */
  readonly number: number;
  readonly name: string;
  /** Absent for a fixed strategy. */
  readonly agent?: number;
  readonly strategy?: Strategy;
  readonly sensor?: Sensor;
  readonly position?: Point;
  readonly facing?: number;
  /** Absent unless it looks one way. */
  readonly bearing?: number;
}

/** Of a zone's size. A device on a wall between two zones is in the one that lies this far in front of it. */
const STEP_OFF_WALL = 1e-6;

export function devicesOf({ agents, strategies }: Field, picks: readonly (number | null)[]): Device[] {
  const deviceWith = (
    strategy: Strategy | undefined,
    own: Omit<Device, 'number'>,
  ): Omit<Device, 'number'> => {
    const sensor = strategy && sensorOf(strategy);
    if (!sensor) return { ...own, strategy };
    const bearing = isWholeDisk(sensor) ? undefined : headingOf(sensor);
    return { ...own, strategy, sensor, position: sensor.center, facing: sensor.facing, bearing };
  };
  const ofAgents = agents.map(({ name, position, facing }, agent) => {
    const pick = picks[agent];
    return deviceWith(pick === null ? undefined : strategies[pick], { name, agent, position, facing });
  });
  const fixed = strategies.filter((one) => one.fixed).map((one) => deviceWith(one, { name: one.name }));
  return [...ofAgents, ...fixed].map((device, index) => ({ ...device, number: index + 1 }));
}

/** Gives the names of the zones in which a device stands. */
export function zoneFinder({ zones = [] }: Field): (device: Device) => string[] {
  const named = zones.flatMap(({ name, vertices }) =>
    name === undefined ? [] : { name, outline: new Outline(vertices) },
  );
  return ({ position, facing, bearing }) => {
    if (!position) return [];
    const side = facing ?? bearing;
    // A bearing may run along the wall. With none, the device is in all zones that meet at it.
    const bearings = side === undefined ? [45, 135, 225, 315] : [side - 1, side + 1];
    const holds = (outline: Outline): boolean => {
      const { minX, minY, maxX, maxY } = outline.box;
      const step = STEP_OFF_WALL * Math.max(maxX - minX, maxY - minY);
      return bearings.some((toward) => outline.contains(pointAlong(position, toward, step)));
    };
    return named.filter(({ outline }) => holds(outline)).map(({ name }) => name);
  };
}

export function pointAlong({ x, y }: Point, bearing: number, distance: number): Point {
  const radians = (bearing * Math.PI) / 180;
  return { x: x + distance * Math.sin(radians), y: y + distance * Math.cos(radians) };
}
