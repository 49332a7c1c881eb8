import { devicesOf, type Device } from '../../handover/devices.js';
import { choosePicks, type OtherPicks } from '../../handover/picks.js';
import { InputError } from '../../model/errors.js';
import type { Network } from '../../model/network.js';
import { csvLines } from './csv.js';
import { dotLines } from './dot.js';
import { dxfLines } from './dxf.js';
import type { ExportFormat } from './formats.js';
import { geojsonLines } from './geojson.js';
import { graphmlLines } from './graphml.js';
import { kmlLines } from './kml.js';
import { namedPicks } from './picks.js';
import { scheduleLines } from './schedule.js';

/** A short file can state a vast export: a clique repeats its agents' names for every link. */
const LARGEST_EXPORT_MIB = 96;

const WRITERS: Readonly<Record<ExportFormat, (network: Network, other?: OtherPicks) => Iterable<string>>> = {
  dot: dotLines,
  graphml: graphmlLines,
  csv: (network, other) => csvLines(network, namedPicks(network, other)),
  geojson: (network, other) => geojsonLines(network, namedPicks(network, other)),
  kml: (network, other) => kmlLines(network, namedPicks(network, other)),
  schedule: (network, other) => scheduleLines(network, devicesFor(network, other)),
  dxf: (network, other) => dxfLines(network, devicesFor(network, other)),
};

/** The picks are those of the file's protocol, unless others are given. */
export function exportNetwork(network: Network, format: ExportFormat, other?: OtherPicks): string {
  const lines: string[] = [];
  let length = 0;
  for (const line of WRITERS[format](network, other)) {
    length += line.length + 1;
    if (length > LARGEST_EXPORT_MIB * 1024 * 1024) {
      throw new InputError('limit', `The export would be over the limit of ${LARGEST_EXPORT_MIB} MiB.`);
    }
    lines.push(line);
  }
  lines.push('');
  return lines.join('\n');
}

function devicesFor(network: Network, other?: OtherPicks): Device[] {
  return devicesOf(network, choosePicks(network, other).picks);
}
