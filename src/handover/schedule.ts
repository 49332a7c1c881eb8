import { projectionAround } from '../geometry/projection.js';
import type { Dag } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { isTwoWay, protocolOf } from '../model/protocol.js';
import { unitOf } from '../model/units.js';
import { messageLossOf } from '../radio/message-loss.js';
import { formatRate } from '../radio/wording.js';
import { sizesOf } from '../shapes/sensor.js';
import { zoneFinder, type Device } from './devices.js';

export type ScheduleCell = number | string | readonly string[] | undefined;

export interface ScheduleColumn {
  readonly title: string;
  /** The decimals that an installer can use, if they do not depend on the plan's size. */
  readonly decimals?: number;
  cellOf(device: Device): ScheduleCell;
}

/** The columns of the installer's schedule, for the CSV file and the report alike. */
export function scheduleColumns(field: Field, dag: Dag): ScheduleColumn[] {
  const unit = unitOf(field);
  const length = (title: string, cellOf: ScheduleColumn['cellOf']): ScheduleColumn => ({
    title: unit ? `${title} (${unit})` : title,
    cellOf,
  });
  const degrees = (title: string, cellOf: ScheduleColumn['cellOf']): ScheduleColumn => ({
    title,
    decimals: 1,
    cellOf,
  });
  const projection = field.origin && projectionAround(field.origin);
  const onEarth = (['longitude', 'latitude'] as const).map((title): ScheduleColumn => ({
    title,
    decimals: 7,
    cellOf: ({ position }) => position && projection?.toEarth(position)[title],
  }));
  return [
    { title: 'number', decimals: 0, cellOf: ({ number }) => number },
    { title: 'device', cellOf: ({ name }) => name },
    { title: 'view', cellOf: ({ strategy }) => (strategy?.fixed ? '(fixed)' : strategy?.name) },
    length('x', ({ position }) => position?.x),
    length('y', ({ position }) => position?.y),
    ...(projection ? onEarth : []),
    degrees('facing', ({ facing }) => onCompass(facing)),
    degrees('bearing', ({ bearing }) => onCompass(bearing)),
    degrees('angle', ({ sensor }) => sensor && (sizesOf(sensor).angle ?? 360)),
    length('range', ({ sensor }) => sensor?.radius),
    { title: 'zone', cellOf: zoneFinder(field) },
    ...neighborColumns(field, dag),
  ];
}

/** Each neighbor is named with the share of messages lost in that direction, in a file where any can be. */
function neighborColumns(field: Field, dag: Dag): ScheduleColumn[] {
  const loss = messageLossOf(field);
  const goesBack = isTwoWay(protocolOf(field));
  const named = (other: number, rate: number): string =>
    field.agents[other].name + (loss.isPossible ? ` (${formatRate(rate)} lost)` : '');
  const hears = (agent: number): string[] => [
    ...dag.sees[agent].map((earlier) => named(earlier, loss.along(earlier, agent))),
    ...(goesBack ? dag.seenBy[agent] : []).map((later) => named(later, loss.against(agent, later))),
  ];
  const tells = (agent: number): string[] => [
    ...(goesBack ? dag.sees[agent] : []).map((earlier) => named(earlier, loss.against(earlier, agent))),
    ...dag.seenBy[agent].map((later) => named(later, loss.along(agent, later))),
  ];
  return [
    { title: 'hears', cellOf: ({ agent }) => (agent === undefined ? [] : hears(agent)) },
    { title: 'tells', cellOf: ({ agent }) => (agent === undefined ? [] : tells(agent)) },
  ];
}

function onCompass(bearing: number | undefined): number | undefined {
  return bearing === undefined ? undefined : Number((((bearing % 360) + 360) % 360).toFixed(9));
}
