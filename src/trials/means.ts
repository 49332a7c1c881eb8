import { createDag, type Dag, type Link, linksOf } from '../model/dag.js';
import type { Seed } from './draws.js';
import { estimateOf } from './moments.js';
import { type Block, blocksOf, type Job, Pool, type PoolOptions } from '../work/pool.js';
import type { Estimate } from './results.js';
import { isProblem, type TrialBasis, TrialSource } from './source.js';

/** Trials are dealt out in this many blocks. */
const BLOCKS = 24;
/** Starting a thread costs as much as this many agents' decisions. */
const DECISIONS_PER_THREAD = 40_000;

interface MeansSetup {
  readonly basis: TrialBasis;
  readonly seed: Seed;
  readonly linkSets: readonly (readonly Link[])[];
  readonly order?: readonly number[];
}

/** It replies with the values of each set of links, and last those of full information. */
export const MEANS_JOB: Job<MeansSetup, Block, number[][]> = {
  name: 'means',
  prepare({ basis, seed, linkSets, order }) {
    const source = new TrialSource(basis, seed);
    const dags = linkSets.map((links) => createDag(source.unlinked.size, links));
    return function* ({ first, count }) {
      const values = Array.from({ length: dags.length + 1 }, (): number[] => []);
      for (let index = first; index < first + count; index++) {
        const trial = source.trial(index);
        for (const [at, dag] of dags.entries()) {
          values[at].push(trial.valueOf(trial.picksOn(dag)));
          yield;
        }
        if (order) values[dags.length].push(trial.fullInformation(order));
      }
      return values;
    };
  },
};

export interface MeansOptions extends PoolOptions {
  readonly trials: number;
  readonly seed: Seed;
  /** If given, full information is measured too, in this order of decision. */
  readonly order?: readonly number[];
}

export interface Means {
  /** Fewer than were asked for, if it was stopped. */
  readonly trials: number;
  readonly ofLinks: readonly Estimate[];
  /** What each set of links adds to the first, trial by trial. */
  readonly leads: readonly Estimate[];
  readonly fullInformation?: Estimate;
}

/**
 * The mean of each set of links, all on the same trials. Undefined if it was stopped before two trials had
 * ended.
 */
export async function meansOver(
  basis: TrialBasis,
  dags: readonly Dag[],
  options: MeansOptions,
): Promise<Means | undefined> {
  const { trials, seed, order } = options;
  const setup = { basis, seed, order, linkSets: dags.map(linksOf) };
  const decisions = trials * (dags.length + 1) * dags[0].size;
  const values = Array.from({ length: dags.length + 1 }, (): number[] => []);
  const pool = new Pool(MEANS_JOB, setup, options, isProblem(basis) ? 1 : decisions / DECISIONS_PER_THREAD);
  await pool.finishWith(blocksOf(trials, Math.ceil(trials / BLOCKS)), (block) => {
    block.forEach((more, at) => values[at].push(...more));
  });
  if (values[0].length < 2) return undefined;
  return {
    trials: values[0].length,
    ofLinks: values.slice(0, -1).map(estimateOf),
    leads: dags.map((_, at) => estimateOf(values[at].map((value, trial) => value - values[0][trial]))),
    fullInformation: order && estimateOf(values[dags.length]),
  };
}
