import type { OverlapRule, Point } from '../model/network.js';

/** Past these sizes no exact method would finish, and the table alone would strain the memory. */
const MOST_CELLS = 1_500_000;
export const MOST_MEMBERSHIPS = 6_000_000;

/** The distinct sets of strategies that cover some place: a target, or ground of positive area. */
export interface Places {
  /** Place p is covered by those of `members` from `start[p]` up to `start[p + 1]`. */
  readonly start: readonly number[];
  readonly members: readonly number[];
  /** For each place, a point of that ground, or the index of such a target. */
  readonly at: readonly (Point | number)[];
}

/** Pieces of area or of weight, each with the strategies that cover it. Pieces with the same ones merge. */
export class CellTable {
  readonly weights: number[] = [];
  /** The strategies of cell c are those of `members` from `start[c]` up to `start[c + 1]`. */
  readonly start = [0];
  readonly members: number[] = [];
  /** One for each of `members`, above 0 and up to 1. Empty without a `rule`, when all are 1. */
  readonly strengths: number[] = [];
  private readonly lastWithHash = new Map<number, number>();
  private readonly previousWithHash: number[] = [];

  constructor(readonly rule?: OverlapRule) {}

  get isFull(): boolean {
    return this.weights.length > MOST_CELLS || this.members.length > MOST_MEMBERSHIPS;
  }

  /** The strategies must always come in the same order. Returns the cell, or -1 if nothing was added. */
  add(strategies: readonly number[], weight: number, given?: readonly number[]): number {
    if (strategies.length === 0 || weight <= 0) return -1;
    const strengths = this.rule && given;
    let hash = 0;
    for (const strategy of strategies) hash = Math.imul(hash ^ (hash >>> 15) ^ (strategy + 1), 0x2c1b3c6d);
    if (strengths) {
      for (const strength of strengths) hash = Math.imul(hash ^ (strength * 2 ** 30), 0x2c1b3c6d);
    }
    hash >>= 2;

    const last = this.lastWithHash.get(hash) ?? -1;
    for (let cell = last; cell >= 0; cell = this.previousWithHash[cell]) {
      if (!this.holds(cell, strategies, strengths)) continue;
      this.weights[cell] += weight;
      return cell;
    }
    this.lastWithHash.set(hash, this.weights.length);
    this.previousWithHash.push(last);
    this.weights.push(weight);
    for (const strategy of strategies) this.members.push(strategy);
    if (strengths) for (const strength of strengths) this.strengths.push(strength);
    this.start.push(this.members.length);
    return this.weights.length - 1;
  }

  private holds(cell: number, strategies: readonly number[], strengths?: readonly number[]): boolean {
    const first = this.start[cell];
    if (this.start[cell + 1] - first !== strategies.length) return false;
    for (let at = 0; at < strategies.length; at++) {
      if (this.members[first + at] !== strategies[at]) return false;
      if (strengths && this.strengths[first + at] !== strengths[at]) return false;
    }
    return true;
  }
}
