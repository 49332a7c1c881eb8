import { mustStop, type SearchOptions, shareOfTime, type Stop } from '../work/deadline.js';
import { createDag, type Dag, linksOf } from '../model/dag.js';
import { hasStrategies, type Network } from '../model/network.js';
import { dagOfLists, noiseIn, type Plan } from './coverage/draft.js';
import { fieldProblemOf } from '../solve/problem.js';
import { Oracle } from './coverage/oracle.js';
import { searchCoverage } from './coverage/search.js';
import { permuteAgents } from './coverage/permute.js';
import { designForGuarantee } from './guarantee/index.js';
import { UNCONSTRAINED } from './constraints.js';
import type { CurvePoint } from './results.js';
import { summarize } from './summary.js';

const POINTS_OF_A_KIND = 10;
/** Each design on the curve gets this share of the work of a design that is asked for alone. */
const THOROUGHNESS = 0.1;
/** Every point carries its links, so the curve of a large network ends well before the complete one. */
const MOST_LINKS = 50_000;

/**
 * What links buy: designs for coverage and for the guarantee over a range of budgets. Within a kind they are
 * sorted by links, and each is better than the one before. Progress gives all points so far.
 */
export async function designCurve(
  network: Network,
  options: SearchOptions<CurvePoint[]> = {},
): Promise<CurvePoint[]> {
  let points: CurvePoint[] = [];
  const add = async (kind: CurvePoint['kind'], dag: Dag, promise?: number): Promise<void> => {
    const summary = await summarize(network, dag, shareOfTime(options, 0.2), promise);
    points = frontOf([...points, { kind, links: linksOf(dag), summary }]);
    options.onProgress?.(points);
  };

  const oracle = hasStrategies(network) ? new Oracle(fieldProblemOf(network)) : undefined;
  if (oracle) {
    const plans = coveragePlans(oracle, shareOfTime(options, 0.7));
    for await (const plan of plans) await add('coverage', dagOfLists(plan.sees));
  }
  const unlinked = createDag(network.agents.length, []);
  for (const links of guaranteeBudgets(unlinked.size)) {
    if (mustStop(options)) break;
    const design = await designForGuarantee(unlinked, { links }, options);
    const dag = createDag(unlinked.size, design.links);
    await add(
      'guarantee',
      oracle ? await permuteAgents(oracle, dag, options, THOROUGHNESS) : dag,
      design.guarantee,
    );
  }
  return points;
}

/** The design with no limit comes first, as it shows how many links are of any use. */
async function* coveragePlans(oracle: Oracle, stop: Stop): AsyncGenerator<Plan> {
  const search = async (links: number, known?: Plan): Promise<Plan> => {
    const options = { ...shareOfTime(stop, 0.4), thoroughness: THOROUGHNESS, known };
    return (await searchCoverage(oracle, { ...UNCONSTRAINED, links }, options)).plan;
  };

  if (mustStop(stop)) return;
  const fullest = await search(UNCONSTRAINED.links);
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

/** They grow by a constant factor, as the guarantee does with them. */
function guaranteeBudgets(agents: number): Set<number> {
  const most = Math.min((agents * (agents - 1)) / 2, MOST_LINKS);
  if (most < 1) return new Set([0]);
  const least = Math.ceil(agents / 5);
  const steps = POINTS_OF_A_KIND - 1;
  const budgetAt = (step: number): number => Math.round(least * (most / least) ** (step / (steps - 1)));
  return new Set([0, ...Array.from({ length: steps }, (_, step) => budgetAt(step))]);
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
