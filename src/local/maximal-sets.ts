import type { Steps } from '../work/steps.js';

/** Collects sets of agents, and keeps those that lie in no other. It is quickest if large sets come first. */
export class MaximalSets<Entry extends { readonly agents: readonly number[] }> {
  private readonly kept: Entry[] = [];
  private readonly holding: (readonly number[])[][] = [];

  /** The agents must be ascending. Returns the steps taken. */
  add(entry: Entry): number {
    const { agents } = entry;
    let candidates = this.holding[agents[0]] ?? [];
    for (const agent of agents) {
      const others = (this.holding[agent] ??= []);
      if (others.length < candidates.length) candidates = others;
    }
    // The latest sets come from nearby places, and so are the likeliest to hold this one.
    const holder = candidates.findLastIndex((other) => isSubset(agents, other));
    const steps = 10 * (agents.length + candidates.length - holder);
    if (holder >= 0) return steps;
    this.kept.push(entry);
    for (const agent of agents) this.holding[agent].push(agents);
    return steps;
  }

  /** Largest first. A second pass drops the sets that came before one that holds them. */
  *finish(): Steps<Entry[]> {
    const maximal = new MaximalSets<Entry>();
    for (const entry of this.kept.sort((a, b) => b.agents.length - a.agents.length)) yield maximal.add(entry);
    return maximal.kept;
  }
}

function isSubset(part: readonly number[], whole: readonly number[]): boolean {
  let at = 0;
  for (const agent of part) {
    while (at < whole.length && whole[at] < agent) at++;
    if (whole[at] !== agent) return false;
  }
  return true;
}
