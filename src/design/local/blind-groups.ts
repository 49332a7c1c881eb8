import { STEPS_PER_SECOND } from '../../work/steps.js';

/** One search gives up after this many steps, so that it never holds the thread for long. */
const STEPS_TO_FIND = 0.25 * STEPS_PER_SECOND;
/** Asking whether two agents are linked is a look-up in a hash set and a binary search. */
const STEPS_PER_LOOK_UP = 6;

/** Lists groups of agents with no link among them, by branch and bound over a greedy partition into cliques. */
export class BlindGroups {
  private steps = 0;
  private limit = 0;

  constructor(private readonly areLinked: (a: number, b: number) => boolean) {}

  /** One group of this size among the agents, if the search could tell. */
  find(agents: readonly number[], size: number): number[] | 'none' | 'unknown' {
    let found: number[] | undefined;
    const isWhole = this.forEach(agents, size, (group) => {
      found = [...group];
      return false;
    });
    return found ?? (isWhole ? 'none' : 'unknown');
  }

  /** Visits each group once, while the visitor returns true. True if it visited all. The list is reused. */
  forEach(agents: readonly number[], size: number, visit: (group: readonly number[]) => boolean): boolean {
    this.limit = this.steps + STEPS_TO_FIND;
    return this.extend([], agents, size, visit);
  }

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  private extend(
    group: number[],
    candidates: readonly number[],
    missing: number,
    visit: (group: readonly number[]) => boolean,
  ): boolean {
    this.steps += 50;
    if (missing === 0) return visit(group);
    if (candidates.length < missing) return true;
    // Fewer cliques than members are missing cannot complete a group, so one of the other agents must be in it.
    const cliques: number[][] = [];
    const others: number[] = [];
    for (const agent of candidates) {
      const clique = cliques.find((members) => members.every((member) => this.isLink(agent, member)));
      if (clique) clique.push(agent);
      else if (cliques.length < missing - 1) cliques.push([agent]);
      else others.push(agent);
      if (this.steps > this.limit) return false;
    }
    const left = new Set(candidates);
    for (const agent of others) {
      left.delete(agent);
      const blind = missing === 1 ? [] : [...left].filter((other) => !this.isLink(agent, other));
      group.push(agent);
      if (!this.extend(group, blind, missing - 1, visit)) return false;
      group.pop();
    }
    return true;
  }

  private isLink(a: number, b: number): boolean {
    this.steps += STEPS_PER_LOOK_UP;
    return this.areLinked(a, b);
  }
}
