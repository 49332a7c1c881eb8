import type { Cores } from './cores.js';
import { type Steps, SLICE } from '../work/steps.js';

/**
 * Looks among a vertex's earlier neighbors for a clique above a given size or weight: bitset branch
 * and bound with colouring bounds, after San Segundo's BBMC. Only that neighborhood is held as a
 * matrix, so a large sparse graph needs little memory.
 */
export class CliqueFinder {
  private readonly localIndex: Int32Array;
  /** The neighborhood's adjacency matrix, `words` to a row. */
  private readonly rows: Int32Array;
  /** For each depth, the bitset of vertices adjacent to all that are chosen. */
  private readonly candidates: Int32Array;
  /** For each depth, the weight that the rest of the clique must exceed. */
  private readonly toExceed: Float64Array;
  private readonly chosen: Int32Array;
  /** The vertices still to be tried; those of depth d start at `firstBranch[d]`. */
  private readonly branches: Int32Array;
  private readonly firstBranch: Int32Array;
  private readonly weight: Float64Array;
  private readonly residualWeight: Float64Array;
  private readonly uncolored: Int32Array;
  private readonly colorable: Int32Array;
  private readonly colorClass: Int32Array;
  private words = 0;
  private depth = 0;
  private branchCount = 0;
  private steps = 0;

  /** Without weights, each vertex weighs 1. */
  constructor(
    private readonly earlier: Cores['earlier'],
    private readonly weights?: ArrayLike<number>,
  ) {
    const most = earlier.reduce((longest, list) => Math.max(longest, list.length), 0);
    const words = (most + 31) >> 5;
    this.localIndex = new Int32Array(earlier.length).fill(-1);
    this.rows = new Int32Array(most * words);
    this.candidates = new Int32Array((most + 1) * words);
    this.toExceed = new Float64Array(most + 1);
    this.chosen = new Int32Array(most);
    this.branches = new Int32Array((most * (most + 1)) / 2);
    this.firstBranch = new Int32Array(most + 1);
    this.weight = new Float64Array(most).fill(1);
    this.residualWeight = new Float64Array(most);
    this.uncolored = new Int32Array(words);
    this.colorable = new Int32Array(words);
    this.colorClass = new Int32Array(most);
  }

  /** A clique whose last member is `root` and that weighs more than `threshold`, if there is one. */
  *find(root: number, threshold: number): Steps<number[] | undefined> {
    const rest = threshold - (this.weights?.[root] ?? 1);
    if (rest < 0) return [root];
    const neighborhood = this.earlier[root];
    this.load(neighborhood, rest);
    let outcome = this.advance();
    for (; outcome === 'paused'; outcome = this.advance()) {
      yield this.steps;
      this.steps = 0;
    }
    if (outcome === 'exhausted') return undefined;
    return [root, ...Array.from(this.chosen.subarray(0, this.depth + 1), (index) => neighborhood[index])];
  }

  private load(neighborhood: readonly number[], toExceed: number): void {
    const { rows, localIndex, candidates, weights } = this;
    const words = (this.words = (neighborhood.length + 31) >> 5);
    rows.fill(0, 0, neighborhood.length * words);
    candidates.fill(0, 0, words);
    for (let index = 0; index < neighborhood.length; index++) {
      const vertex = neighborhood[index];
      const others = this.earlier[vertex];
      localIndex[vertex] = index;
      candidates[index >> 5] |= 1 << index;
      if (weights) this.weight[index] = weights[vertex];
      for (let at = 0; at < others.length; at++) {
        const other = localIndex[others[at]];
        if (other < 0) continue;
        rows[index * words + (other >> 5)] |= 1 << other;
        rows[other * words + (index >> 5)] |= 1 << index;
      }
      this.steps += 10 + others.length;
    }
    for (const vertex of neighborhood) localIndex[vertex] = -1;
    this.steps += 50;
    this.branchCount = 0;
    this.enter(0, toExceed);
  }

  private advance(): 'found' | 'exhausted' | 'paused' {
    const { rows, candidates, words } = this;
    while (this.steps < SLICE) {
      while (this.branchCount === this.firstBranch[this.depth]) {
        if (this.depth === 0) return 'exhausted';
        this.depth--;
      }
      const vertex = this.branches[--this.branchCount];
      const toExceed = this.toExceed[this.depth] - this.weight[vertex];
      this.chosen[this.depth] = vertex;
      if (toExceed < 0) return 'found';

      const here = this.depth * words;
      candidates[here + (vertex >> 5)] &= ~(1 << vertex);
      for (let word = 0; word < words; word++) {
        candidates[here + words + word] = candidates[here + word] & rows[vertex * words + word];
      }
      this.enter(this.depth + 1, toExceed);
    }
    return 'paused';
  }

  /**
   * A clique holds at most one vertex of a colour class. So the candidates that can be coloured
   * within `toExceed` cannot exceed it alone, and only the others are worth branching on.
   */
  private enter(depth: number, toExceed: number): void {
    const { uncolored, words } = this;
    this.depth = depth;
    this.toExceed[depth] = toExceed;
    this.firstBranch[depth] = this.branchCount;
    for (let word = 0; word < words; word++) uncolored[word] = this.candidates[depth * words + word];

    if (this.weights) this.colorByWeight(toExceed);
    else this.colorByCount(toExceed);

    for (let word = 0; word < words; word++) {
      for (let bits = uncolored[word]; bits !== 0; bits &= bits - 1) {
        this.branches[this.branchCount++] = (word << 5) + lowestBit(bits);
      }
    }
    this.steps += 10;
  }

  private colorByCount(colors: number): void {
    for (let color = 0; color < colors; color++) {
      if (this.takeColorClass() === 0) return;
    }
  }

  /** A class costs the least weight among its members, and heavier ones go on to further classes. */
  private colorByWeight(budget: number): void {
    const { residualWeight, colorClass, uncolored } = this;
    residualWeight.set(this.weight);
    while (budget > 0) {
      const count = this.takeColorClass();
      if (count === 0) return;
      let cost = budget;
      for (let at = 0; at < count; at++) cost = Math.min(cost, residualWeight[colorClass[at]]);
      for (let at = 0; at < count; at++) {
        const vertex = colorClass[at];
        residualWeight[vertex] -= cost;
        if (residualWeight[vertex] > 0) uncolored[vertex >> 5] |= 1 << vertex;
      }
      budget -= cost;
      this.steps += 2 * count;
    }
  }

  /** Moves a maximal independent set from `uncolored` to `colorClass`, and returns its size. */
  private takeColorClass(): number {
    const { rows, uncolored, colorable, colorClass, words } = this;
    let count = 0;
    for (let word = 0; word < words; word++) colorable[word] = uncolored[word];
    for (let word = 0; word < words; word++) {
      for (let bits = colorable[word]; bits !== 0;) {
        const bit = bits & -bits;
        const vertex = (word << 5) + 31 - Math.clz32(bit);
        const row = vertex * words;
        colorClass[count++] = vertex;
        uncolored[word] ^= bit;
        bits &= ~(bit | rows[row + word]);
        for (let later = word + 1; later < words; later++) colorable[later] &= ~rows[row + later];
      }
    }
    this.steps += (count + 2) * (words + 2);
    return count;
  }
}

function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
