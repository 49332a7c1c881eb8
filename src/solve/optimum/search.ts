import { seededRandom } from '../../model/random.js';
import { capabilitiesOf } from '../../objective/capabilities.js';
import { intervalOf } from '../certificate.js';
import type { Highs } from '../../work/highs.js';
import { strategyCountOf, type Problem } from '../problem.js';
import type { Optimum } from '../results.js';
import { Team } from '../team.js';
import { takeBestResponses } from './best-responses.js';
import { ComponentSearch } from './component-search.js';
import { splitIntoComponents } from './components.js';
import { filled } from './cover.js';
import { simplify } from './dominance.js';
import { groupAgents, type Grouping } from './grouping.js';
import type { Steps } from '../../work/steps.js';

/** The rest of the time is kept for local search, which finds better solutions than HiGHS does. */
const MILP_SHARE = 0.85;
/** The cells of so many agents take seconds to build, so a little local search goes before them. */
const MANY_AGENTS = 5000;
const FIRST_SWEEPS = 2;

/** What the search has in hand: a solution, and what no solution is worth more than. */
interface Standing {
  readonly picks: Optimum['picks'];
  readonly ceiling: number;
}

/** The whole search for the optimum. It can be asked for its interval at any pause. */
export class OptimumSearch {
  private standing?: () => Standing;
  private components: readonly ComponentSearch[] = [];

  constructor(
    private readonly problem: Problem,
    private known: Optimum,
  ) {}

  /** The same object for as long as the interval has not narrowed. */
  interval(): Optimum {
    if (!this.standing) return this.known;
    const { known, problem } = this;
    const { fixedValue = 0 } = problem.objective;
    const { picks, ceiling } = this.standing();
    // The objective, not the cells, has the last word on what a solution is worth.
    const isNew = picks.some((pick, agent) => pick !== known.picks[agent]);
    const value = isNew
      ? fixedValue + problem.objective.value(picks.filter((pick) => pick !== null))
      : known.lower;
    const found = intervalOf(
      problem,
      value > known.lower ? { lower: value, picks } : known,
      fixedValue + ceiling,
      known.upper,
    );
    if (found.lower > known.lower || found.upper < known.upper) this.known = found;
    return this.known;
  }

  *run(): Steps {
    if (this.problem.strategySets.length > MANY_AGENTS) yield* this.searchLocally(FIRST_SWEEPS);
    const grouping = yield* this.buildCover();
    yield* grouping ? this.searchCover(grouping) : this.searchLocally(Infinity);
  }

  suitsMilp(): boolean {
    return this.components.some((component) => component.suitsMilp());
  }

  /** Gives HiGHS one try at each open component, smallest first. It calls `mayGoOn` often. */
  tryMilp(solver: Highs, deadline: number, mayGoOn: () => boolean): void {
    const open = this.components.filter((component) => component.suitsMilp());
    open.sort((a, b) => a.component.wholeIds.length - b.component.wholeIds.length);
    for (const [index, component] of open.entries()) {
      if (!mayGoOn()) return;
      const share = (deadline - performance.now()) / 1000 / (open.length - index);
      component.tryMilp(solver, Math.max(0, MILP_SHARE * share), mayGoOn);
    }
  }

  private *buildCover(): Steps<Grouping | undefined> {
    const { objective, strategySets } = this.problem;
    const used = [...new Set(strategySets.flat())].sort((a, b) => a - b);
    const cells = yield* capabilitiesOf(objective).cells(used);
    if (cells?.rule) return undefined;
    return cells && (yield* groupAgents(cells, strategySets, strategyCountOf(this.problem)));
  }

  private *searchCover(grouping: Grouping): Steps {
    const start = grouping.optionsOf(this.known.picks);
    yield;
    const { cover, secured, taken } = yield* simplify(grouping.cover);
    yield;
    const isWhole = capabilitiesOf(this.problem.objective).rounding === 0;
    const searches = (yield* splitIntoComponents(cover)).map((component) => {
      const preferred = new Uint8Array(component.wholeIds.map((id) => start[id]));
      return new ComponentSearch(component, filled(component.cover, preferred), isWhole);
    });
    this.components = searches;
    this.standing = () => {
      const isTaken = new Uint8Array(start.length);
      for (const id of taken) isTaken[id] = 1;
      for (const { component, best } of searches) {
        component.wholeIds.forEach((id, option) => (isTaken[id] = best.isTaken[option]));
      }
      const ceiling = searches.reduce((sum, search) => sum + search.ceiling, secured);
      return { picks: grouping.picksOf(isTaken), ceiling };
    };

    // In turns, so that a hard component does not starve the rest.
    const random = seededRandom('optimum');
    for (let open = searches; open.length > 0;) {
      const stillOpen: ComponentSearch[] = [];
      for (const search of open) if (yield* search.takeTurn(random)) stillOpen.push(search);
      open = stillOpen;
    }
  }

  /** Needs no cells, but moves only the lower end. */
  private *searchLocally(mostSweeps: number): Steps {
    const { objective, strategySets } = this.problem;
    const team = new Team(objective, strategySets.length, strategyCountOf(this.problem));
    team.change(this.known.picks.map((strategy, agent) => ({ agent, strategy })));
    this.standing = () => ({ picks: [...team.picks], ceiling: Infinity });
    yield* takeBestResponses(this.problem, team, mostSweeps);
    // The next stage starts from these picks.
    this.known = this.interval();
    this.standing = undefined;
  }
}
