import { Outline } from '../geometry/outline.js';
import { TOLERANCE } from '../geometry/sides.js';
import { type Barriers, barriersOf } from '../geometry/barriers.js';
import type { Agent, Field, Point, Strategy } from '../model/network.js';
import { sensorOf, shapeOf } from '../shapes/table.js';
import type { Draws } from './draws.js';

/** A device whose every draw is blocked stays where it is. */
const MOST_ATTEMPTS = 32;

/** Strategies that vary together: those of one agent that share a centre, or a shared one alone. */
interface Device {
  readonly center: Point;
  readonly strategies: number[];
  /** The agent that stands at the centre, and so moves with it. */
  readonly carrier?: number;
}

/** Whether a trial's objective can differ from the file's. */
export function variesWorld({ uncertainty = {} }: Field): boolean {
  const { position, bearing, radius, weight } = uncertainty;
  return [position, bearing, radius, weight].some((deviation = 0) => deviation > 0);
}

/** Draws the worlds that a file's `vary` lines allow. */
export class Variation {
  private readonly devices: Device[];
  private readonly barriers: Barriers;
  private readonly walledRegion?: Outline;

  constructor(private readonly field: Field) {
    this.barriers = barriersOf(field);
    this.walledRegion = field.region?.walled ? new Outline(field.region.vertices) : undefined;
    this.devices = devicesOf(field);
  }

  draw(draws: Draws): Field {
    return { ...this.field, ...this.drawSensors(draws), ...this.drawWeights(draws) };
  }

  private drawSensors(draws: Draws): { strategies: Strategy[]; agents: Agent[] } {
    const { bearing = 0, radius = 0 } = this.field.uncertainty ?? {};
    const strategies = [...this.field.strategies];
    const agents = [...this.field.agents];
    this.devices.forEach((device, index) => {
      const center = this.drawCenter(device.center, draws, index);
      const turn = bearing > 0 ? bearing * draws.normal('bearing', index) : 0;
      const factor = draws.factor('radius', index, radius);
      for (const member of device.strategies) {
        const sensor = sensorOf(strategies[member])!;
        strategies[member] = shapeOf(sensor).varied(sensor, { center, turn, factor });
      }
      if (device.carrier !== undefined) {
        agents[device.carrier] = { ...agents[device.carrier], position: center };
      }
    });
    return { strategies, agents };
  }

  /** Rejection sampling: a normal step, given that it passes no wall and ends in no obstacle. */
  private drawCenter(from: Point, draws: Draws, device: number): Point {
    const deviation = this.field.uncertainty?.position ?? 0;
    for (let attempt = 0; deviation > 0 && attempt < MOST_ATTEMPTS; attempt++) {
      const to = {
        x: from.x + deviation * draws.normal('x', device, attempt),
        y: from.y + deviation * draws.normal('y', device, attempt),
      };
      if (this.mayMove(from, to)) return to;
    }
    return from;
  }

  /** A device that hangs on the wall of the region may leave it, but only inwards. */
  private mayMove(from: Point, to: Point): boolean {
    const { barriers, walledRegion } = this;
    if (barriers.isOpen) return true;
    if (barriers.blocksMove(from, to)) return false;
    if (!walledRegion || walledRegion.contains(to)) return true;
    return barriers.sidesNear(from, TOLERANCE * Math.hypot(to.x, to.y)).length === 0;
  }

  private drawWeights(draws: Draws): Partial<Field> {
    const { targets, zones, uncertainty } = this.field;
    const deviation = uncertainty?.weight ?? 0;
    if (deviation === 0) return {};
    return {
      targets: targets.map((target, index) => ({
        ...target,
        weight: target.weight * draws.factor('targetWeight', index, deviation),
      })),
      zones: zones?.map((zone, index) => ({
        ...zone,
        weight: zone.weight && zone.weight * draws.factor('zoneWeight', index, deviation),
      })),
    };
  }
}

function devicesOf({ agents, strategies }: Field): Device[] {
  const owners = new Map<number, number>();
  agents.forEach((agent, index) => {
    for (const strategy of agent.strategies) if (!strategies[strategy].shared) owners.set(strategy, index);
  });

  const devices = new Map<string, Device>();
  strategies.forEach((strategy, index) => {
    const center = sensorOf(strategy)?.center;
    if (!center) return;
    const owner = owners.get(index);
    const key = owner === undefined ? `${index}` : `${owner} ${center.x} ${center.y}`;
    const known = devices.get(key);
    if (known) return void known.strategies.push(index);
    const position = owner === undefined ? undefined : agents[owner].position;
    const isCarried = position?.x === center.x && position.y === center.y;
    devices.set(key, { center, strategies: [index], carrier: isCarried ? owner : undefined });
  });
  return [...devices.values()];
}
