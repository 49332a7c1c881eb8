import { InputError } from '../../model/errors.js';
import type { Network } from '../../model/network.js';
import { csvLines } from './csv.js';
import { dotLines } from './dot.js';
import type { ExportFormat } from './formats.js';
import { geojsonLines } from './geojson.js';
import { graphmlLines } from './graphml.js';
import { kmlLines } from './kml.js';

/** A short file can state a vast export: a clique repeats its agents' names for every link. */
const LARGEST_EXPORT_MIB = 96;

const WRITERS: Readonly<Record<ExportFormat, (network: Network) => Iterable<string>>> = {
  dot: dotLines,
  graphml: graphmlLines,
  csv: csvLines,
  geojson: geojsonLines,
  kml: kmlLines,
};

/** DOT and GraphML hold the agents and links; CSV holds the greedy picks; GeoJSON and KML add the plan. */
export function exportNetwork(network: Network, format: ExportFormat): string {
  const lines: string[] = [];
  let length = 0;
  for (const line of WRITERS[format](network)) {
    length += line.length + 1;
    if (length > LARGEST_EXPORT_MIB * 1024 * 1024) {
      throw new InputError('limit', `The export would be over the limit of ${LARGEST_EXPORT_MIB} MiB.`);
    }
    lines.push(line);
  }
  lines.push('');
  return lines.join('\n');
}
