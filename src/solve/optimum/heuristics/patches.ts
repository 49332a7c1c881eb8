import type { Steps } from '../../../work/steps.js';
import { BestSolution } from '../best-solution.js';
import { BranchAndBound } from '../exact/branch-and-bound.js';
import { rootOf } from '../exact/branch.js';
import { filled, numbered, sizeOf } from '../model/cell-model.js';
import { listAt } from '../model/lists.js';
import { restrict } from '../model/restrict.js';
import { DROPPED, UNDECIDED, TAKEN } from '../model/verdicts.js';
import type { Neighborhood } from './neighborhood.js';
import type { Xorshift } from './xorshift.js';

/** So many options are solved exactly in a few milliseconds. */
const PATCH_SIZE = 90;
const WORK_PER_PATCH = 1_500_000;
/** Cutting a patch out costs this many passes over the whole model. */
const PASSES_TO_CUT = 2;
const SMALL_GROUP = 10;
const NEARBY = 3;

/** Large neighborhood search for a wide field: frees a patch of options, holds the rest, and solves the patch. */
export function* improvePatches(
  neighborhood: Neighborhood,
  start: BestSolution,
  work: number,
  random: Xorshift,
): Steps<Uint8Array> {
  const { model } = neighborhood;
  let solution = start.isTaken;
  while (work > 0) {
    const verdicts = solution.map((isTaken) => (isTaken ? TAKEN : DROPPED));
    openPatch(neighborhood, verdicts, random);
    const { model: rest } = restrict(model, verdicts);
    const patch = numbered(rest);
    const before = filled(patch, new Uint8Array(rest.ids.map((id) => solution[id])));
    const best = new BestSolution(patch, before, start.isWhole);
    const search = new BranchAndBound(patch, best, [rootOf(patch)], 'best-first');
    yield* search.advance(Math.min(work, WORK_PER_PATCH));
    work -= search.spent + PASSES_TO_CUT * sizeOf(model);
    if (best.isTaken === before) continue;

    solution = verdicts.map((verdict) => Number(verdict === TAKEN));
    rest.ids.forEach((id, option) => (solution[id] = best.isTaken[option]));
  }
  return solution;
}

/** Spreads from a random option, to its alternatives and to the taken ones that it overlaps. */
function openPatch(neighborhood: Neighborhood, verdicts: Uint8Array, random: Xorshift): void {
  const { model, cellsOf } = neighborhood;
  const patch: number[] = [];
  const open = (option: number): void => {
    if (verdicts[option] === UNDECIDED || patch.length >= PATCH_SIZE) return;
    verdicts[option] = UNDECIDED;
    patch.push(option);
  };
  open(random.below(verdicts.length));
  for (const option of patch) {
    alternativesTo(option, neighborhood, random).forEach(open);
    for (const cell of listAt(cellsOf, option)) {
      if (patch.length >= PATCH_SIZE) return;
      for (const other of listAt(model.cells, cell)) if (verdicts[other] === TAKEN) open(other);
    }
  }
}

/** All the options of a small group. Of a large one: any one, and a few that overlap this option. */
function alternativesTo(option: number, neighborhood: Neighborhood, random: Xorshift): number[] {
  const { groupStart, groupOf } = neighborhood.model;
  const first = groupStart[groupOf[option]];
  const size = groupStart[groupOf[option] + 1] - first;
  if (size <= SMALL_GROUP) return Array.from({ length: size }, (_, at) => first + at);
  const nearby = Array.from({ length: NEARBY }, () => neighborhood.anyOverlapping(option, random));
  return [first + random.below(size), ...nearby];
}
