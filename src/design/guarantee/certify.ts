import { Analysis, stepsOfReport } from '../../bounds/analysis.js';
import { reaches } from '../../bounds/fractions.js';
import type { BoundsReport } from '../../bounds/report.js';
import { MOST_AGENTS_FOR_EXACT } from '../../bounds/worst-case-program.js';
import { type Steps, STEPS_PER_SECOND, within } from '../../work/steps.js';
import { type Dag, type Link } from '../../model/dag.js';
import { withAddedLinks } from './schedule.js';

/** Well within what `subnet bounds` spends on the same searches by default, so it certifies no less. */
const STEPS_TO_CERTIFY = 2 * STEPS_PER_SECOND;
/** The heuristics' allocations, however small the network. */
const STEPS_TO_START = 20_000;
/** For all the tries of `withoutNeedlessLinks` together. */
const STEPS_TO_PRUNE = 2 * STEPS_PER_SECOND;

export interface GuaranteeDesign {
  readonly dag: Dag;
  /** The promise that the bounds certify on it. */
  readonly guarantee: number;
}

/** The bounds' own verdict on a design. It gives up at once where `wanted` is plainly out of reach. */
export function* certify(dag: Dag, deadline: number, wanted = 0): Steps<BoundsReport> {
  const analysis = new Analysis(dag);
  const quick = analysis.report();
  yield STEPS_TO_START + stepsOfReport(dag);
  if (dag.size <= MOST_AGENTS_FOR_EXACT) {
    yield* analysis.searchGuarantee(deadline);
  } else {
    // A cover weighs at least α.
    if (!reaches(1 / (quick.independenceNumber.lower + 1), wanted)) return quick;
    yield* within(STEPS_TO_CERTIFY, analysis.searchCover(deadline));
  }
  return analysis.report();
}

/** Tries to drop each of the `added` links, keeping a certified guarantee of `wanted`. */
export function* withoutNeedlessLinks(
  base: Dag,
  added: readonly Link[],
  wanted: number,
  deadline: number,
  onSmaller: (design: GuaranteeDesign) => void,
): Steps {
  function* tryEach(): Steps {
    let kept = added;
    for (const link of added) {
      const rest = kept.filter((other) => other !== link);
      const dag = withAddedLinks(base, rest);
      const { guarantee } = yield* certify(dag, deadline, wanted);
      if (!reaches(guarantee.lower, wanted)) continue;
      kept = rest;
      onSmaller({ dag, guarantee: guarantee.lower });
    }
  }
  yield* within(STEPS_TO_PRUNE, tryEach());
}
