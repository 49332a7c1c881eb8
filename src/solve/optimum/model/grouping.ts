import { MOST_MEMBERSHIPS, type CellTable } from '../../../objective/cell-table.js';
import { combinationOf } from '../../../objective/overlap/table.js';
import type { Steps } from '../../../work/steps.js';
import { type AgentGroup, groupAgents } from '../agent-groups.js';
import { type CellModel, groupsOfSizes, numbered } from './cell-model.js';
import { countingUp, lengthAt, listAt, type Lists, selectLists, transpose } from './lists.js';
import { countSharedOnce, withIdleOptions } from './shared-options.js';

type StrategySets = readonly (readonly number[])[];

export type Cells = Pick<CellTable, 'rule' | 'weights' | 'start' | 'members' | 'strengths'>;

/** A model, and the translation between its options and the agents' picks. */
export interface GroupedModel {
  readonly model: CellModel;
  /** Marks the options that these picks stand for. */
  optionsOf(picks: readonly (number | null)[]): Uint8Array;
  picksOf(isTaken: Uint8Array): (number | null)[];
}

/** Gives nothing if the model would be too large. */
export function* modelOf(
  table: CellTable,
  strategySets: StrategySets,
  strategyCount: number,
): Steps<GroupedModel | undefined> {
  const cells = listsOf(table);
  yield;
  // The strategy after the last covers nothing, and stands for an idle agent.
  const idle = strategyCount;
  const cellsOf = transpose(cells, strategyCount + 1);
  const addsUp = !combinationOf(table.rule).onlyStrongestCounts;
  const standIn = yield* findStandIns(cellsOf, strategyCount, addsUp);
  const distinct = yield* groupAgents(strategySets, (strategy) => standIn[strategy]);
  const groups = addsUp ? withIdleOptions(distinct, idle) : distinct;
  const options = groups.flatMap((group) => group.strategies);
  if (options.reduce((sum, each) => sum + lengthAt(cellsOf, each), 0) > MOST_MEMBERSHIPS) return undefined;

  let model = modelOfGroups(groups, selectLists(cellsOf, options), table);
  yield;
  if (addsUp) model = countSharedOnce(model, options, idle);
  else yield* sortByStrength(model.cells);
  const { groupStart } = model;
  return {
    model,
    optionsOf(picks) {
      const isTaken = new Uint8Array(options.length);
      groups.forEach(({ agents, strategies }, group) => {
        const picked = new Set(agents.map((agent) => standIn[picks[agent] ?? 0]));
        strategies.forEach(
          (strategy, at) => (isTaken[groupStart[group] + at] = Number(picked.has(strategy))),
        );
      });
      return isTaken;
    },
    picksOf(isTaken) {
      const picks = strategySets.map((strategies): number | null => strategies[0] ?? null);
      groups.forEach(({ agents, strategies }, group) => {
        const taken = strategies.filter(
          (strategy, at) => isTaken[groupStart[group] + at] && strategy !== idle,
        );
        taken.forEach((strategy, at) => {
          picks[agents[at]] = strategySets[agents[at]].find((own) => standIn[own] === strategy) ?? null;
        });
      });
      return picks;
    },
  };
}

/** For each strategy, the first that covers just the same. Where strengths add up, a copy is no stand-in. */
function* findStandIns(cellsOf: Lists, strategyCount: number, addsUp: boolean): Steps<Int32Array> {
  const firstWith = new Map<string, number>();
  const standIn = new Int32Array(strategyCount);
  for (let strategy = 0; strategy < strategyCount; strategy++) {
    const strengths = cellsOf.strengths?.subarray(cellsOf.start[strategy], cellsOf.start[strategy + 1]);
    const key = addsUp ? `${strategy}` : `${listAt(cellsOf, strategy).join()};${strengths?.join()}`;
    standIn[strategy] = firstWith.get(key) ?? strategy;
    firstWith.set(key, standIn[strategy]);
    yield;
  }
  return standIn;
}

/** The model in which one group may take all of the table's strategies, which keep their numbers. */
export function* oneGroupModelOf(table: Cells, strategyCount: number): Steps<CellModel> {
  const cellsOf = transpose(listsOf(table), strategyCount);
  yield;
  const strategies = [...countingUp(strategyCount)];
  const model = modelOfGroups([{ agents: strategies, strategies }], cellsOf, table);
  if (combinationOf(table.rule).onlyStrongestCounts) yield* sortByStrength(model.cells);
  return model;
}

function listsOf({ rule, start, members, strengths }: Cells): Lists {
  return {
    start: Int32Array.from(start),
    items: Int32Array.from(members),
    strengths: rule && Float64Array.from(strengths),
  };
}

function modelOfGroups(groups: readonly AgentGroup[], cellsOf: Lists, table: Cells): CellModel {
  return numbered({
    ...groupsOfSizes(groups.map((group) => group.strategies.length)),
    capacity: Int32Array.from(groups, (group) => Math.min(group.agents.length, group.strategies.length)),
    ownWeights: new Float64Array(cellsOf.start.length - 1),
    cells: transpose(cellsOf, table.weights.length),
    weights: Float64Array.from(table.weights),
    rule: table.rule,
  });
}

function* sortByStrength({ start, items, strengths }: Lists): Steps {
  for (let cell = 0; strengths && cell + 1 < start.length; cell++) {
    const order = Array.from({ length: start[cell + 1] - start[cell] }, (_, at) => start[cell] + at);
    order.sort((a, b) => strengths[b] - strengths[a]);
    items.set(
      order.map((at) => items[at]),
      start[cell],
    );
    strengths.set(
      order.map((at) => strengths[at]),
      start[cell],
    );
    yield;
  }
}
