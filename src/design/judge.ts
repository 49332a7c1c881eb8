import { createDag, type Dag } from '../model/dag.js';
import { capabilitiesOf } from '../objective/capabilities.js';
import { meansOver } from '../trials/means.js';
import type { PoolOptions } from '../work/pool.js';
import type { Estimate } from '../trials/results.js';
import { DEFAULT_SEED } from '../trials/settings.js';
import { valueOn } from './summary.js';
import { basisOf, type DesignSubject, hasChoices } from './task.js';

const FEWEST_TRIALS = 5;
const MOST_TRIALS = 500;
/**
 * As many trials as have this many gains among plain disks in a greedy run: 500 for the paper's 50 agents.
 */
const GAINS = 75_000;
/** Of a field's cost of a gain, a trial pays about this power: most of its gains are beside no pick. */
const COST_EXPONENT = 0.5;

/** The file's links and a design, on the same fresh trials. */
export interface Judgement {
  readonly trials: number;
  readonly before: Estimate;
  readonly after: Estimate;
  readonly noLinks: Estimate;
  readonly fullInformation: Estimate;
  /** The value without links in the file as it is written. */
  readonly noLinksAsWritten: number;
}

/**
 * The trials are the first of `subnet stress`, which no search sees. Undefined without strategies, or without
 * time.
 */
export async function judge(
  subject: DesignSubject,
  design: Dag,
  options: PoolOptions,
): Promise<Judgement | undefined> {
  if (!hasChoices(subject)) return undefined;
  const { dag } = subject.problem;
  const unlinked = createDag(dag.size, []);
  const settings = { ...options, trials: trialsFor(subject), seed: DEFAULT_SEED, order: dag.order };
  const means = await meansOver(basisOf(subject), [dag, design, unlinked], settings);
  if (!means?.fullInformation) return undefined;
  const { trials, fullInformation, ofLinks } = means;
  const [before, after, noLinks] = ofLinks;
  return { trials, before, after, noLinks, fullInformation, noLinksAsWritten: valueOn(subject, unlinked) };
}

/** The mean of one set of links, on the same trials. */
export async function freshMean(
  subject: DesignSubject,
  dag: Dag,
  options: PoolOptions,
): Promise<Estimate | undefined> {
  if (!hasChoices(subject)) return undefined;
  const settings = { ...options, trials: trialsFor(subject), seed: DEFAULT_SEED };
  return (await meansOver(basisOf(subject), [dag], settings))?.ofLinks[0];
}

/** A larger team gets fewer, and needs fewer: its value is a sum of more parts. */
function trialsFor({ problem }: DesignSubject): number {
  const choices = problem.strategySets.reduce((sum, strategies) => sum + strategies.length, 0);
  const cost = Math.max(1, capabilitiesOf(problem.objective).gainCost) ** COST_EXPONENT;
  return Math.min(Math.max(Math.round(GAINS / (choices * cost)), FEWEST_TRIALS), MOST_TRIALS);
}
