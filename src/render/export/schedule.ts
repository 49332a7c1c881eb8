import { devicesOf, type Device } from '../../handover/devices.js';
import { scheduleColumns, type ScheduleCell, type ScheduleColumn } from '../../handover/schedule.js';
import { runTitleOf } from '../../model/protocol.js';
import { formatCoverage } from '../../model/units.js';
import { formatList } from '../../text/lists.js';
import { formatInteger } from '../../text/numbers.js';
import { type Child, element } from '../drawing/markup.js';
import { frameOf } from '../frame.js';
import { mapBox } from '../map/places.js';
import type { Scene, View } from '../scene.js';
import { renderDevicePlan } from './device-plan.js';

const MOST_DEVICES = 1000;
const MOST_NEIGHBORS = 12;
/** Lengths are given to this many digits of the plan's size: to the centimetre in a building. */
const LENGTH_DIGITS = 4;

/** What an installer needs: the plan with numbered devices, and a row for each. Nothing if none has a place. */
export function renderSchedule(scene: Scene, view: View): Child {
  const { field, dag } = scene;
  const { picks, value } = frameOf(scene, view);
  const all = devicesOf(field, picks);
  if (!all.some(({ position }) => position)) return undefined;
  const devices = all.slice(0, MOST_DEVICES);
  const covers = scene.coverage
    ? `${view.picks?.title ?? runTitleOf(field)}: ${formatCoverage(value, field)}. `
    : '';
  const north = field.origin ? 'north' : 'the top of the plan';
  const rest = `These are the first ${formatInteger(devices.length)} of ${formatInteger(all.length)} devices. The schedule as CSV lists all.`;
  return [
    element(
      'p',
      {},
      `${covers}Bearings are in degrees, clockwise from ${north}. A device on a wall hangs on the side that it is facing.`,
    ),
    all.length > devices.length && element('p', { class: 'muted' }, rest),
    renderDevicePlan(scene, devices),
    renderTable(scheduleColumns(field, dag), devices, lengthDecimals(scene)),
  ];
}

function lengthDecimals({ field }: Scene): number {
  const { minX, minY, maxX, maxY } = mapBox(field);
  const digits = Math.ceil(Math.log10(Math.max(maxX - minX, maxY - minY)));
  return Math.min(12, Math.max(field.origin ? 1 : 0, LENGTH_DIGITS - digits));
}

/** Columns in which no device has a value are left out. */
function renderTable(
  columns: readonly ScheduleColumn[],
  devices: readonly Device[],
  decimalsOfLengths: number,
): Child {
  const filled = columns
    .map(({ title, decimals = decimalsOfLengths, cellOf }) => {
      const cells = devices.map(cellOf);
      const look = cells.some((cell) => typeof cell === 'number') && 'number';
      return { title, look, texts: cells.map((cell) => textOf(cell, decimals)) };
    })
    .filter(({ texts }) => texts.some(Boolean));
  const headings = filled.map(({ title, look }) => element('th', { scope: 'col', class: look }, title));
  const rows = devices.map((_, row) =>
    element(
      'tr',
      {},
      filled.map(({ texts, look }) => element('td', { class: look }, texts[row])),
    ),
  );
  return element(
    'table',
    { class: 'schedule' },
    element('thead', {}, element('tr', {}, headings)),
    element('tbody', {}, rows),
  );
}

function textOf(cell: ScheduleCell, decimals: number): string {
  if (typeof cell === 'number') return String(Number(cell.toFixed(decimals)));
  return typeof cell === 'object' ? formatList(cell, MOST_NEIGHBORS) : (cell ?? '');
}
