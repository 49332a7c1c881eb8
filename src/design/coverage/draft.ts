import { createDag, type Dag, type Link } from '../../model/dag.js';
import type { Oracle, ValuedPicks } from './oracle.js';
import { Assignment } from './assignment.js';
import { type AdjacencyLists, Wiring } from './wiring.js';

/** Values that differ by less than this share of their size differ by rounding alone. */
const NOISE = 1e-12;

/** Links, with the picks that they lead to. */
export interface Candidate extends ValuedPicks {
  readonly sees: AdjacencyLists;
  readonly linkCount: number;
}

export interface Trimmed {
  readonly candidate: Candidate;
  /** Whether the effort lasted until no single link could go. */
  readonly isMinimal: boolean;
}

export type Score = Pick<Candidate, 'value' | 'linkCount'>;

export function candidateOf(oracle: Oracle, dag: Dag): Candidate {
  return { sees: dag.sees, linkCount: dag.linkCount, ...oracle.run(dag) };
}

export function dagOfLists(sees: AdjacencyLists): Dag {
  const links = sees.flatMap((seen, agent) => seen.map((other): Link => [other, agent]));
  return createDag(sees.length, links);
}

export function noiseIn(value: number): number {
  return NOISE * value;
}

/** More coverage, or as much with fewer links. */
export function isBetter(one: Score, other: Score): boolean {
  const lead = one.value - other.value;
  return Math.abs(lead) > noiseIn(other.value) ? lead > 0 : one.linkCount < other.linkCount;
}

/** A candidate under change. Only the agents that a change reaches decide again, and a change can be undone. */
export class Draft {
  readonly wiring: Wiring;
  readonly assignment: Assignment;
  /** What the changes since the last `keep` or `undo` add to the value. */
  gain = 0;
  private keptValue: number;
  private readonly earlierLists: { agent: number; seen: readonly number[] }[] = [];
  private readonly earlierPicks: { agent: number; pick: number }[] = [];
  private readonly due: number[] = [];
  private readonly isDue: Uint8Array;

  constructor(
    readonly oracle: Oracle,
    candidate: Candidate,
  ) {
    this.wiring = new Wiring(candidate.sees, oracle.effort);
    this.assignment = new Assignment(oracle, candidate.picks);
    this.keptValue = candidate.value;
    this.isDue = new Uint8Array(candidate.sees.length);
  }

  get value(): number {
    return this.keptValue + this.gain;
  }

  get linkCount(): number {
    return this.wiring.linkCount;
  }

  snapshot(): Candidate {
    const { value, linkCount } = this;
    return { sees: [...this.wiring.sees], picks: [...this.assignment.picks], value, linkCount };
  }

  /** What the agent would pick if it saw these agents. */
  pickOf(agent: number, seen = this.wiring.sees[agent]): number {
    return this.oracle.pickOf(agent, seen, this.assignment.picks);
  }

  /** The picks follow at the next `settle`. */
  link(agent: number, seen: readonly number[]): void {
    this.earlierLists.push({ agent, seen: this.wiring.sees[agent] });
    this.wiring.set(agent, seen);
    this.markDue(agent);
  }

  /**
   * Lets agents decide again until every pick follows from the links. `review` may first change the links
   * of each. If the effort ends before that, the answer is false and the changes must be undone.
   */
  settle(review?: (agent: number) => void): boolean {
    for (const agent of this.due) {
      if (this.oracle.effort.isOver()) return false;
      review?.(agent);
      this.isDue[agent] = 0;
      const pick = this.pickOf(agent);
      if (pick !== this.assignment.picks[agent]) this.repick(agent, pick);
    }
    this.due.length = 0;
    return true;
  }

  /** Visits the agents whose links or picks have changed since the last `keep`. */
  forEachChanged(visit: (agent: number) => void): void {
    for (const { agent } of this.earlierLists) visit(agent);
    for (const { agent } of this.earlierPicks) visit(agent);
  }

  keep(): void {
    this.keptValue += this.gain;
    this.forget();
  }

  undo(): void {
    for (const { agent, seen } of this.earlierLists.reverse()) this.wiring.set(agent, seen);
    for (const { agent, pick } of this.earlierPicks.reverse()) this.assignment.move(agent, pick);
    for (const agent of this.due) this.isDue[agent] = 0;
    this.forget();
  }

  private forget(): void {
    this.gain = 0;
    this.earlierLists.length = this.earlierPicks.length = this.due.length = 0;
  }

  private repick(agent: number, pick: number): void {
    this.earlierPicks.push({ agent, pick: this.assignment.picks[agent] });
    this.gain += this.assignment.gainOfMove(agent, pick);
    this.assignment.move(agent, pick);
    for (const viewer of this.wiring.seenBy[agent]) this.markDue(viewer);
    this.oracle.effort.spent += 10 + this.wiring.seenBy[agent].length;
  }

  private markDue(agent: number): void {
    if (!this.isDue[agent]) this.due.push(agent);
    this.isDue[agent] = 1;
  }
}
