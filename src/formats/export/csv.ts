import type { Network } from '../../model/network.js';
import { csvLine } from '../csv-line.js';
import { projectionAround } from '../projection.js';
import { greedyPicks } from './picks.js';

const HEADER = ['agent', 'strategy', 'seenGain', 'trueGain', 'x', 'y', 'radius'];

export function* csvLines(network: Network): Iterable<string> {
  const projection = network.origin && projectionAround(network.origin);
  yield csvLine(projection ? [...HEADER, 'longitude', 'latitude'] : HEADER);

  for (const { agent, strategy, seenGain, trueGain } of greedyPicks(network)) {
    const disk = strategy?.kind === 'disk' ? strategy : undefined;
    const cells = [
      agent.name,
      strategy?.name,
      seenGain,
      trueGain,
      disk?.center.x,
      disk?.center.y,
      disk?.radius,
    ];
    const place = disk && projection?.toEarth(disk.center);
    yield csvLine(projection ? [...cells, place?.longitude, place?.latitude] : cells);
  }
}
