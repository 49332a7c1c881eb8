import { linksOf } from '../../model/dag.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Network } from '../../model/network.js';

/** Each link with its chance of failing: its own, or else that of `fail links`. */
export function* linksWithRates(network: Network): Iterable<{ from: number; to: number; rate?: number }> {
  const size = network.agents.length;
  const rates = new Map(network.linkFailures?.map(({ from, to, rate }) => [from * size + to, rate]));
  const usual = network.uncertainty?.linkFailure || undefined;
  for (const [from, to] of linksOf(dagOfNetwork(network))) {
    yield { from, to, rate: rates.get(from * size + to) ?? usual };
  }
}
