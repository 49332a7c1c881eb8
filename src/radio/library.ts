import { badArgument, isIndex } from '../model/arguments.js';
import type { Dag, Link } from '../model/dag.js';
import { dagOfNetwork, fieldOf } from '../model/linked.js';
import type { Network } from '../model/network.js';
import { checkNetwork } from '../shapes/check-network.js';
import { MessageLoss, workingDag } from './message-loss.js';

/** A function that gives the chance that a link would lose its pick, whether or not the network has that link. */
export function lossRatesOf(network: Network): (...link: Link) => number {
  checkNetwork(network);
  const loss = new MessageLoss(fieldOf(network));
  const size = network.agents.length;
  return (from, to) => {
    if (isIndex(from, size) && isIndex(to, size)) return loss.along(from, to);
    throw badArgument('A link', `a pair of agents' numbers below ${size}`, [from, to]);
  };
}

/** The network's links without those that always fail: what to give to the searches for bounds. */
export function workingLinksOf(network: Network): Dag {
  checkNetwork(network);
  // A copy, as a caller may change the network between calls.
  return workingDag(fieldOf(network), dagOfNetwork(network));
}
