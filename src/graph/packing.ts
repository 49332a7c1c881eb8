import type { CoverClique } from './fractional-cover.js';
import { type Graph, type Groups, volumeOf } from './graph.js';
import { type Kernel, kernelOf, restoreDropped } from './kernel.js';
import { Piece } from './piece.js';
import { inTurn, type Steps, together } from '../work/steps.js';

/** Independent sets and clique covers of a whole graph, put together from those of its kernel's pieces. */
export class Packing {
  private constructor(
    private readonly kernel: Kernel,
    private readonly pieces: readonly Piece[],
  ) {}

  static *of(graph: Graph): Steps<Packing> {
    const kernel = yield* kernelOf(graph);
    const pieces: Piece[] = [];
    for (const piece of kernel.pieces) {
      pieces.push(new Piece(piece));
      yield 1000 + 20 * volumeOf(piece.graph);
    }
    return new Packing(kernel, pieces);
  }

  warmUp(): Steps {
    return together(this.pieces.map((piece) => piece.warmUp()));
  }

  /** The exact searches need much memory, so they take one piece at a time. */
  searchIndependent(): Steps {
    const improving = together(this.pieces.map((piece) => piece.improveIndependent()));
    return together([inTurn(this.pieces, (piece) => piece.proveIndependent()), improving]);
  }

  searchCover(deadline: number): Steps {
    const improving = together(this.pieces.map((piece) => piece.improvePartition()));
    return together([inTurn(this.pieces, (piece) => piece.lightenCover(deadline)), improving]);
  }

  get independentSet(): number[] {
    return this.gather((piece, copy) => piece.independent.members.map((member) => copy[member]));
  }

  get independentUpper(): number {
    return this.sum((piece) => piece.independentUpper);
  }

  get partition(): Groups {
    const cliques = this.gather((piece, copy) => piece.partition.map((clique) => renamed(clique, copy)));
    restoreDropped(this.kernel, cliques);
    return cliques;
  }

  get cover(): CoverClique[] {
    const cover = this.gather((piece, copy) =>
      piece.cover.map(({ members, weight }) => ({ members: renamed(members, copy), weight })),
    );
    const cliques = cover.map((clique) => clique.members);
    restoreDropped(this.kernel, cliques);
    return cover;
  }

  get coverIsFractional(): boolean {
    return this.pieces.some((piece) => piece.coverIsFractional);
  }

  get coverLower(): number {
    return this.sum((piece) => piece.coverLower);
  }

  get coverIsLightest(): boolean {
    return this.pieces.every((piece) => piece.coverIsLightest);
  }

  private gather<Item>(itemsOf: (piece: Piece, copy: readonly number[]) => Item[]): Item[] {
    return this.pieces.flatMap((piece) => piece.copies.flatMap((copy) => itemsOf(piece, copy)));
  }

  private sum(valueOf: (piece: Piece) => number): number {
    return this.pieces.reduce((sum, piece) => sum + piece.copies.length * valueOf(piece), 0);
  }
}

function renamed(members: readonly number[], names: readonly number[]): number[] {
  return members.map((member) => names[member]);
}

export function* largestIndependentSet(graph: Graph): Steps<number[]> {
  const packing = yield* Packing.of(graph);
  yield* packing.warmUp();
  yield* packing.searchIndependent();
  return packing.independentSet;
}
