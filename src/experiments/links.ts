import { budgetOf } from '../design/budget/budget-of.js';
import { buildModel } from '../design/expected/build-model.js';
import type { TrialModel } from '../design/expected/model.js';
import { searchExpected } from '../design/expected/search.js';
import { createDag, type Dag } from '../model/dag.js';
import { enforceLimit } from '../model/limits.js';
import { withLinks } from '../model/linked.js';
import type { Field } from '../model/network.js';
import { seededRandom } from '../model/random.js';
import { fieldProblemOf } from '../solve/problem.js';
import { meansOver } from '../trials/means.js';
import type { PoolOptions } from '../work/pool.js';
import { checkedSettings } from '../trials/settings.js';
import { findStaticPicks, type StaticPicks } from '../trials/static-picks.js';
import type { Way } from '../trials/ways.js';
import { mustStop } from '../work/deadline.js';
import { InputError } from '../model/errors.js';
import { type Baseline, baselinesOf } from './baselines.js';
import { chartOfLinks, type LinksRow, type Method, summaryOfLinks } from './links-report.js';
import { LINK_FIELDS, type LinkFieldName } from './link-fields.js';
import type { Measurements } from './result.js';
import { mean } from './statistics.js';
import type { Trials } from './trials.js';

/** The budgets, in links for each agent. The last budget is every pair. */
const LINKS_PER_AGENT = [0.5, 1, 2, 4, 8];
/** Each design gets this share of the work of a design that is asked for alone. */
const THOROUGHNESS = 0.25;

/**
 * Our design for the mean and the usual rules at equal budgets of links, and static picks, all judged on the same fresh
 * trials.
 */
export async function runLinks(values: Record<string, number>, trials: Trials): Promise<Measurements> {
  const { agents } = values;
  const allPairs = (agents * (agents - 1)) / 2;
  enforceLimit('links', allPairs);
  if (checkedSettings(values).trials < 2) {
    throw new InputError('parameter', 'A mean with an error takes 2 trials or more.');
  }
  const budgets = new Set([
    ...LINKS_PER_AGENT.map((each) => Math.min(Math.ceil(each * agents), allPairs)),
    allPairs,
  ]);
  const studies = (Object.keys(LINK_FIELDS) as LinkFieldName[]).map((name) => new Study(name, values));
  const points = studies.flatMap((study) => [0, ...budgets].map((budget) => ({ study, budget })));

  // The first point, without links, is never stopped, so that there is a result to show.
  const measured = await trials.run(points.length, (index) =>
    points[index].study.measure(points[index].budget, index === 0 ? {} : trials.options),
  );
  trials.complete &&= measured.every((rows) => rows.length > 0);
  const rows = measured.flat();
  return { rows, summary: summaryOfLinks(rows, values), chart: chartOfLinks(rows, values) };
}

/** One field, with what all its budgets share. */
class Study {
  private readonly field: Field;
  private readonly unlinked: Dag;
  private baselines?: [Method, Baseline][];
  private model?: TrialModel;
  private staticPicks?: StaticPicks;
  private previous?: Dag;

  constructor(
    private readonly name: LinkFieldName,
    private readonly values: Record<string, number>,
  ) {
    const { agents, vary, seed } = values;
    const { create, radiusFor } = LINK_FIELDS[name];
    const uncertainty = { radius: vary, position: 2 * vary * radiusFor(agents) };
    this.field = { ...create(agents, seededRandom(`${name} ${seed}`)), uncertainty };
    this.unlinked = createDag(agents, []);
  }

  /** A row for each method. None if it was stopped, as the methods would not have had the same chance. */
  async measure(budget: number, options: PoolOptions): Promise<LinksRow[]> {
    const { field, unlinked } = this;
    const { range, trials, seed } = this.values;
    const design = budget === 0 ? unlinked : await this.design(budget, options);
    if (!design) return [];
    this.baselines ??= Object.entries(baselinesOf(field, range, seededRandom(`rounds ${seed}`))) as [
      Method,
      Baseline,
    ][];
    const dagsOf = (baseline: Baseline): Dag[][] =>
      budget === 0
        ? [[unlinked]]
        : baseline(budget).map((draws) => draws.map((links) => createDag(unlinked.size, links)));
    const methods = new Map<Method, Dag[][]>([['design', [[design]]]]);
    for (const [method, baseline] of this.baselines) methods.set(method, dagsOf(baseline));

    this.staticPicks ??= await findStaticPicks(fieldProblemOf(withLinks(field, [])), options);
    const entrants: (Dag | Way)[] = [
      { kind: 'static', picks: this.staticPicks.picks },
      ...new Set([...methods.values()].flat(2)),
    ];
    const means = await meansOver(field, entrants, { ...options, trials, seed, order: unlinked.order });
    if (means?.trials !== trials) return [];

    /** The mean over a rule's random draws. */
    const rowOf = (method: Method, draws: readonly (Dag | Way)[]): LinksRow => {
      const average = (figure: (at: number) => number): number =>
        mean(draws.map((draw) => figure(entrants.indexOf(draw))));
      const value = average((at) => means.ofLinks[at].mean);
      return {
        field: this.name,
        budget,
        method,
        links: mean(draws.map((draw) => ('kind' in draw ? 0 : draw.linkCount))),
        mean: value,
        error: average((at) => means.ofLinks[at].error),
        share: value / means.fullInformation!.mean,
        overStatic: average((at) => means.leads[at].mean),
        overStaticError: average((at) => means.leads[at].error),
      };
    };
    const bestRows = [...methods].map(
      ([method, settings]) =>
        settings.map((draws) => rowOf(method, draws)).sort((a, b) => b.mean - a.mean)[0],
    );
    return [...bestRows, rowOf('static', [entrants[0]])];
  }

  private async design(links: number, options: PoolOptions): Promise<Dag | undefined> {
    const { field, unlinked, values } = this;
    this.model ??= await buildModel(field, options);
    if (!this.model) return undefined;
    const budget = budgetOf({ links, range: values.range }, unlinked, field);
    const settings = {
      ...options,
      thoroughness: THOROUGHNESS,
      known: this.previous && { dag: this.previous },
    };
    const { dag, wasCut } = await searchExpected(field, this.model, budget, settings);
    budget.check(dag);
    return wasCut || mustStop(options) ? undefined : (this.previous = dag);
  }
}
