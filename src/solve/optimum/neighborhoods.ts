import { randomBelow, type Random } from '../../model/random.js';
import { BranchAndBound } from './branch-and-bound.js';
import { filled, listAt, sizeOf, transpose, type Cover, type Lists } from './cover.js';
import { Incumbent } from './incumbent.js';
import { DROPPED, OPEN, restrict, TAKEN } from './restrict.js';
import type { Steps } from '../../work/steps.js';

/** So many options are solved exactly in a few milliseconds. */
export const NEIGHBORHOOD_SIZE = 90;
const WORK_PER_NEIGHBORHOOD = 1_500_000;
/** Cutting a neighborhood out costs this many passes over the whole cover. */
const PASSES_TO_CUT = 3;
const SMALL_GROUP = 10;
const NEARBY = 3;

/** Local search for a wide field: frees a patch of options, holds the rest, and solves the patch exactly. */
export class NeighborhoodSearch {
  private readonly cellsOf: Lists;

  constructor(
    private readonly cover: Cover,
    private readonly best: Incumbent,
    private readonly random: Random,
  ) {
    this.cellsOf = transpose(cover.cells, cover.ids.length);
  }

  /** Improves a solution, which need not be the best one, for about `work` visits of cells. */
  *improve(solution: Uint8Array, work: number): Steps {
    while (work > 0) {
      const verdicts = solution.map((isTaken) => (isTaken ? TAKEN : DROPPED));
      this.openPatch(verdicts);
      const { cover: patch, taken } = restrict(this.cover, verdicts);
      const renumbered = { ...patch, ids: patch.ids.map((_, option) => option) };
      const start = filled(patch, new Uint8Array(patch.ids.map((id) => solution[id])));
      const local = new Incumbent(renumbered, start, this.best.isWhole);
      yield;
      work -= yield* new BranchAndBound(renumbered, local).advance(Math.min(work, WORK_PER_NEIGHBORHOOD));
      work -= PASSES_TO_CUT * sizeOf(this.cover);
      if (local.isTaken === start) continue;

      solution = new Uint8Array(solution.length);
      for (const id of taken) solution[id] = 1;
      patch.ids.forEach((id, option) => (solution[id] = local.isTaken[option]));
      this.best.offer(solution);
    }
  }

  /** Spreads from a random option, to its alternatives and to the taken ones that it overlaps. */
  private openPatch(verdicts: Uint8Array): void {
    const patch: number[] = [];
    const open = (option: number): void => {
      if (verdicts[option] === OPEN || patch.length >= NEIGHBORHOOD_SIZE) return;
      verdicts[option] = OPEN;
      patch.push(option);
    };
    const { cells } = this.cover;
    open(randomBelow(this.random, verdicts.length));
    for (const option of patch) {
      this.alternativesTo(option).forEach(open);
      for (const cell of listAt(this.cellsOf, option)) {
        if (patch.length >= NEIGHBORHOOD_SIZE) return;
        for (const other of listAt(cells, cell)) if (verdicts[other] === TAKEN) open(other);
      }
    }
  }

  /** All the options of a small group. Of a large one: any one, and a few that overlap this option. */
  private alternativesTo(option: number): number[] {
    const { groupStart, groupOf, cells } = this.cover;
    const first = groupStart[groupOf[option]];
    const size = groupStart[groupOf[option] + 1] - first;
    if (size <= SMALL_GROUP) return Array.from({ length: size }, (_, at) => first + at);
    const anyOf = (items: Int32Array): number => items[randomBelow(this.random, items.length)];
    const own = listAt(this.cellsOf, option);
    const nearby = Array.from({ length: Math.min(own.length, NEARBY) }, () =>
      anyOf(listAt(cells, anyOf(own))),
    );
    return [first + randomBelow(this.random, size), ...nearby];
  }
}
