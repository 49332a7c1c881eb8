import { createDag, type Link, linksOf } from '../model/dag.js';
import { InputError } from '../model/errors.js';
import { dagOfNetwork, fieldOf } from '../model/linked.js';
import { type Field, hasStrategies, type Network } from '../model/network.js';
import { checkNetwork } from '../shapes/check-network.js';
import { runGreedy } from '../solve/greedy.js';
import { checkOptions, type ThreadedOptions } from '../work/deadline.js';
import { axisOver, distributionOf, shareOfGap } from './distribution.js';
import { CoverageTally } from './frequency.js';
import { addInto, createMoments, estimateFrom, type Moments } from './moments.js';
import { blocksOf, Pool } from '../work/pool.js';
import type { FailureCost, LinkWorth, ReplayedTrial, StressProgress, StressResult } from './results.js';
import { checkedSettings, type TrialSettings } from './settings.js';
import { TrialSource } from './source.js';
import { MAPPED_TRIALS, STRESS_JOB, type StressBlock, type StressSetup } from './stress-job.js';

/** A block holds about this many strategies and links, counted once for each of its trials. */
const BLOCK_SIZE = 10_000;
const MOST_TRIALS_IN_A_BLOCK = 500;
/** Starting a thread costs as much as this many blocks. */
const BLOCKS_PER_THREAD = 8;

export interface StressOptions extends TrialSettings, ThreadedOptions<StressProgress> {}

/**
 * Runs the network in many random trials, beside full information and no links. The result depends on the
 * seed and the number of trials alone. If the test is stopped, it is that of the trials that were run by
 * then.
 */
export async function stressTest(network: Network, options: StressOptions = {}): Promise<StressResult> {
  checkNetwork(network);
  checkOptions(options);
  const { trials, seed } = checkedSettings(options);
  if (!hasStrategies(network)) {
    throw new InputError(
      'no-strategies',
      'No agent has a strategy, so there is no coverage to put to the test.',
    );
  }
  const setup = { field: fieldOf(network), links: linksOf(dagOfNetwork(network)), seed };
  const source = new TrialSource(setup.field, seed);
  const tally = new CoverageTally(source.nominal.declared!);
  const totals = await runTrials(setup, trials, tally.size, options);

  const { greedy, fullInformation, noLinks } = totals;
  const axis = axisOver([greedy, fullInformation, noLinks]);
  const spread = distributionOf(greedy, axis);
  return {
    trials: greedy.length,
    seed,
    complete: greedy.length === trials,
    greedy: spread,
    fullInformation: distributionOf(fullInformation, axis),
    noLinks: distributionOf(noLinks, axis),
    axis,
    gapClosed: shareOfGap(greedy, noLinks, fullInformation),
    links: worthsOf(setup.links, totals.linkLosses),
    agents: costsOf(setup.field, totals.agentLosses),
    frequency: tally.frequencyOf(totals.covered, Math.min(greedy.length, MAPPED_TRIALS)),
    badTrial: replay(source, setup, greedy.indexOf(spread.p5)),
  };
}

/**
 * Blocks are added in their order, whichever thread ran them, so that even the rounding is always the same.
 */
async function runTrials(
  setup: StressSetup,
  trials: number,
  places: number,
  options: StressOptions,
): Promise<Required<StressBlock>> {
  const { field, links } = setup;
  const size = field.agents.reduce((sum, agent) => sum + agent.strategies.length, links.length);
  const trialsInBlock = Math.min(Math.ceil(BLOCK_SIZE / size), MOST_TRIALS_IN_A_BLOCK);
  const [greedy, fullInformation, noLinks] = [0, 1, 2].map(() => new Float64Array(trials));
  const sums = {
    linkLosses: createMoments(links.length),
    agentLosses: createMoments(field.agents.length),
    covered: new Float64Array(places),
  };

  let done = 0;
  const pool = new Pool(STRESS_JOB, setup, options, trials / trialsInBlock / BLOCKS_PER_THREAD);
  await pool.finishWith(blocksOf(trials, trialsInBlock), (block) => {
    greedy.set(block.greedy, done);
    fullInformation.set(block.fullInformation, done);
    noLinks.set(block.noLinks, done);
    addInto(sums.linkLosses, block.linkLosses);
    addInto(sums.agentLosses, block.agentLosses);
    if (block.covered) addInto(sums.covered, block.covered);
    done += block.greedy.length;
    options.onProgress?.({ done, total: trials });
  });
  if (done === 0) throw new InputError('stopped', 'The stress test was stopped before any trial had ended.');
  return {
    greedy: greedy.subarray(0, done),
    fullInformation: fullInformation.subarray(0, done),
    noLinks: noLinks.subarray(0, done),
    ...sums,
  };
}

function worthsOf(links: readonly Link[], losses: Moments): LinkWorth[] {
  const worths = links.map(([from, to], link) => {
    const { mean, error } = estimateFrom(losses, link);
    return { from, to, worth: mean, error };
  });
  return worths.sort((a, b) => b.worth - a.worth);
}

function costsOf({ agents }: Field, losses: Moments): FailureCost[] {
  const costs = agents.map((_, agent) => {
    const { mean, error } = estimateFrom(losses, agent);
    return { agent, cost: mean, error };
  });
  return costs.filter(({ agent }) => agents[agent].strategies.length > 0).sort((a, b) => b.cost - a.cost);
}

function replay(source: TrialSource, { field, links }: StressSetup, index: number): ReplayedTrial {
  const trial = source.trial(index);
  const { strategySets, world } = trial;
  const drawn = world.declared!.field;
  const delivered = links.filter((link) => trial.delivers(...link));
  const hasFailed = (agent: number): boolean =>
    strategySets[agent].length < field.agents[agent].strategies.length;
  return {
    index,
    field: {
      ...drawn,
      agents: drawn.agents.map((agent, at) => ({ ...agent, strategies: strategySets[at] })),
    },
    links: delivered,
    failedLinks: links.filter((link) => !trial.delivers(...link)),
    failedAgents: [...field.agents.keys()].filter(hasFailed),
    run: runGreedy({
      objective: world.objective,
      strategySets,
      dag: createDag(strategySets.length, delivered),
    }),
  };
}
