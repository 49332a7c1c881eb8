import type { Strategy } from '../../model/network.js';
import type { TargetMap } from './target-map.js';
import { CellTable, MOST_MEMBERSHIPS } from '../cell-table.js';
import type { Steps } from '../../work/steps.js';

/** Groups the targets by which of the used strategies cover them. Gives nothing if that is too large. */
export function* targetCells(
  map: TargetMap,
  strategies: readonly Strategy[],
  used: readonly number[],
): Steps<CellTable | undefined> {
  // Each strategy splits every class of targets that it meets, so that no target needs a list of its own.
  const classOf = new Int32Array(map.weights.length);
  const parent = [0];
  const splitBy = [-1];
  for (const strategy of used) {
    const children = new Map<number, number>();
    for (const target of map.targetsOf(strategies[strategy])) {
      let child = children.get(classOf[target]);
      if (child === undefined) {
        child = parent.push(classOf[target]) - 1;
        splitBy.push(strategy);
        children.set(classOf[target], child);
      }
      classOf[target] = child;
    }
    if (parent.length > MOST_MEMBERSHIPS) return undefined;
    yield;
  }

  const weights = new Float64Array(parent.length);
  classOf.forEach((own, target) => (weights[own] += map.weights[target]));
  const cells = new CellTable();
  for (const own of new Set(classOf)) {
    const members: number[] = [];
    for (let ancestor = own; ancestor !== 0; ancestor = parent[ancestor]) members.push(splitBy[ancestor]);
    cells.add(members, weights[own]);
    if (cells.isFull) return undefined;
    yield;
  }
  return cells;
}
