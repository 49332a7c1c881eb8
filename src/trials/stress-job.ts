import { createDag, type Dag, type Link } from '../model/dag.js';
import type { Field } from '../model/network.js';
import type { Steps } from '../work/steps.js';
import { Counterfactuals } from './counterfactuals.js';
import { CoverageTally } from './frequency.js';
import { createMoments, type Moments, recordValue } from './moments.js';
import type { Block, Job } from '../work/pool.js';
import { TrialSource } from './source.js';
import type { Picks, Trial } from './trial.js';

/** The map of coverage is taken over the first trials alone. These give each share to within about 0.02. */
export const MAPPED_TRIALS = 500;

export interface StressSetup {
  readonly field: Field;
  readonly links: readonly Link[];
  readonly seed: number;
}

/** What a block of trials adds to a stress test. */
export interface StressBlock {
  readonly greedy: Float64Array;
  readonly fullInformation: Float64Array;
  readonly noLinks: Float64Array;
  /** In the order of the setup's links. */
  readonly linkLosses: Moments;
  readonly agentLosses: Moments;
  /** For each place of the map, the sum of its coverage over the block's mapped trials. */
  readonly covered?: Float64Array;
}

export const STRESS_JOB: Job<StressSetup, Block, StressBlock> = {
  name: 'stress',
  prepare({ field, links, seed }) {
    const source = new TrialSource(field, seed);
    const dag = createDag(field.agents.length, links);
    const tally = new CoverageTally(source.nominal.declared!);

    return function* ({ first, count }) {
      const block: StressBlock = {
        greedy: new Float64Array(count),
        fullInformation: new Float64Array(count),
        noLinks: new Float64Array(count),
        linkLosses: createMoments(links.length),
        agentLosses: createMoments(dag.size),
        covered: first < MAPPED_TRIALS ? new Float64Array(tally.size) : undefined,
      };
      for (let at = 0; at < count; at++) {
        const trial = source.trial(first + at);
        const picks = trial.picksOn(dag);
        block.greedy[at] = trial.valueOf(picks);
        yield;
        block.fullInformation[at] = trial.fullInformation(dag.order);
        block.noLinks[at] = trial.valueOf(trial.picksOn(source.unlinked));
        if (block.covered && first + at < MAPPED_TRIALS) {
          tally.add(trial.world.declared!, picks, block.covered);
        }
        yield* recordLosses(trial, dag, links, picks, block);
      }
      return block;
    };
  },
};

const LOSSES_BETWEEN_PAUSES = 64;

function* recordLosses(
  trial: Trial,
  dag: Dag,
  links: readonly Link[],
  picks: Picks,
  block: StressBlock,
): Steps {
  const counterfactuals = new Counterfactuals(trial, dag, picks);
  for (let link = 0; link < links.length; link++) {
    if (link % LOSSES_BETWEEN_PAUSES === 0) yield;
    recordValue(block.linkLosses, link, counterfactuals.lossWithoutLink(...links[link]));
  }
  for (let agent = 0; agent < dag.size; agent++) {
    if (agent % LOSSES_BETWEEN_PAUSES === 0) yield;
    // Agents fail independently, so leaving out the trials in which this one did adds no bias.
    if (picks[agent] !== null) recordValue(block.agentLosses, agent, counterfactuals.lossWithoutAgent(agent));
  }
}
