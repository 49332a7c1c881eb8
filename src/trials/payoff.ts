import type { Problem } from '../solve/problem.js';
import { differenceOf, meanOf, signOf } from './moments.js';
import type { Payoff } from './results.js';
import { isProblem, type TrialBasis } from './source.js';
import type { StaticPicks } from './static-picks.js';
import { variesWorld } from './vary.js';

/** Three ways' values in the same trials. */
export interface PayoffValues {
  readonly linked: Float64Array;
  /** The same agents, protocol and defaults, without the links. */
  readonly unlinked: Float64Array;
  readonly static: Float64Array;
}

/** Whether links pay. `problem` is the basis as it is written, with those links. */
export function payoffOf(
  values: PayoffValues,
  basis: TrialBasis,
  problem: Problem,
  { proved }: Pick<StaticPicks, 'proved'>,
): Payoff {
  const staticMean = meanOf(values.static);
  const overStatic = differenceOf(values.linked, values.static);
  const beatsStatic = signOf(overStatic, staticMean) > 0;
  const beatsNoLinks = signOf(differenceOf(values.linked, values.unlinked), staticMean) > 0;
  const verdictOf = (): Payoff['verdict'] => {
    if (problem.dag.linkCount === 0) return 'no-links';
    if (beatsStatic && beatsNoLinks) return 'pays';
    if (!beatsNoLinks && !hasRivals(problem)) return 'no-overlap';
    if (beatsStatic) return 'needless';
    return isCertain(basis) ? 'nothing-varies' : 'no-gain';
  };
  const unlinkedOverStatic = differenceOf(values.unlinked, values.static);
  return { verdict: verdictOf(), overStatic, unlinkedOverStatic, staticMean, staticProved: proved };
}

function isCertain(basis: TrialBasis): boolean {
  if (isProblem(basis)) return !(basis.worlds?.drawWorld || basis.worlds?.agentFailure);
  return !(variesWorld(basis) || basis.uncertainty?.agentFailure);
}

/** False only if no strategy can change the gain of another agent's. */
function hasRivals({ objective, strategySets }: Problem): boolean {
  const ownerOf = new Map<number, number>();
  for (const [agent, strategies] of strategySets.entries()) {
    for (const strategy of strategies) {
      if ((ownerOf.get(strategy) ?? agent) !== agent) return true;
      ownerOf.set(strategy, agent);
    }
  }
  for (const [strategy, agent] of ownerOf) {
    const overlaps = objective.overlaps?.(strategy);
    if (!overlaps || overlaps.some((other) => (ownerOf.get(other) ?? agent) !== agent)) return true;
  }
  return false;
}
