import { mustStop, shareOfTime, type Stop } from '../../work/deadline.js';
import { createDag } from '../../model/dag.js';
import { seededRandom } from '../../model/random.js';
import { STEPS_PER_SECOND } from '../../work/steps.js';
import type { Budget } from '../budget/budget.js';
import { anneal } from './anneal.js';
import { isBetter, type Candidate, candidateOf, type Trimmed } from './draft.js';
import { informedCandidate } from './informed.js';
import { choosersOf, type Oracle } from './oracle.js';
import { prune } from './prune.js';
import { tidy } from './tidy.js';

/** For each strategy of each agent that has a choice. */
const WORK_PER_CHOICE = 0.01 * STEPS_PER_SECOND;
const MOST_ANNEALING_WORK = 4 * STEPS_PER_SECOND;
/** With less work than this for each choice, a hot start would never cool, so the search starts cooler. */
const WORK_FOR_FULL_HEAT = 0.0007 * STEPS_PER_SECOND;
const LEAST_HEAT = 0.3;
/** A ceiling for each stage before and after the annealing. Only networks of very many links reach it. */
const STAGE_WORK = 8 * STEPS_PER_SECOND;

export interface CoverageOptions extends Stop {
  /** The share of the usual work to spend. */
  readonly thoroughness?: number;
  /** A candidate within the budget that the result must match. */
  readonly known?: Candidate;
  readonly onShare?: (done: number) => void;
}

/** The links within the budget that cover most, as far as the search can tell. */
export async function searchCoverage(
  oracle: Oracle,
  budget: Budget,
  options: CoverageOptions,
): Promise<Trimmed> {
  const stageWork = (options.thoroughness ?? 1) * STAGE_WORK;
  const start = await bestStart(oracle, budget, stageWork, options);
  const candidate = await improve(oracle, start, budget, options);
  oracle.effort.allow(stageWork, options);
  return tidy(oracle, candidate);
}

/** The best of no links, the file's own if they fit, the candidate that is known, and full information. */
async function bestStart(
  oracle: Oracle,
  budget: Budget,
  work: number,
  options: CoverageOptions,
): Promise<Candidate> {
  const { dag } = oracle.problem;
  const starts = options.known ? [options.known] : [];
  if (budget.fits(dag)) {
    oracle.effort.allow(work, shareOfTime(options, 0.3));
    const { candidate } = await prune(oracle, candidateOf(oracle, dag));
    if (mustStop(options)) return candidate;
    starts.push(candidate);
  }
  const unlinked = candidateOf(oracle, createDag(dag.size, []));
  oracle.effort.allow(work, shareOfTime(options, 0.4));
  starts.push(await informedCandidate(oracle, unlinked, budget));
  return starts.reduce((best, candidate) => (isBetter(candidate, best) ? candidate : best), unlinked);
}

/** Anneals, and then spends on the best candidate that it met whatever is left of the budget. */
async function improve(
  oracle: Oracle,
  start: Candidate,
  budget: Budget,
  options: CoverageOptions,
): Promise<Candidate> {
  const { effort } = oracle;
  const choices = choosersOf(oracle).reduce(
    (sum, agent) => sum + oracle.problem.strategySets[agent].length,
    0,
  );
  if (choices === 0 || budget.allowsNoLink) return start;

  const work = (options.thoroughness ?? 1) * Math.min(MOST_ANNEALING_WORK, WORK_PER_CHOICE * choices);
  const heat = Math.min(1, Math.max(LEAST_HEAT, work / choices / WORK_FOR_FULL_HEAT));
  const random = seededRandom('coverage');
  const begun = effort.spent;
  const onStep = (): void => options.onShare?.(Math.min(1, (effort.spent - begun) / work));
  const stage = (candidate: Candidate, share: number, stageHeat: number): Promise<Candidate> => {
    effort.allow(share * work, shareOfTime(options, 0.7));
    return anneal(oracle, candidate, budget, { work: share * work, heat: stageHeat, random, onStep });
  };
  return stage(await stage(start, 0.9, heat), 0.1, 0);
}
