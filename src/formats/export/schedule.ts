import type { Device } from '../../handover/devices.js';
import { scheduleColumns } from '../../handover/schedule.js';
import { InputError } from '../../model/errors.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Network } from '../../model/network.js';
import { csvLine } from '../table/csv-line.js';

/** Without it, Excel reads the names in the computer's old code page. */
const BYTE_ORDER_MARK = '\uFEFF';

export function* scheduleLines(network: Network, devices: readonly Device[]): Iterable<string> {
  if (devices.length === 0) {
    throw new InputError('empty', 'The file has no agents, so there is nothing to install.');
  }
  const columns = scheduleColumns(network, dagOfNetwork(network));
  const named = [...network.agents, ...network.strategies, ...(network.zones ?? [])];
  const isAscii = named.every(({ name = '' }) => /^[ -~]*$/.test(name));
  yield (isAscii ? '' : BYTE_ORDER_MARK) + csvLine(columns.map(({ title }) => title));
  for (const device of devices) {
    const cells = columns.map((column) => column.cellOf(device));
    yield csvLine(cells.map((cell) => (typeof cell === 'object' ? cell.join('; ') : cell)));
  }
}
