import { createDag } from '../model/dag.js';
import { capabilitiesOf } from '../objective/capabilities.js';
import { meansOver } from '../trials/means.js';
import { payoffOf } from '../trials/payoff.js';
import type { StaticPicks } from '../trials/static-picks.js';
import type { Way } from '../trials/ways.js';
import type { PoolOptions } from '../work/pool.js';
import type { Estimate, Payoff } from '../trials/results.js';
import { DEFAULT_SEED } from '../trials/settings.js';
import { type Scheme, wayOf } from './scheme.js';
import { valueOn } from './summary.js';
import { basisOf, type DesignSubject, hasChoices, withDefaults } from './task.js';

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
  readonly static: Estimate;
  readonly payoff: Payoff;
  /** The value without links in the file as it is written. */
  readonly noLinksAsWritten: number;
}

/**
 * The trials are the first of `subnet stress`, which no search sees. Undefined without time.
 */
export async function judge(
  subject: DesignSubject,
  design: Scheme,
  staticPicks: StaticPicks,
  options: PoolOptions,
): Promise<Judgement | undefined> {
  const { problem } = subject;
  const basis = basisOf(subject);
  const unlinked = { ...design, dag: createDag(problem.dag.size, []) };
  const ways = [
    ...[problem, design, unlinked].map(wayOf),
    { kind: 'static', picks: staticPicks.picks } as const,
  ];
  const means = await meansOver(basis, ways, { ...options, trials: trialsFor(subject), seed: DEFAULT_SEED });
  if (!means) return undefined;
  const [before, after, noLinks, staticMean] = means.ofLinks;
  const values = { linked: means.values[1], unlinked: means.values[2], static: means.values[3] };
  return {
    trials: means.trials,
    before,
    after,
    noLinks,
    static: staticMean,
    payoff: payoffOf(values, basis, { ...problem, ...design }, staticPicks),
    noLinksAsWritten: valueOn(withDefaults(subject, design.defaults), unlinked.dag),
  };
}

/** The mean of one way, on the same trials. */
export async function freshMean(
  subject: DesignSubject,
  way: Way,
  options: PoolOptions,
): Promise<Estimate | undefined> {
  if (!hasChoices(subject)) return undefined;
  const settings = { ...options, trials: trialsFor(subject), seed: DEFAULT_SEED };
  return (await meansOver(basisOf(subject), [way], settings))?.ofLinks[0];
}

/** A larger team gets fewer, and needs fewer: its value is a sum of more parts. */
function trialsFor({ problem }: DesignSubject): number {
  const choices = problem.strategySets.reduce((sum, strategies) => sum + strategies.length, 0);
  const cost = Math.max(1, capabilitiesOf(problem.objective).gainCost) ** COST_EXPONENT;
  return Math.min(Math.max(Math.round(GAINS / (choices * cost)), FEWEST_TRIALS), MOST_TRIALS);
}
