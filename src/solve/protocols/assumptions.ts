import { ascending } from '../../model/order.js';
import { capabilitiesOf } from '../../objective/capabilities.js';
import type { OverlapIndex } from '../../objective/overlap-index.js';
import type { Problem } from '../problem.js';
import type { News } from './messages.js';

/** Longer lists are not kept: together they would grow with the square of the file. */
const LONGEST_LIST = 500;

/** What agents assume of those that they have no news of: that each plays its default. */
export class Assumptions {
  private readonly index: OverlapIndex;
  /** For each strategy that is assumed at all, of which agents, and of how many at the moment. */
  private readonly holders = new Map<number, number[]>();
  private readonly counts = new Map<number, number>();
  private readonly near: (readonly number[] | undefined)[];

  /** `assumed` has, for each agent, the strategy of this objective that stands for its default as written. */
  constructor(
    private readonly problem: Pick<Problem, 'objective' | 'strategySets'>,
    readonly assumed: readonly (number | null)[],
  ) {
    this.index = capabilitiesOf(problem.objective).createOverlapIndex();
    this.near = assumed.map(() => undefined);
    assumed.forEach((strategy, agent) => {
      if (strategy === null) return;
      if (!this.holders.has(strategy)) this.holders.set(strategy, []);
      this.holders.get(strategy)!.push(agent);
      this.count(agent, 1);
    });
    for (const strategy of this.holders.keys()) this.index.add(strategy);
  }

  /** The picks that the agent has heard, and the defaults in force that can change one of its gains. */
  picksKnownTo(agent: number, news: News): (number | null)[] {
    const countInformed = (more: number): void => {
      this.count(agent, more);
      for (const other of news.agents) this.count(other, more);
    };
    const picks = [...news.picks];
    countInformed(-1);
    for (const strategy of this.defaultsNear(agent)) if (this.counts.get(strategy)! > 0) picks.push(strategy);
    countInformed(1);
    return picks;
  }

  /** The agents behind those defaults. */
  agentsAssumedBy(agent: number, news: News): number[] {
    const informed = new Set([agent, ...news.agents]);
    const holders = this.defaultsNear(agent).flatMap((strategy) => this.holders.get(strategy)!);
    return holders.filter((other) => !informed.has(other)).sort(ascending);
  }

  /** The assumed strategies that may overlap one of the agent's. */
  private defaultsNear(agent: number): readonly number[] {
    const known = this.near[agent];
    if (known) return known;
    const found = new Set<number>();
    for (const strategy of this.problem.strategySets[agent]) {
      if (found.size === this.counts.size) break;
      if (this.counts.has(strategy)) found.add(strategy);
      this.index.some(strategy, (other) => found.add(other).size === this.counts.size);
    }
    const list = [...found];
    if (list.length <= LONGEST_LIST) this.near[agent] = list;
    return list;
  }

  private count(agent: number, more: number): void {
    const strategy = this.assumed[agent];
    if (strategy !== null) this.counts.set(strategy, (this.counts.get(strategy) ?? 0) + more);
  }
}
