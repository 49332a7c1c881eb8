import { MOST_MEMBERSHIPS, type CellTable } from '../../objective/cell-table.js';
import { groupsOfSizes, listAt, selectLists, transpose, type Cover, type Lists } from './cover.js';
import type { Steps } from '../../work/steps.js';

type StrategySets = readonly (readonly number[])[];

interface Group {
  readonly agents: number[];
  /** The shapes of its options, ascending. A shape is the first of all strategies that cover the same cells. */
  readonly shapes: readonly number[];
}

/** A cover, and the translation between its options and the agents' picks. */
export interface Grouping {
  readonly cover: Cover;
  /** Marks the options that these picks stand for. */
  optionsOf(picks: readonly (number | null)[]): Uint8Array;
  picksOf(isTaken: Uint8Array): (number | null)[];
}

/** Gives nothing if the cover would be too large. */
export function* groupAgents(
  table: CellTable,
  strategySets: StrategySets,
  strategyCount: number,
): Steps<Grouping | undefined> {
  const cells = { start: Int32Array.from(table.start), items: Int32Array.from(table.members) };
  yield;
  const cellsOf = transpose(cells, strategyCount);
  const shapeOf = yield* findShapes(cellsOf, strategyCount);
  const groups = yield* findGroups(strategySets, shapeOf);
  const cover = coverOf(groups, cellsOf, Float64Array.from(table.weights));
  if (!cover) return undefined;

  return {
    cover,
    optionsOf(picks) {
      const isTaken = new Uint8Array(cover.ids.length);
      groups.forEach(({ agents, shapes }, group) => {
        const picked = new Set(agents.map((agent) => shapeOf[picks[agent] ?? 0]));
        shapes.forEach((shape, at) => (isTaken[cover.groupStart[group] + at] = Number(picked.has(shape))));
      });
      return isTaken;
    },
    picksOf(isTaken) {
      const picks = strategySets.map((strategies): number | null => strategies[0] ?? null);
      groups.forEach(({ agents, shapes }, group) => {
        const taken = shapes.filter((_, at) => isTaken[cover.groupStart[group] + at]);
        taken.forEach((shape, at) => {
          picks[agents[at]] = strategySets[agents[at]].find((own) => shapeOf[own] === shape) ?? null;
        });
      });
      return picks;
    },
  };
}

function* findShapes(cellsOf: Lists, strategyCount: number): Steps<Int32Array> {
  const firstWith = new Map<string, number>();
  const shapeOf = new Int32Array(strategyCount);
  for (let strategy = 0; strategy < strategyCount; strategy++) {
    const key = listAt(cellsOf, strategy).join();
    shapeOf[strategy] = firstWith.get(key) ?? strategy;
    firstWith.set(key, shapeOf[strategy]);
    yield;
  }
  return shapeOf;
}

function* findGroups(strategySets: StrategySets, shapeOf: Int32Array): Steps<Group[]> {
  const groups = new Map<string, Group>();
  for (const [agent, strategies] of strategySets.entries()) {
    if (strategies.length === 0) continue;
    const shapes = [...new Set(strategies.map((strategy) => shapeOf[strategy]))].sort((a, b) => a - b);
    const key = shapes.join();
    const group = groups.get(key) ?? { agents: [], shapes };
    group.agents.push(agent);
    groups.set(key, group);
    yield;
  }
  return [...groups.values()];
}

function coverOf(groups: readonly Group[], cellsOf: Lists, weights: Float64Array): Cover | undefined {
  const shapes = groups.flatMap((group) => group.shapes);
  const size = shapes.reduce((sum, shape) => sum + cellsOf.start[shape + 1] - cellsOf.start[shape], 0);
  if (size > MOST_MEMBERSHIPS) return undefined;
  return {
    ...groupsOfSizes(groups.map((group) => group.shapes.length)),
    capacity: Int32Array.from(groups, (group) => Math.min(group.agents.length, group.shapes.length)),
    ownWeights: new Float64Array(shapes.length),
    cells: transpose(selectLists(cellsOf, shapes), weights.length),
    weights,
  };
}
