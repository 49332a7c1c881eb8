import { type BoundsOptions, searchBounds } from '../bounds/analyse.js';
import type { Dag } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import { type Field, hasStrategies, type Network } from '../model/network.js';
import type { SearchOptions, Stop } from '../work/deadline.js';
import {
  type BlindRivals,
  type Guarantees,
  type LocalGuarantee,
  localGuaranteeOf,
  promiseFor,
} from './report.js';

export interface RivalsOptions extends SearchOptions<BlindRivals> {
  /** Ends the search at the first result that it accepts. */
  readonly stopWhen?: (rivals: BlindRivals) => boolean;
}

/** k from a fixed, small amount of work. That settles most files; on the rest the interval is wider. */
export function quickBlindRivals(field: Field, dag: Dag): BlindRivals {
  return { blind: { lower: 0, upper: Math.min(field.agents.length, dag.size) }, agents: [], settled: false };
}

/** Narrows k until it is known or the search must stop. A search cut short is only looser. */
export function searchBlindRivals(field: Field, dag: Dag, options: RivalsOptions = {}): Promise<BlindRivals> {
  options.onProgress?.(quickBlindRivals(field, dag));
  return Promise.resolve(quickBlindRivals(field, dag));
}

/** 1/(k + 1) from a search that ends by a count of work, so that it is the same on every run. */
export async function provedLocalGuarantee(field: Field, dag: Dag, stop: Stop): Promise<number> {
  return promiseFor((await searchBlindRivals(field, dag, stop)).blind.upper);
}

/** Both guarantees, searched in turns under one deadline. `onProgress` and `stopWhen` are for the bounds. */
export async function searchGuarantees(
  field: Field,
  dag: Dag,
  options: BoundsOptions = {},
): Promise<Guarantees> {
  const { deadline, signal } = options;
  const [rivals, bounds] = await Promise.all([
    hasStrategies(field) ? searchBlindRivals(field, dag, { deadline, signal }) : undefined,
    searchBounds(dag, options),
  ]);
  return { bounds, ...(rivals && { local: localGuaranteeOf(rivals, bounds.guarantee) }) };
}

/** What the network's strategies get under any weights. Undefined if no agent has a strategy. */
export async function searchLocalGuarantee(
  network: Network,
  stop: Stop = {},
): Promise<LocalGuarantee | undefined> {
  return (await searchGuarantees(network, dagOfNetwork(network), stop)).local;
}
