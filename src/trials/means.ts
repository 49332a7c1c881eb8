import { type Dag, linksOf } from '../model/dag.js';
import type { PoolOptions } from '../work/pool.js';
import type { Seed } from './draws.js';
import { differenceOf, estimateOf } from './moments.js';
import type { Estimate } from './results.js';
import { runTrials } from './run-trials.js';
import type { TrialBasis } from './source.js';
import type { Way } from './ways.js';

export interface MeansOptions extends PoolOptions {
  readonly trials: number;
  readonly seed: Seed;
  /** If given, full information is measured too, in this order of decision. */
  readonly order?: readonly number[];
}

export interface Means {
  /** Fewer than were asked for, if it was stopped. */
  readonly trials: number;
  /** For each way, its value in each trial. */
  readonly values: readonly Float64Array[];
  readonly ofLinks: readonly Estimate[];
  /** What each way adds to the first, trial by trial. */
  readonly leads: readonly Estimate[];
  readonly fullInformation?: Estimate;
}

/** The mean of each set of links or other way, on the same trials. Undefined if fewer than two ended in time. */
export async function meansOver(
  basis: TrialBasis,
  entrants: readonly (Dag | Way)[],
  options: MeansOptions,
): Promise<Means | undefined> {
  const { trials, seed, order, deadline, signal, threads } = options;
  const ways = entrants.map((each): Way => ('kind' in each ? each : { kind: 'links', links: linksOf(each) }));
  if (order) ways.push({ kind: 'fullInformation', order });
  const record = await runTrials({ basis, seed, ways }, trials, { deadline, signal, threads });
  const values = record.values.slice(0, entrants.length);
  if (values[0].length < 2) return undefined;
  return {
    trials: values[0].length,
    values,
    ofLinks: values.map(estimateOf),
    leads: values.map((each) => differenceOf(each, values[0])),
    fullInformation: order && estimateOf(record.values[entrants.length]),
  };
}
