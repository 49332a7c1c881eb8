import type { ThreadedOptions } from '../work/deadline.js';
import { type Block, Pool } from '../work/pool.js';
import { addInto } from './moments.js';
import type { StressProgress } from './results.js';
import { isProblem } from './source.js';
import { createRecord, type TrialRecord, TRIALS_JOB, type TrialsSetup } from './trials-job.js';

/** A trial's load is the strategies that its agents weigh and the links that they use, over all its ways. */
const LOAD_OF_A_BLOCK = 40_000;
const MOST_TRIALS_IN_A_BLOCK = 500;
/** Starting a thread costs as much as this load. */
const LOAD_OF_A_THREAD = 150_000;
/** Blocks start small, so that slow trials show progress. Each has this share of the trials before it. */
const GROWTH = 1 / 8;

export interface RunOptions extends ThreadedOptions<StressProgress> {
  /** Told of the trials so far, after each block. The record changes when the next one ends. */
  readonly onRecord?: (record: TrialRecord) => void;
}

/**
 * If it is stopped, the record is that of the trials that were run by then, which may be none. Blocks are
 * added in their order, whichever thread ran them, so that even the rounding is always the same.
 */
export async function runTrials(
  setup: TrialsSetup,
  trials: number,
  options: RunOptions,
): Promise<TrialRecord> {
  const { basis, ways, lossesOn } = setup;
  const strategySets = isProblem(basis) ? basis.strategySets : basis.agents.map((agent) => agent.strategies);
  const choices = strategySets.reduce((sum, strategies) => sum + strategies.length, 1);
  const loads = ways.map((way) => choices + (way.kind === 'links' ? way.links.length : 0));
  const load = loads.reduce((sum, each) => sum + each, lossesOn ? loads[0] : 0);
  const largestBlock = Math.min(Math.ceil(LOAD_OF_A_BLOCK / load), MOST_TRIALS_IN_A_BLOCK);
  const pool = new Pool(
    TRIALS_JOB,
    setup,
    options,
    isProblem(basis) ? 1 : (trials * load) / LOAD_OF_A_THREAD,
  );

  const total = createRecord(setup, strategySets.length, trials);
  let covered: Float64Array | undefined;
  let done = 0;
  const soFar = (): TrialRecord => ({
    ...total,
    values: total.values.map((values) => values.subarray(0, done)),
    covered,
  });
  await pool.finishWith(growingBlocks(trials, largestBlock), (block) => {
    block.values.forEach((values, way) => total.values[way].set(values, done));
    for (const sums of ['messages', 'rounds', 'linkLosses', 'agentLosses'] as const) {
      addInto(total[sums], block[sums]);
    }
    if (block.covered) addInto((covered ??= new Float64Array(block.covered.length)), block.covered);
    done += block.values[0].length;
    options.onProgress?.({ done, total: trials });
    options.onRecord?.(soFar());
  });
  return soFar();
}

function* growingBlocks(trials: number, largest: number): Generator<Block> {
  for (let first = 0; first < trials;) {
    const count = Math.min(1 + Math.floor(GROWTH * first), largest, trials - first);
    yield { first, count };
    first += count;
  }
}
