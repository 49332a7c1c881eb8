import { createDag } from '../model/dag.js';
import { fieldOf } from '../model/linked.js';
import type { Network } from '../model/network.js';
import { fieldProblemOf } from '../solve/problem.js';
import { findStaticPicks } from '../trials/static-picks.js';
import { mustStop, type SearchOptions, shareOfTime, type Stop } from '../work/deadline.js';
import { budgetOf } from './budget/budget-of.js';
import type { Budget } from './budget/budget.js';
import { noiseIn } from './coverage/draft.js';
import { oracleFor } from './coverage/oracle.js';
import { permuteAgents } from './coverage/permute.js';
import { buildModel } from './expected/build-model.js';
import { searchExpected } from './expected/search.js';
import { requiresGuarantee } from './goals.js';
import { designForGuarantee } from './guarantee/index.js';
import { freshMean, judge } from './judge.js';
import type { CurveBaselines, CurvePoint } from './results.js';
import { defaultsAt, type Scheme, wayOf } from './scheme.js';
import { summarizeBriefly } from './summary.js';
import { basisOf, type DesignSubject, hasChoices, withDefaults } from './task.js';

const POINTS_OF_A_KIND = 10;
/**
 * Each design on the curve gets this share of the work of a design that is asked for alone, and their tables
 * this.
 */
const THOROUGHNESS = { search: 0.06, model: 0.2 };
/** Every point carries its links, so the curve of a large network ends well before the complete one. */
const MOST_LINKS = 50_000;

interface Budgeted extends Scheme {
  readonly budget: Budget;
}

/**
 * What links buy: designs for the mean over trials and for the guarantee, over a range of budgets. Within a
 * kind they are sorted by links, and each is better than the one before. Progress gives all points so far.
 */
export async function designCurve(
  network: Network,
  options: SearchOptions<CurvePoint[]> = {},
): Promise<CurvePoint[]> {
  const subject = subjectOf(network);
  let points: CurvePoint[] = [];
  const add = async (
    kind: CurvePoint['kind'],
    { dag, defaults, budget }: Budgeted,
    promise?: number,
  ): Promise<void> => {
    const designed = withDefaults(subject, defaults);
    const summary = await summarizeBriefly(designed, dag, shareOfTime(options, 0.2), promise);
    const expected = await freshMean(subject, wayOf({ ...designed.problem, dag }), options);
    // A mean that was cut short is over other trials than the rest.
    if (hasChoices(subject) && mustStop(options)) return;
    points = frontOf([
      ...points,
      { kind, links: budget.check(dag), defaults, summary: { ...summary, ...(expected && { expected }) } },
    ]);
    options.onProgress?.(points);
  };

  for await (const found of designsForMean(subject, shareOfTime(options, 0.7))) await add('coverage', found);
  // No links promise anything beside the file's defaults.
  if (subject.problem.defaults) return points;
  const unlinked = createDag(network.agents.length, []);
  const forGuarantee = openBudget(subject, false);
  const oracle = hasChoices(subject) && !forGuarantee.canLink ? oracleFor(subject) : undefined;
  for (const links of guaranteeBudgets(unlinked.size)) {
    if (mustStop(options)) break;
    const budget = forGuarantee.withCaps({ links });
    const { dag, guarantee } = await designForGuarantee(unlinked, budget, options);
    const permuted = oracle ? await permuteAgents(oracle, dag, options, THOROUGHNESS.search) : dag;
    await add('guarantee', { dag: permuted, budget }, guarantee);
  }
  return points;
}

/** What the points of the network's curve are set against, on the same trials. Undefined without strategies. */
export async function curveBaselines(network: Network, stop: Stop = {}): Promise<CurveBaselines | undefined> {
  const subject = subjectOf(network);
  if (!hasChoices(subject)) return undefined;
  const judgement = await judge(subject, subject.problem, await findStaticPicks(subject.problem, stop), stop);
  return judgement && { own: judgement.after, static: judgement.static, payoff: judgement.payoff };
}

function subjectOf(network: Network): DesignSubject {
  return { problem: fieldProblemOf(network), field: fieldOf(network) };
}

/** It rules out only links that would lose too much. */
function openBudget({ problem: { dag }, field }: DesignSubject, weighsLosses: boolean): Budget {
  return budgetOf({}, dag, field, { weighsLosses, kept: createDag(dag.size, []) });
}

/**
 * The design without a budget comes first, as it shows how many links are of any use. They have defaults, and so
 * start at static picks, unless the file requires a guarantee.
 */
async function* designsForMean(subject: DesignSubject, stop: Stop): AsyncGenerator<Budgeted> {
  const { problem, field } = subject;
  const basis = basisOf(subject);
  const choosesDefaults = hasChoices(subject) && !(field && requiresGuarantee(field));
  const model = await buildModel(basis, { ...stop, thoroughness: THOROUGHNESS.model, choosesDefaults });
  if (!model) return;
  const defaults = choosesDefaults
    ? defaultsAt(problem, await findStaticPicks(problem, stop))
    : problem.defaults;
  const open = openBudget(subject, true);
  const search = async (links: number, known?: Scheme): Promise<Budgeted> => {
    const budget = open.withCaps({ links });
    const options = {
      ...shareOfTime(stop, 0.4),
      thoroughness: THOROUGHNESS.search,
      known,
      defaults,
      choosesDefaults,
    };
    const found = await searchExpected(basis, model, budget, options);
    return { dag: found.dag, defaults: choosesDefaults ? found.defaults : undefined, budget };
  };

  const fullest = await search(Infinity);
  yield fullest;
  let previous: Scheme | undefined;
  for (const links of budgetsBelow(fullest.dag.linkCount)) {
    if (mustStop(stop)) return;
    const found = await search(links, previous);
    previous = { dag: found.dag, defaults: found.defaults ?? defaults };
    yield found;
  }
}

/** They lie closer at the low end, where the curve is steep. */
function budgetsBelow(most: number): number[] {
  const steps = POINTS_OF_A_KIND - 1;
  if (most <= steps) return [...new Array(most).keys()];
  return Array.from({ length: steps }, (_, step) => step + Math.round((most - steps) * (step / steps) ** 2));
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
    kind === 'coverage' ? (summary.expected?.mean ?? 0) : summary.guarantee.lower;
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
