import { type Barriers, barriersOf } from '../geometry/barriers.js';
import type { Outlook } from '../geometry/outlook.js';
import type { Agent, Field, Point, Sensor, Strategy } from '../model/network.js';
import { type Device, devicesOf, sidesLookedTo } from '../shapes/devices.js';
import { shapeOf } from '../shapes/table.js';
import type { Draws } from './draws.js';

/** A device whose every draw is blocked stays where it is. */
const MOST_ATTEMPTS = 32;

interface HungDevice extends Device {
  /** One for each facing among its sensors. It moves only where all of them allow. */
  readonly outlooks: readonly Outlook[];
}

/** Whether a trial's objective can differ from the file's. */
export function variesWorld({ uncertainty = {} }: Field): boolean {
  const { position, bearing, radius, weight } = uncertainty;
  return [position, bearing, radius, weight].some((deviation = 0) => deviation > 0);
}

/** Draws the worlds that a file's `vary` lines allow. */
export class Variation {
  private readonly devices: HungDevice[];
  private readonly barriers: Barriers;

  constructor(private readonly field: Field) {
    this.barriers = barriersOf(field);
    this.devices = devicesOf(field).map((device) => this.hang(device));
  }

  draw(draws: Draws): Field {
    return { ...this.field, ...this.drawSensors(draws), ...this.drawWeights(draws) };
  }

  private drawSensors(draws: Draws): { strategies: Strategy[]; agents: Agent[] } {
    const { bearing = 0, radius = 0 } = this.field.uncertainty ?? {};
    const strategies = [...this.field.strategies];
    const agents = [...this.field.agents];
    this.devices.forEach((device, index) => {
      const center = this.drawCenter(device, draws, index);
      const turn = bearing > 0 ? bearing * draws.normal('bearing', index) : 0;
      const factor = draws.factor('radius', index, radius);
      device.sensors.forEach((sensor, at) => {
        strategies[device.strategies[at]] = shapeOf(sensor).varied(sensor, { center, turn, factor });
      });
      if (device.carrier !== undefined) {
        agents[device.carrier] = { ...agents[device.carrier], position: center };
      }
    });
    return { strategies, agents };
  }

  /** Rejection sampling: a normal step, given that the device can see where it ends. */
  private drawCenter({ center: from, outlooks }: HungDevice, draws: Draws, device: number): Point {
    const deviation = this.field.uncertainty?.position ?? 0;
    for (let attempt = 0; deviation > 0 && attempt < MOST_ATTEMPTS; attempt++) {
      const to = {
        x: from.x + deviation * draws.normal('x', device, attempt),
        y: from.y + deviation * draws.normal('y', device, attempt),
      };
      if (!outlooks.some((outlook) => this.barriers.blocksMove(outlook, to))) return to;
    }
    return from;
  }

  /** Sensors that look to only one side of their wall get that as their facing, so that they stay there. */
  private hang(device: Device): HungDevice {
    const { barriers, field } = this;
    const { position = 0, bearing = 0 } = field.uncertainty ?? {};
    if (barriers.isOpen || position + bearing === 0) return { ...device, outlooks: [] };
    const sides = device.sensors.every(({ facing }) => facing !== undefined)
      ? []
      : sidesLookedTo(barriers, device.sensors);
    const withSide = (sensor: Sensor): Sensor => ({ ...sensor, facing: sensor.facing ?? sides[0] });
    const sensors = sides.length === 1 ? device.sensors.map(withSide) : device.sensors;
    const facings = new Set(sensors.map(({ facing }) => facing));
    const outlooks = [...facings].map((facing) => barriers.outlookOf({ ...device, facing }));
    return { ...device, sensors, outlooks };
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
        weight: zone.unweighted ? 1 : zone.weight * draws.factor('zoneWeight', index, deviation),
      })),
    };
  }
}
