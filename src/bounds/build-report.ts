import type { Dag } from '../model/dag.js';
import type { Evidence } from './evidence.js';
import { totalOf, weightedCliques } from './exact-cover.js';
import type { Bound, BoundsReport, Guarantee } from './report.js';
import { bestBound } from './best.js';
import { verifiedBounds } from './table.js';
import { MOST_AGENTS_FOR_EXACT } from './worst-case-program.js';

/** The ends of the intervals that have no certificate. They say how far a search has come; no bound rests on them. */
export interface OpenEnds {
  readonly cliqueUpper: number;
  readonly chromaticLower: number;
  readonly independentUpper: number;
  /** Absent when the cover is the lightest. */
  readonly coverLower?: number;
  /** Whether all searches have run to their ends. */
  readonly finished: boolean;
}

export function buildReport(dag: Dag, evidence: Evidence, ends: OpenEnds): BoundsReport {
  const { clique, classes, independentSet: set, cover, partition } = evidence;
  const bounds = verifiedBounds(dag, evidence);
  const guarantee = guaranteeOf(bounds);
  const weight = totalOf(cover) / cover.denominator;
  const coverLower = Math.max(set.length, Math.min(ends.coverLower ?? weight, weight));
  const numbers = {
    cliqueNumber: { lower: clique.length, upper: ends.cliqueUpper, clique },
    chromaticNumber: { lower: ends.chromaticLower, upper: classes.length, classes },
    independenceNumber: { lower: set.length, upper: ends.independentUpper, set },
    fractionalCliqueCover: { lower: coverLower, upper: weight, cliques: weightedCliques(cover) },
  };

  const intervalsMeet = Object.values(numbers).every(({ lower, upper }) => lower === upper);
  const lacksExact = dag.size <= MOST_AGENTS_FOR_EXACT && !guarantee.exact;
  const nothingToSearch = guarantee.exact && partition.length === set.length;
  return {
    agents: dag.size,
    links: dag.linkCount,
    rounds: dag.rounds,
    greedyColors: evidence.greedyClasses.length,
    ...numbers,
    bounds,
    guarantee,
    settled: intervalsMeet && !lacksExact && (ends.finished || nothingToSearch),
  };
}

function guaranteeOf(bounds: readonly Bound[]): Guarantee {
  const lower = bestBound(bounds, 'lower');
  const upper = bestBound(bounds, 'upper');
  const exact = lower.value === upper.value;
  return { lower: lower.value, upper: upper.value, lowerBound: lower.id, upperBound: upper.id, exact };
}
