import { randomBelow, type Random } from '../../model/random.js';
import { BranchAndBound } from './branch-and-bound.js';
import { filled, listAt, sizeOf, transpose, type Cover, type Lists } from './cover.js';
import { Incumbent } from './incumbent.js';
import { DROPPED, OPEN, restrict, TAKEN } from './restrict.js';
import type { Steps } from './steps.js';

/** So many options are solved exactly in a few milliseconds. */
export const NEIGHBOURHOOD_SIZE = 90;
const WORK_PER_NEIGHBOURHOOD = 1_500_000;
/** Cutting a neighbourhood out costs this many passes over the whole cover. */
const PASSES_TO_CUT = 3;

/** Local search for a wide field: frees a patch of options, holds the rest, and solves the patch exactly. */
export class NeighbourhoodSearch {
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
      work -= yield* new BranchAndBound(renumbered, local).advance(Math.min(work, WORK_PER_NEIGHBOURHOOD));
      work -= PASSES_TO_CUT * sizeOf(this.cover);
      if (local.isTaken === start) continue;

      solution = new Uint8Array(solution.length);
      for (const id of taken) solution[id] = 1;
      patch.ids.forEach((id, option) => (solution[id] = local.isTaken[option]));
      this.best.offer(solution);
    }
  }

  /** Spreads from a random option, to the others of its group and to the taken ones that it overlaps. */
  private openPatch(verdicts: Uint8Array): void {
    const patch: number[] = [];
    const open = (option: number): void => {
      if (verdicts[option] === OPEN || patch.length >= NEIGHBOURHOOD_SIZE) return;
      verdicts[option] = OPEN;
      patch.push(option);
    };
    const { groupStart, groupOf, capacity, cells } = this.cover;
    open(randomBelow(this.random, verdicts.length));
    for (const option of patch) {
      const group = groupOf[option];
      const isAlone = capacity[group] === 1;
      if (isAlone) for (let other = groupStart[group]; other < groupStart[group + 1]; other++) open(other);
      // Agents that share their strategies can move only to options that are open, so those spread by place.
      const isWanted = (other: number): boolean =>
        verdicts[other] === TAKEN || (!isAlone && this.random() < 0.01);
      for (const cell of listAt(this.cellsOf, option)) {
        if (patch.length >= NEIGHBOURHOOD_SIZE) break;
        for (const other of listAt(cells, cell)) if (isWanted(other)) open(other);
      }
    }
  }
}
