import { capabilitiesOf } from '../../objective/capabilities.js';
import type { ThreadedOptions } from '../../work/deadline.js';
import { type Steps, within } from '../../work/steps.js';
import { intervalOf } from '../certificate.js';
import { strategyCountOf, type Problem } from '../problem.js';
import type { Optimum } from '../results.js';
import { type Team, teamOf } from '../team.js';
import { groupAgents } from './agent-groups.js';
import { startCellSearch } from './cell-search.js';
import { keepPerturbing, takeBestResponses } from './general/best-responses.js';
import { fitsSubmodularSearch, SubmodularSearch } from './general/submodular-search.js';
import { type GroupedModel, modelOf } from './model/grouping.js';

/** The cells of so many agents take seconds to build, so a little local search goes before them. */
const MANY_AGENTS = 5000;
const FIRST_SWEEPS = 2;
/** Without cells, local search takes one step for this many of the exact search. */
const PAUSES_PER_LOCAL_STEP = 12;
/** Where a search pauses without counting its steps, it has computed about one gain among plain disks. */
const STEPS_PER_GAIN = 2000;

/** What a stage has in hand: a solution, and the most that any can add to the fixed strategies. */
interface Standing {
  readonly picks: Optimum['picks'];
  readonly ceiling: number;
}

/** The whole search for the optimum. It can be asked for its interval at any pause. */
export class OptimumSearch {
  private standing?: () => Standing;
  /** The interval as the last stage left it. */
  private settled: Optimum;
  private readonly fixedValue: number;
  private readonly rounding: number;

  constructor(
    private readonly problem: Problem,
    private latest: Optimum,
    private readonly options: ThreadedOptions<Optimum>,
  ) {
    this.settled = latest;
    this.fixedValue = problem.objective.fixedValue ?? 0;
    this.rounding = capabilitiesOf(problem.objective).rounding;
  }

  /** The same object for as long as the interval has not narrowed. */
  interval(): Optimum {
    return (this.latest = this.narrowed(this.latest));
  }

  *run(): Steps {
    const { strategySets } = this.problem;
    if (this.settled.proved) return;
    if (strategySets.length > MANY_AGENTS) yield* this.stage(this.respond(FIRST_SWEEPS));
    const grouped = yield* this.buildModel();
    if (grouped) return yield* this.stage(this.searchCells(grouped));
    yield* this.stage(this.respond(Infinity));
    yield* this.stage(this.searchByGains());
  }

  /** A good answer within about twice these steps, also on a field whose cells they would not suffice to build. */
  *runBriefly(mostSteps: number): Steps {
    const stepsPerGain = STEPS_PER_GAIN * Math.max(1, capabilitiesOf(this.problem.objective).gainCost);
    const limited = (steps: Steps): Steps => within(mostSteps, counted(steps, stepsPerGain));
    yield* this.stage(limited(this.respond(Infinity)));
    yield* this.stage(limited(this.run()));
  }

  /** A stage's result is measured against the stage before, so that it never depends on when a caller looked. */
  private *stage(steps: Steps): Steps {
    if (this.settled.proved) return;
    yield* steps;
    this.latest = this.settled = this.narrowed(this.settled);
    this.standing = undefined;
  }

  private narrowed(known: Optimum): Optimum {
    if (!this.standing) return known;
    const { problem, fixedValue } = this;
    const { picks, ceiling } = this.standing();
    // The objective, not the cells, has the last word on what a solution is worth.
    const isNew = picks.some((pick, agent) => pick !== known.picks[agent]);
    const distinct = (): number[] => [...new Set(picks)].filter((pick) => pick !== null);
    const value = isNew ? fixedValue + problem.objective.value(distinct()) : known.lower;
    const solution = value > known.lower ? { lower: value, picks } : known;
    const found = intervalOf(problem, solution, fixedValue + ceiling, known.upper);
    return found.lower > known.lower || found.upper < known.upper ? found : known;
  }

  private *buildModel(): Steps<GroupedModel | undefined> {
    const { objective, strategySets } = this.problem;
    const isUsed = new Uint8Array(strategyCountOf(this.problem));
    for (const own of strategySets) for (const strategy of own) isUsed[strategy] = 1;
    const used = [...isUsed.keys()].filter((strategy) => isUsed[strategy]);
    const cells = yield* capabilitiesOf(objective).cells(used);
    return cells && (yield* modelOf(cells, strategySets, isUsed.length));
  }

  private *searchCells(grouped: GroupedModel): Steps {
    const start = grouped.optionsOf(this.settled.picks);
    yield;
    const search = yield* startCellSearch(grouped.model, start, this.rounding === 0);
    this.standing = () => ({ picks: grouped.picksOf(search.solution()), ceiling: search.ceiling() });
    yield* search.run(this.enough(), this.options);
  }

  /** Needs no cells, but moves only the lower end. */
  private *respond(mostSweeps: number): Steps {
    yield* takeBestResponses(this.problem, this.followTeam(), mostSweeps);
  }

  /** For an objective without cells, or with too many. */
  private *searchByGains(): Steps {
    const { problem } = this;
    const groups = yield* groupAgents(problem.strategySets);
    const team = this.followTeam();
    const perturbing = keepPerturbing(problem, team, this.enough());
    if (!fitsSubmodularSearch(groups)) {
      if (Number.isFinite(this.options.deadline)) yield* perturbing;
      return;
    }
    const search = new SubmodularSearch(problem, groups, { value: team.value, picks: team.listPicks() });
    this.standing = () => ({ picks: search.best.picks, ceiling: search.ceiling });
    let pauses = 0;
    for (const pause of search.run()) {
      yield pause;
      if (++pauses % PAUSES_PER_LOCAL_STEP !== 0) continue;
      perturbing.next();
      if (team.value > search.best.value) search.offer({ value: team.value, picks: team.listPicks() });
    }
  }

  /** A team that starts from the best picks, and whose picks are the search's from now on. */
  private followTeam(): Team {
    const team = teamOf(this.problem, this.settled.picks);
    this.standing = () => ({ picks: team.listPicks(), ceiling: Infinity });
    return team;
  }

  /** Picks that add this much meet the ceiling that was known before the search. */
  private enough(): number {
    return this.settled.upper / (1 + 2 * this.rounding) - this.fixedValue;
  }
}

function* counted(search: Steps, stepsPerPause: number): Steps {
  for (const pause of search) yield pause ?? stepsPerPause;
}
