import { noPicks } from '../../handover/picks.js';
import type { Network } from '../../model/network.js';
import { sensorOf } from '../../shapes/table.js';
import { csvLine } from '../table/csv-line.js';
import { projectionAround } from '../../geometry/projection.js';
import { DETAILS, detailsOf, type NamedPick } from './picks.js';

const HEADER = ['agent', 'strategy', 'seenGain', 'trueGain', 'x', 'y', 'radius'];

export function* csvLines(network: Network, picks: readonly NamedPick[]): Iterable<string> {
  if (picks.length === 0) throw noPicks();
  const projection = network.origin && projectionAround(network.origin);
  const details = picks.map(({ strategy }) => (strategy ? detailsOf(strategy, network) : {}));
  const detailed = DETAILS.filter((name) => details.some((row) => row[name] !== undefined));
  yield csvLine([...HEADER, ...(projection ? ['longitude', 'latitude'] : []), ...detailed]);

  for (const [index, { agent, strategy, seenGain, trueGain }] of picks.entries()) {
    const sensor = strategy && sensorOf(strategy);
    const place = sensor && projection?.toEarth(sensor.center);
    yield csvLine([
      ...[agent, strategy?.name, seenGain, trueGain, sensor?.center.x, sensor?.center.y, sensor?.radius],
      ...(projection ? [place?.longitude, place?.latitude] : []),
      ...detailed.map((name) => details[index][name]),
    ]);
  }
}
