import { printNetwork } from '../../language/print/network.js';
import { linksOf } from '../../model/dag.js';
import { InputError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { dagOfNetwork } from '../../model/linked.js';
import type { Network } from '../../model/network.js';
import { listedTargetsOf } from '../../shapes/table.js';
import { cleanName } from './names.js';

/** Prints a network that was imported or generated, or refuses if the file would be too large to open. */
export function printWithinLimits(network: Network, header: string[]): string {
  enforceOutputSize(referenceLength(network));
  try {
    return printNetwork(network, { header: header.map(cleanName) });
  } catch (error) {
    // The printer's own words would blame the file that was read.
    throw error instanceof InputError && error.code === 'limit' ? tooLarge() : error;
  }
}

export function enforceOutputSize(bytes: number): void {
  if (bytes > LIMITS.bytes) throw tooLarge();
}

function tooLarge(): InputError {
  return new InputError('limit', `The result would be over the limit of ${LIMITS.bytes / 1024 / 1024} MiB.`);
}

/** A name is printed at each mention, so long ones can fill the heap before the text can be measured. */
function referenceLength(network: Network): number {
  const { agents, strategies, targets } = network;
  let length = 0;
  for (const [, to] of linksOf(dagOfNetwork(network))) length += agents[to].name.length;
  for (const agent of agents) {
    for (const strategy of agent.strategies) length += strategies[strategy].name.length;
  }
  for (const strategy of strategies) {
    for (const target of listedTargetsOf(strategy)?.targets ?? []) length += targets[target].name.length;
  }
  return length;
}
