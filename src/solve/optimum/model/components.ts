import type { Steps } from '../../../work/steps.js';
import { type CellModel, groupsOfSizes, numbered } from './cell-model.js';
import { selectLists } from './lists.js';

/** Groups that share no cell with the rest, as a model of their own. */
export interface Component {
  readonly model: CellModel;
  /** For each of its options, the id that it had in the whole. */
  readonly wholeIds: readonly number[];
}

export function* splitIntoComponents(whole: CellModel): Steps<Component[]> {
  const leaderOf = linkGroups(whole);
  const members = new Map<number, { groups: number[]; cells: number[] }>();
  leaderOf.forEach((leader, group) => {
    if (!members.has(leader)) members.set(leader, { groups: [], cells: [] });
    members.get(leader)?.groups.push(group);
  });
  yield;
  for (let cell = 0; cell < whole.weights.length; cell++) {
    members.get(leaderOf[whole.groupOf[whole.cells.items[whole.cells.start[cell]]]])?.cells.push(cell);
  }

  const renumbered = new Int32Array(whole.ids.length);
  const components: Component[] = [];
  for (const { groups, cells } of members.values()) {
    yield;
    components.push(extract(whole, groups, cells, renumbered));
  }
  return components;
}

/** Union-find. Returns, for each group, the one that stands for its component. */
function linkGroups({ capacity, groupOf, cells, weights }: CellModel): Int32Array {
  const parent = capacity.map((_, group) => group);
  const leaderOf = (group: number): number => {
    while (parent[group] !== group) group = parent[group] = parent[parent[group]];
    return group;
  };
  for (let cell = 0; cell < weights.length; cell++) {
    const leader = leaderOf(groupOf[cells.items[cells.start[cell]]]);
    for (let at = cells.start[cell] + 1; at < cells.start[cell + 1]; at++) {
      parent[leaderOf(groupOf[cells.items[at]])] = leader;
    }
  }
  return parent.map((_, group) => leaderOf(group));
}

function extract(whole: CellModel, groups: number[], cells: number[], renumbered: Int32Array): Component {
  const { groupStart } = whole;
  const options: number[] = [];
  for (const group of groups) {
    for (let option = groupStart[group]; option < groupStart[group + 1]; option++) {
      renumbered[option] = options.push(option) - 1;
    }
  }
  const { start, items, strengths } = selectLists(whole.cells, cells);
  const model = numbered({
    ...groupsOfSizes(groups.map((group) => groupStart[group + 1] - groupStart[group])),
    capacity: new Int32Array(groups.map((group) => whole.capacity[group])),
    ownWeights: new Float64Array(options.map((option) => whole.ownWeights[option])),
    cells: { start, items: items.map((option) => renumbered[option]), strengths },
    weights: new Float64Array(cells.map((cell) => whole.weights[cell])),
    rule: whole.rule,
  });
  return { model, wholeIds: options.map((option) => whole.ids[option]) };
}
