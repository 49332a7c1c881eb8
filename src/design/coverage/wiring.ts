import { ascending } from '../../model/order.js';
import type { Effort } from '../../work/effort.js';

/** For each agent, a list of agents. */
export type AdjacencyLists = readonly (readonly number[])[];

/** Links that a search changes. It keeps no order of the agents, as paths in a design are short to walk. */
export class Wiring {
  /** An agent's list is replaced and never changed, so a copy of `sees` is a snapshot. */
  readonly sees: (readonly number[])[];
  readonly seenBy: number[][];
  linkCount = 0;
  /** The agent of each change since the last `keep` or `undo`. */
  readonly changed: number[] = [];
  private readonly earlierLists: (readonly number[])[] = [];
  private readonly marks: Float64Array;
  private mark = 0;

  constructor(
    sees: AdjacencyLists,
    private readonly effort: Effort,
  ) {
    this.sees = sees.map(() => []);
    this.seenBy = sees.map(() => []);
    this.marks = new Float64Array(sees.length);
    sees.forEach((seen, agent) => this.set(agent, seen));
  }

  /** The caller sees to it that no cycle comes of it. */
  change(agent: number, seen: readonly number[]): void {
    this.changed.push(agent);
    this.earlierLists.push(this.sees[agent]);
    this.set(agent, seen);
  }

  keep(): void {
    this.changed.length = this.earlierLists.length = 0;
  }

  undo(): void {
    while (this.changed.length > 0) this.set(this.changed.pop()!, this.earlierLists.pop()!);
  }

  /** A change that is not logged, so that `undo` knows nothing of it. */
  set(agent: number, seen: readonly number[]): void {
    for (const other of this.sees[agent]) {
      const viewers = this.seenBy[other];
      const at = viewers.lastIndexOf(agent);
      this.effort.visit(viewers.length - at);
      viewers[at] = viewers[viewers.length - 1];
      viewers.pop();
    }
    for (const other of seen) this.seenBy[other].push(agent);
    this.effort.visit(10 + seen.length);
    this.linkCount += seen.length - this.sees[agent].length;
    this.sees[agent] = seen;
  }

  /** The agent and all that a path leads to from it. A link from one of them to it would close a cycle. */
  downstreamOf(agent: number): Set<number> {
    const reached = new Set([agent]);
    for (const each of reached) {
      for (const viewer of this.seenBy[each]) reached.add(viewer);
      this.effort.visit(10 + 2 * this.seenBy[each].length);
    }
    return reached;
  }

  /** Whether a path leads from one agent to the other, by a depth-first search. */
  leadsTo(from: number, to: number): boolean {
    const pending = [from];
    this.mark++;
    for (let agent = pending.pop(); agent !== undefined; agent = pending.pop()) {
      if (agent === to) return true;
      this.effort.visit(1 + this.seenBy[agent].length / 4);
      for (const viewer of this.seenBy[agent]) {
        if (this.marks[viewer] !== this.mark) pending.push(viewer);
        this.marks[viewer] = this.mark;
      }
    }
    return false;
  }

  /** Puts `seenBy` in an order that does not depend on the changes that led to these links. */
  sortViewers(): void {
    for (const viewers of this.seenBy) viewers.sort(ascending);
  }

  /** The number of agents on the longest path that ends at this one. */
  roundsUpTo(agent: number): number {
    return this.longestPath(agent, this.sees);
  }

  /** The number of agents on the longest path that starts at this one. */
  roundsFrom(agent: number): number {
    return this.longestPath(agent, this.seenBy);
  }

  private longestPath(start: number, next: AdjacencyLists): number {
    let length = 0;
    for (let front = [start]; front.length > 0; length++) front = this.advance(front, next);
    return length;
  }

  private advance(front: readonly number[], next: AdjacencyLists): number[] {
    const ahead: number[] = [];
    this.mark++;
    for (const agent of front) {
      this.effort.visit(4 + next[agent].length);
      for (const other of next[agent]) {
        if (this.marks[other] !== this.mark) ahead.push(other);
        this.marks[other] = this.mark;
      }
    }
    return ahead;
  }
}
