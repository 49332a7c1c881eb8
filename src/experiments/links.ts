import { budgetOf } from '../design/budget/budget-of.js';
import { buildModel } from '../design/expected/build-model.js';
import type { TrialModel } from '../design/expected/model.js';
import { searchExpected } from '../design/expected/search.js';
import { defaultsAt, type Scheme, wayOf } from '../design/scheme.js';
import { createDag, type Dag, type Link } from '../model/dag.js';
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
import {
  chartOfLinks,
  type DesignMethod,
  type LinksRow,
  type Method,
  summaryOfLinks,
} from './links-report.js';
import { LINK_FIELDS, type LinkFieldName } from './link-fields.js';
import type { Measurements } from './result.js';
import { mean } from './statistics.js';
import type { Trials } from './trials.js';

/** The budgets, in links for each agent. The last budget is every pair. */
const LINKS_PER_AGENT = [0.5, 1, 2, 4, 8];
/** Each design gets this share of the work of a design that is asked for alone. */
const THOROUGHNESS = 0.25;

/**
 * Our designs for the mean and the usual rules, at equal budgets of links, beside static picks. All are judged
 * on the same fresh trials.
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
  private staticPicks?: StaticPicks;
  /** For each way to design, its model and its last result, which the next budget must match. */
  private readonly designs = new Map<DesignMethod, { model: TrialModel; known: Scheme; budget: number }>();

  constructor(
    private readonly name: LinkFieldName,
    private readonly values: Record<string, number>,
  ) {
    const { agents, vary, fail, seed } = values;
    const { create, radiusFor } = LINK_FIELDS[name];
    const uncertainty = { radius: vary, position: 2 * vary * radiusFor(agents), agentFailure: fail };
    this.field = { ...create(agents, seededRandom(`${name} ${seed}`)), uncertainty };
    this.unlinked = createDag(agents, []);
  }

  /** A row for each method. None if it was stopped, as the methods would not have had the same chance. */
  async measure(budget: number, options: PoolOptions): Promise<LinksRow[]> {
    const { field, unlinked } = this;
    const { trials, seed } = this.values;
    const methods = await this.entrantsAt(budget, options);
    if (!methods) return [];
    // Leads are over the first.
    const ways = [...new Set([...methods.get('static')!.flat(), ...[...methods.values()].flat(2)])];
    const means = await meansOver(field, ways, { ...options, trials, seed, order: unlinked.order });
    if (means?.trials !== trials) return [];

    const rowOf = (method: Method, draws: readonly Way[]): LinksRow => {
      const average = (figure: (at: number) => number): number =>
        mean(draws.map((draw) => figure(ways.indexOf(draw))));
      const value = average((at) => means.ofLinks[at].mean);
      return {
        field: this.name,
        budget,
        method,
        links: mean(draws.map((draw) => (draw.kind === 'links' ? draw.links.length : 0))),
        mean: value,
        error: average((at) => means.ofLinks[at].error),
        share: value / means.fullInformation!.mean,
        overStatic: average((at) => means.leads[at].mean),
        overStaticError: average((at) => means.leads[at].error),
      };
    };
    return [...methods].map(([method, settings]) =>
      settings
        .map((draws) => rowOf(method, draws))
        .reduce((best, row) => (row.mean > best.mean ? row : best)),
    );
  }

  /** For each method its settings, of which the best counts, and for each setting its random draws. */
  private async entrantsAt(budget: number, options: PoolOptions): Promise<Map<Method, Way[][]> | undefined> {
    const { field, values } = this;
    const problem = fieldProblemOf(withLinks(field, []));
    this.staticPicks ??= await findStaticPicks(problem, options);
    const plain = await this.design('design', budget, options);
    const defaults = defaultsAt(problem, this.staticPicks);
    const withDefaults = await this.design('designWithDefaults', budget, options, defaults);
    if (!plain || !withDefaults) return undefined;

    const plainWay = wayOf(plain);
    const methods = new Map<Method, Way[][]>([['design', [[plainWay]]]]);
    const random = seededRandom(`rounds ${values.seed}`);
    this.baselines ??= Object.entries(baselinesOf(field, values.range, random)) as [Method, Baseline][];
    for (const [method, baseline] of this.baselines) {
      const waysOf = (draws: readonly (readonly Link[])[]): Way[] =>
        draws.map((links) => ({ kind: 'links', links }));
      methods.set(method, budget === 0 ? [[plainWay]] : baseline(budget).map(waysOf));
    }
    methods.set('designWithDefaults', [[wayOf(withDefaults)]]);
    return methods.set('static', [[{ kind: 'static', picks: this.staticPicks.picks }]]);
  }

  /** Given defaults to start from, it chooses those too. */
  private async design(
    method: DesignMethod,
    links: number,
    options: PoolOptions,
    defaults?: Scheme['defaults'],
  ): Promise<Scheme | undefined> {
    const { field, unlinked, values } = this;
    if (links === 0) return { dag: unlinked, defaults };
    const choosesDefaults = defaults !== undefined;
    const earlier = this.designs.get(method);
    // A design that left half of its budget unspent has no use for more.
    if (earlier && 2 * earlier.known.dag.linkCount < earlier.budget) return earlier.known;
    const model = earlier?.model ?? (await buildModel(field, { ...options, choosesDefaults }));
    if (!model) return undefined;
    const budget = budgetOf({ links, range: values.range }, unlinked, field);
    const settings = {
      ...options,
      thoroughness: THOROUGHNESS,
      known: earlier?.known,
      defaults,
      choosesDefaults,
    };
    const { wasCut, ...scheme } = await searchExpected(field, model, budget, settings);
    budget.check(scheme.dag);
    if (wasCut || mustStop(options)) return undefined;
    this.designs.set(method, { model, known: scheme, budget: links });
    return scheme;
  }
}
