/** Past these sizes no exact method would finish, and the table alone would strain the memory. */
const MOST_CELLS = 1_500_000;
export const MOST_MEMBERSHIPS = 6_000_000;

/** Pieces of area or of weight, each with the strategies that cover it. Pieces with the same ones merge. */
export class CellTable {
  readonly weights: number[] = [];
  /** The strategies of cell c are those of `members` from `start[c]` up to `start[c + 1]`. */
  readonly start = [0];
  readonly members: number[] = [];
  private readonly lastWithHash = new Map<number, number>();
  private readonly previousWithHash: number[] = [];

  get isFull(): boolean {
    return this.weights.length > MOST_CELLS || this.members.length > MOST_MEMBERSHIPS;
  }

  /** The strategies must always come in the same order. */
  add(strategies: readonly number[], weight: number): void {
    if (strategies.length === 0 || weight <= 0) return;
    let hash = 0;
    for (const strategy of strategies) hash = Math.imul(hash ^ (hash >>> 15) ^ (strategy + 1), 0x2c1b3c6d);
    hash >>= 2;

    const last = this.lastWithHash.get(hash) ?? -1;
    for (let cell = last; cell >= 0; cell = this.previousWithHash[cell]) {
      if (!this.holds(cell, strategies)) continue;
      this.weights[cell] += weight;
      return;
    }
    this.lastWithHash.set(hash, this.weights.length);
    this.previousWithHash.push(last);
    this.weights.push(weight);
    for (const strategy of strategies) this.members.push(strategy);
    this.start.push(this.members.length);
  }

  private holds(cell: number, strategies: readonly number[]): boolean {
    const first = this.start[cell];
    if (this.start[cell + 1] - first !== strategies.length) return false;
    for (let at = 0; at < strategies.length; at++) {
      if (this.members[first + at] !== strategies[at]) return false;
    }
    return true;
  }
}
