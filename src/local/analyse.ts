import { type BoundsOptions, PROGRESS_INTERVAL_MS, searchBounds } from '../bounds/analyse.js';
import { promiseIsFinal } from '../bounds/final.js';
import type { Dag } from '../model/dag.js';
import { dagOfNetwork } from '../model/linked.js';
import { type Field, hasStrategies, type Network } from '../model/network.js';
import { workingDag } from '../radio/message-loss.js';
import { checkNetwork } from '../shapes/check-network.js';
import { checkOptions, type SearchOptions, type Stop } from '../work/deadline.js';
import { drive } from '../work/drive.js';
import { STEPS_PER_SECOND, until, within } from '../work/steps.js';
import { BlindSearch } from './blind-search.js';
import { describePromises, type Promises, promisesOf } from './promises.js';
import { type BlindRivals, type Guarantees, type LocalGuarantee, localGuaranteeOf } from './report.js';

/** Taken whatever the deadline. It settles a field of some dozen agents. */
const QUICK_STEPS = 0.05 * STEPS_PER_SECOND;
const STEPS_TO_PROVE = 10 * STEPS_PER_SECOND;

export interface RivalsOptions extends SearchOptions<BlindRivals> {
  /** Ends the search at the first result that it accepts. */
  readonly stopWhen?: (rivals: BlindRivals) => boolean;
}

/** Narrows k until it is known or the search must stop. A search cut short is only looser. */
export async function searchBlindRivals(
  field: Field,
  dag: Dag,
  options: RivalsOptions = {},
): Promise<BlindRivals> {
  const search = new BlindSearch(field, dag);
  const { onProgress, stopWhen } = options;
  let shown = search.result;
  let nextProgress = 0;
  const isEnough = (): boolean => {
    const { result } = search;
    const hasMoved = result.blind.lower !== shown.blind.lower || result.blind.upper !== shown.blind.upper;
    if (onProgress && hasMoved && performance.now() >= nextProgress) {
      nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
      onProgress((shown = result));
    }
    return stopWhen?.(result) ?? false;
  };
  await narrow(search, isEnough, options);
  return search.result;
}

/** k from a search that ends by a count of work, so that it is the same on every run. */
export async function provedBlindRivals(field: Field, dag: Dag, stop: Stop): Promise<BlindRivals> {
  const search = new BlindSearch(field, dag);
  await drive(within(STEPS_TO_PROVE, search.run()), stop);
  return search.result;
}

/** Both guarantees, searched in turns under one deadline. `onProgress` and `stopWhen` are for the bounds. */
export async function searchGuarantees(
  field: Field,
  dag: Dag,
  options: BoundsOptions = {},
): Promise<Guarantees> {
  const { deadline, signal } = options;
  const working = workingDag(field, dag);
  const [rivals, bounds] = await Promise.all([
    hasStrategies(field) ? searchBlindRivals(field, working, { deadline, signal }) : undefined,
    searchBounds(working, options),
  ]);
  return { bounds, ...(rivals && { local: localGuaranteeOf(rivals, bounds.guarantee) }) };
}

/** What the network's strategies get from the paper's greedy under any weights. Undefined if no agent has a strategy. */
export async function searchLocalGuarantee(
  network: Network,
  stop: Stop = {},
): Promise<LocalGuarantee | undefined> {
  checkNetwork(network);
  checkOptions(stop);
  if (!hasStrategies(network)) return undefined;
  const { deadline, signal } = stop;
  return (
    await searchGuarantees(network, dagOfNetwork(network), { deadline, signal, stopWhen: promiseIsFinal })
  ).local;
}

export interface ProtocolGuarantee extends Promises {
  /** What is proved and why no more, in words. Absent if the network runs the paper's greedy. */
  readonly explanation?: string;
}

/** What is proved for the network's own protocol and defaults. */
export async function searchProtocolGuarantee(network: Network, stop: Stop = {}): Promise<ProtocolGuarantee> {
  checkNetwork(network);
  checkOptions(stop);
  const { deadline, signal } = stop;
  const options = { deadline, signal, stopWhen: promiseIsFinal };
  const guarantees = await searchGuarantees(network, dagOfNetwork(network), options);
  return { ...promisesOf(network, guarantees), explanation: describePromises(network, guarantees) };
}

async function narrow(search: BlindSearch, isEnough: (steps: number) => boolean, stop: Stop): Promise<void> {
  const running = until((steps) => search.result.settled || isEnough(steps), search.run());
  for (let steps = 0; steps < QUICK_STEPS && !stop.signal?.aborted;) {
    const turn = running.next();
    if (turn.done) return;
    if (typeof turn.value === 'number') steps += turn.value;
  }
  await drive(running, stop);
}
