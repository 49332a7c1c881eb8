import { randomBelow } from '../../../src/model/random.js';
import { CellTable } from '../../../src/objective/cell-table.js';
import { BestSolution } from '../../../src/solve/optimum/best-solution.js';
import { filled } from '../../../src/solve/optimum/model/cell-model.js';
import { modelOf } from '../../../src/solve/optimum/model/grouping.js';
import { finish } from '../../../src/work/steps.js';
import { inGroupsOf, times } from '../objective/fields.js';

const LEVELS = {
  best: (strengths) => Math.max(0, ...strengths),
  independent: (strengths) => 1 - strengths.reduce((missed, strength) => missed * (1 - strength), 1),
};

/** Every set of strategies that the agents can pick, as bit masks. */
function teamsOf(strategySets) {
  const extend = (teams, own) => new Set([...teams].flatMap((team) => own.map((pick) => team | (1 << pick))));
  return [...strategySets.reduce(extend, [0])];
}

/**
 * A model whose relaxation is loose, so that solving it takes branching; and its optimum by brute force.
 * Three agents share seven strategies, and two others list some of those too.
 */
export function knottedModel(random, weigh, rule) {
  const shared = times(7, (site) => 8 + site);
  const strategySets = [...inGroupsOf(2, 4), [8, 15], [8, 9], shared, shared, shared];
  const draw = () => [...new Set(times(2 + randomBelow(random, 2), () => randomBelow(random, 16)))];
  const cells = times(60, () => {
    const members = draw().sort((a, b) => a - b);
    const strengths = members.map(() => (rule ? Math.min(1, 1.2 * random()) : 1));
    return { members, strengths, weight: weigh(random) };
  });
  const table = new CellTable(rule);
  for (const { members, weight, strengths } of cells) table.add(members, weight, strengths);

  const levelIn = (team, { members, strengths }) =>
    LEVELS[rule ?? 'best'](strengths.filter((_, at) => team & (1 << members[at])));
  const worth = (team) => cells.reduce((sum, cell) => sum + cell.weight * levelIn(team, cell), 0);
  const optimum = teamsOf(strategySets).reduce((most, team) => Math.max(most, worth(team)), 0);
  return { model: finish(modelOf(table, strategySets, 16)).model, optimum };
}

/** Four agents that share 36 stretches of a line, and the optimum by brute force. */
export function cityModel(random) {
  const weights = times(60, () => 1 + randomBelow(random, 50));
  const stretches = times(36, (site) => [Math.floor(1.5 * site), Math.floor(1.5 * site) + 4 + (site % 5)]);
  const table = new CellTable();
  const sitesAt = (place) =>
    times(36, (site) => site).filter((site) => stretches[site][0] <= place && place < stretches[site][1]);
  weights.forEach((weight, place) => table.add(sitesAt(place), weight));
  // The most that `left` stretches from `site` on add to the right of `reached`.
  const most = (site, left, reached) => {
    if (left === 0 || site === 36) return 0;
    const [from, to] = stretches[site];
    const added = weights.slice(Math.max(from, reached), to).reduce((sum, weight) => sum + weight, 0);
    return Math.max(most(site + 1, left, reached), added + most(site + 1, left - 1, Math.max(reached, to)));
  };
  const agents = times(4, () => times(36, (site) => site));
  return { model: finish(modelOf(table, agents, 36)).model, optimum: most(0, 4, 0) };
}

export function poorStart(model, isWhole = false) {
  return new BestSolution(model, filled(model, new Uint8Array(model.ids.length)), isWhole);
}
