import { randomBelow } from '../../../src/model/random.js';
import { CellTable } from '../../../src/objective/cell-table.js';
import { groupAgents } from '../../../src/solve/optimum/grouping.js';
import { inGroupsOf, times } from '../objective/fields.js';

export function finish(steps) {
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** A cover whose relaxation is loose, so that solving it takes branching; and its optimum by brute force. */
export function knottedCover(random, weigh) {
  const shared = times(7, (site) => 14 + site);
  const strategySets = [...inGroupsOf(2, 7), shared, shared, shared];
  const draw = () => [...new Set(times(2 + randomBelow(random, 2), () => randomBelow(random, 21)))];
  const cells = times(70, () => ({ members: draw().sort((a, b) => a - b), weight: weigh(random) }));
  const table = new CellTable();
  for (const { members, weight } of cells) table.add(members, weight);

  const maskOf = (members) => members.reduce((mask, member) => mask | (1 << member), 0);
  const extend = (teams, own) => new Set([...teams].flatMap((team) => own.map((pick) => team | (1 << pick))));
  const masks = cells.map(({ members }) => maskOf(members));
  const worth = (team) => cells.reduce((sum, { weight }, cell) => sum + (masks[cell] & team ? weight : 0), 0);
  const optimum = [...strategySets.reduce(extend, [0])].reduce(
    (most, team) => Math.max(most, worth(team)),
    0,
  );
  return { cover: finish(groupAgents(table, strategySets, 21)).cover, optimum };
}
