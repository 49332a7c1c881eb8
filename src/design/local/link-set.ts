import { sortedHas } from '../../graph/graph.js';
import type { Link } from '../../model/dag.js';
import { ascending } from '../../model/order.js';
import { type HittingProblem, mayLink } from './problem.js';
import { Timetable } from './timetable.js';

/** The links added to a problem's base, as pairs without a direction. */
export class LinkSet {
  count = 0;
  /** For each agent, those to whom a link was added. */
  readonly added: Set<number>[];
  /** If present, it keeps the pairs such that they can be directed within the rounds and the in-degree. */
  readonly timetable?: Timetable;

  constructor(
    readonly problem: HittingProblem,
    kind: 'free' | 'timetabled',
  ) {
    this.added = Array.from({ length: problem.base.size }, () => new Set());
    if (kind === 'timetabled') this.timetable = new Timetable(problem, this.added);
  }

  /** The lower agent of each pair comes first. */
  get pairs(): Link[] {
    return this.added.flatMap((others, a) =>
      [...others]
        .filter((b) => a < b)
        .sort(ascending)
        .map((b): Link => [a, b]),
    );
  }

  readonly areLinked = (a: number, b: number): boolean =>
    this.added[a].has(b) || sortedHas(this.problem.baseGraph[a], b);

  /** False if the budget forbids it. The two must not be linked yet. */
  tryLink(a: number, b: number): boolean {
    if (!mayLink(this.problem, a, b) || this.timetable?.tryBook(a, b) === false) return false;
    this.added[a].add(b);
    this.added[b].add(a);
    this.count++;
    return true;
  }

  unlink(a: number, b: number): void {
    this.timetable?.cancel(a, b);
    this.added[a].delete(b);
    this.added[b].delete(a);
    this.count--;
  }
}
