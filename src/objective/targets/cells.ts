import type { OverlapRule } from '../../model/network.js';
import type { Steps } from '../../work/steps.js';
import { CellTable, MOST_MEMBERSHIPS, type Places } from '../cell-table.js';
import type { GradedTargets } from './graded-selection.js';

/** About the steps that it takes to file one target under one strategy. */
const STEPS_PER_MEMBERSHIP = 10;

/** What cells are made from. */
interface CoveredTargets extends GradedTargets {
  readonly fixedLevels: Float64Array;
  readonly gradedRule?: OverlapRule;
}

/** Groups the targets by which of the used strategies cover them. Gives nothing if that is too large. */
export function* targetCells(
  objective: CoveredTargets,
  used: readonly number[],
): Steps<CellTable | undefined> {
  const { weights, fixedLevels, combination, field } = objective;
  const free = used.filter((strategy) => !field.strategies[strategy].fixed);
  const classes = yield* partition(objective, free, (target, strength) =>
    combination.strengthOver(fixedLevels[target], strength),
  );
  if (!classes) return undefined;

  const classWeights = new Float64Array(classes.parent.length);
  classes.classOf.forEach((own, target) => {
    classWeights[own] += weights[target] * (1 - fixedLevels[target]);
  });
  const cells = new CellTable(objective.gradedRule);
  for (const own of new Set(classes.classOf)) {
    const path = pathOf(classes, own);
    const members = path.map((step) => classes.splitBy[step]);
    cells.add(members, classWeights[own], cells.rule && path.map((step) => classes.strength[step]));
    if (cells.isFull) return undefined;
    yield STEPS_PER_MEMBERSHIP * members.length;
  }
  return cells;
}

/** Each set of used strategies that alone covers some target, with the first such target. */
export function* targetPlaces(objective: CoveredTargets, used: readonly number[]): Steps<Places | undefined> {
  const classes = yield* partition(objective, used, () => 1);
  if (!classes) return undefined;
  const cells = new CellTable();
  const at: number[] = [];
  const listed = new Set([0]);
  for (const [target, own] of classes.classOf.entries()) {
    if (listed.has(own)) continue;
    listed.add(own);
    const members = pathOf(classes, own).map((step) => classes.splitBy[step]);
    at[cells.add(members, 1)] ??= target;
    if (cells.isFull) return undefined;
    yield STEPS_PER_MEMBERSHIP * members.length;
  }
  return { start: cells.start, members: cells.members, at };
}

/** A tree of classes of targets. Each is the part of its parent that one strategy covers with one strength. */
interface Classes {
  readonly classOf: Int32Array;
  readonly parent: number[];
  readonly splitBy: number[];
  readonly strength: number[];
}

/** Partition refinement: each strategy splits every class that it meets, so no target needs a list of its own. */
function* partition(
  { lists, weights }: CoveredTargets,
  used: readonly number[],
  strengthAt: (target: number, strength: number) => number,
): Steps<Classes | undefined> {
  const classes = { classOf: new Int32Array(weights.length), parent: [0], splitBy: [-1], strength: [0] };
  const { classOf, parent, splitBy } = classes;
  const lastChild = [0];
  for (const strategy of used) {
    const { targets, strengths, strength: common } = lists.of(strategy);
    for (let at = 0; at < targets.length; at++) {
      const target = targets[at];
      const strength = strengthAt(target, strengths?.[at] ?? common);
      if (strength === 0) continue;
      const own = classOf[target];
      if (splitBy[lastChild[own]] !== strategy || classes.strength[lastChild[own]] !== strength) {
        lastChild[own] = parent.push(own) - 1;
        splitBy.push(strategy);
        classes.strength.push(strength);
        lastChild.push(0);
      }
      classOf[target] = lastChild[own];
    }
    if (parent.length > MOST_MEMBERSHIPS) return undefined;
    yield STEPS_PER_MEMBERSHIP * targets.length;
  }
  return classes;
}

/** The class and its ancestors, without the root. */
function pathOf({ parent }: Classes, own: number): number[] {
  const path: number[] = [];
  for (let ancestor = own; ancestor !== 0; ancestor = parent[ancestor]) path.push(ancestor);
  return path;
}
