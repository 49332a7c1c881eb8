import { mustStop, type Stop } from '../graph/drive.js';
import { type Dag, linksOf } from '../model/dag.js';
import { hasStrategies, type Network } from '../model/network.js';
import type { SearchOptions } from '../model/search.js';
import { dagOfLists, noiseIn, type Plan } from './coverage/draft.js';
import { Oracle } from './coverage/oracle.js';
import { searchCoverage } from './coverage/search.js';
import { shareOfTime } from './effort.js';
import { NO_LIMITS } from './limits.js';
import type { CurvePoint } from './results.js';
import { certify, summarize } from './summary.js';

const POINTS_OF_A_KIND = 10;
/** Each design on the curve gets this share of the work of a design that is asked for alone. */
const THOROUGHNESS = 0.1;

/**
 * What links buy: designs for coverage and for the guarantee over a range of budgets. Within a kind they are
 * sorted by links, and each is better than the one before. Progress gives all points so far.
 */
export async function designCurve(
  network: Network,
  options: SearchOptions<CurvePoint[]> = {},
): Promise<CurvePoint[]> {
  let points: CurvePoint[] = [];
  const add = async (kind: CurvePoint['kind'], dag: Dag): Promise<void> => {
    const summary = summarize(network, dag, await certify(dag, shareOfTime(options, 0.2)));
    points = frontOf([...points, { kind, links: linksOf(dag), summary }]);
    options.onProgress?.(points);
  };
  if (hasStrategies(network)) {
    for await (const plan of coveragePlans(network, options)) await add('coverage', dagOfLists(plan.sees));
  }
  return points;
}

/** The design with no limit comes first, as it shows how many links are of any use. */
async function* coveragePlans(network: Network, stop: Stop): AsyncGenerator<Plan> {
  const oracle = new Oracle(network);
  const search = (links: number, known?: Plan): Promise<Plan> =>
    searchCoverage(
      oracle,
      { ...NO_LIMITS, links },
      { ...shareOfTime(stop, 0.4), thoroughness: THOROUGHNESS, known },
    );

  const fullest = await search(NO_LIMITS.links);
  yield fullest;
  let previous: Plan | undefined;
  for (const links of budgetsBelow(fullest.linkCount)) {
    if (mustStop(stop)) return;
    previous = await search(links, previous);
    yield previous;
  }
}

/** They lie closer at the low end, where the curve is steep. */
function budgetsBelow(most: number): number[] {
  const steps = POINTS_OF_A_KIND - 1;
  if (most <= steps) return [...new Array(most).keys()];
  return Array.from(
    { length: steps },
    (_, step) => step + Math.round((most - steps) * (step / steps) ** 1.5),
  );
}

/** Leaves out each point that another of its kind matches with no more links. */
function frontOf(points: readonly CurvePoint[]): CurvePoint[] {
  const merit = ({ kind, summary }: CurvePoint): number =>
    kind === 'coverage' ? (summary.coverage ?? 0) : summary.guarantee.lower;
  const sorted = points.toSorted(
    (a, b) => a.kind.localeCompare(b.kind) || a.links.length - b.links.length || merit(b) - merit(a),
  );
  const front: CurvePoint[] = [];
  for (const point of sorted) {
    const last = front.at(-1);
    if (last?.kind !== point.kind || merit(point) > merit(last) + noiseIn(merit(last))) front.push(point);
  }
  return front;
}
