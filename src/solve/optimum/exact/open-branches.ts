import TinyQueue from 'tinyqueue';
import { commonVerdicts } from '../model/verdicts.js';
import type { BranchOrder } from './branch-and-bound.js';
import { type Branch, bytesOf } from './branch.js';

/** A job gets this share of the waiting branches, so that there are some for the next, and at most this many. */
const LOAN = { share: 0.25, most: 100 };

/** The memory that all waiting branches of a search take. */
export interface BranchMemory {
  bytes: number;
}

/** Past this the search goes depth-first, which closes branches as fast as it opens them. */
const MOST_BYTES = 300e6;

/** The open branches of one model: those that wait, and those that are lent to jobs. */
export class OpenBranches {
  private readonly waiting = new TinyQueue<Branch>([], (a, b) => b.ceiling - a.ceiling);
  /** What depth-first jobs have left, the deepest last. */
  private readonly unfinished: Branch[] = [];
  private readonly lent = new Set<readonly Branch[]>();

  constructor(
    root: Branch,
    private readonly memory: BranchMemory,
  ) {
    this.takeBack([], [root], 'best-first');
  }

  /** No solution that beats the best is above this. */
  get ceiling(): number {
    const others = [...this.unfinished, ...[...this.lent].flat()];
    return others.reduce(
      (most, { ceiling }) => Math.max(most, ceiling),
      this.waiting.peek()?.ceiling ?? -Infinity,
    );
  }

  /** What holds in every open branch. */
  verdicts(): Uint8Array {
    const all = [...this.waiting.data, ...this.unfinished, ...[...this.lent].flat()];
    return commonVerdicts(all.map((branch) => branch.verdicts));
  }

  /** Some branches for a job. Nothing if none waits that is above the cutoff. */
  lend(cutoff: number): { branches: Branch[]; order: BranchOrder } | undefined {
    const order = this.memory.bytes > MOST_BYTES ? 'depth-first' : 'best-first';
    const count = Math.min(LOAN.most, Math.ceil(LOAN.share * (this.waiting.length + this.unfinished.length)));
    const branches: Branch[] = [];
    for (let branch; branches.length < count && (branch = this.unfinished.pop() ?? this.waiting.pop());) {
      this.memory.bytes -= bytesOf(branch);
      if (branch.ceiling > cutoff) branches.push(branch);
      if (order === 'depth-first' && branches.length > 0) break;
    }
    if (branches.length === 0) return undefined;
    this.lent.add(branches);
    return { branches, order };
  }

  takeBack(lent: readonly Branch[], left: readonly Branch[], order: BranchOrder): void {
    this.lent.delete(lent);
    for (const branch of left.toSorted((a, b) => a.depth - b.depth)) {
      this.memory.bytes += bytesOf(branch);
      (order === 'depth-first' ? this.unfinished : this.waiting).push(branch);
    }
  }

  clear(): void {
    for (let branch; (branch = this.unfinished.pop() ?? this.waiting.pop());) {
      this.memory.bytes -= bytesOf(branch);
    }
  }
}
