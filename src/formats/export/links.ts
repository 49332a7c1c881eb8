import { linksOf } from '../../model/dag.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Network } from '../../model/network.js';
import { MessageLoss } from '../../radio/message-loss.js';

/** Each link with its chance of failing, if the file gives it one. */
export function* linksWithRates(network: Network): Iterable<{ from: number; to: number; rate?: number }> {
  const loss = new MessageLoss(network);
  for (const [from, to] of linksOf(dagOfNetwork(network))) {
    const rate = loss.along(from, to);
    yield { from, to, rate: rate > 0 || loss.sourceOf(from, to) !== 'usual' ? rate : undefined };
  }
}
