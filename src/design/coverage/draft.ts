import { createDag, type Dag, type Link } from '../../model/dag.js';
import { Cascade, type DecisionRule } from '../../solve/cascade.js';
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
export class Draft implements DecisionRule {
  readonly wiring: Wiring;
  readonly assignment: Assignment;
  private readonly cascade: Cascade;
  private review?: (agent: number) => void;

  constructor(
    readonly oracle: Oracle,
    candidate: Candidate,
  ) {
    this.wiring = new Wiring(candidate.sees, oracle.effort);
    this.assignment = new Assignment(oracle, candidate);
    this.cascade = new Cascade(this.assignment, this.wiring, this);
  }

  get value(): number {
    return this.assignment.value;
  }

  /** What the changes since the last `keep` or `undo` add to the value. */
  get gain(): number {
    return this.assignment.gain;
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
    this.wiring.change(agent, seen);
    this.cascade.markDue(agent);
  }

  /**
   * Lets agents decide again until every pick follows from the links. `review` may first change the links
   * of each. If the effort ends before that, the answer is false and the changes must be undone.
   */
  settle(review?: (agent: number) => void): boolean {
    this.review = review;
    return this.cascade.settle();
  }

  decide(agent: number): number | undefined {
    const { effort } = this.oracle;
    if (effort.isOver()) return undefined;
    this.review?.(agent);
    const pick = this.pickOf(agent);
    if (pick !== this.assignment.picks[agent]) effort.visit(10 + this.wiring.seenBy[agent].length);
    return pick;
  }

  /** Visits the agents whose links or picks have changed since the last `keep`. */
  forEachChanged(visit: (agent: number) => void): void {
    for (const agent of this.wiring.changed) visit(agent);
    this.assignment.forEachMoved(visit);
  }

  keep(): void {
    this.wiring.keep();
    this.assignment.keep();
  }

  undo(): void {
    this.wiring.undo();
    this.cascade.undo();
  }
}
