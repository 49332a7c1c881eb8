import { FieldObjective } from '../objective/base-objective.js';
import type { Objective } from '../objective/objective.js';
import { Assumptions } from '../solve/protocols/assumptions.js';

/** Longer lists are not kept: together they would grow with the square of the file. */
const LONGEST_LIST = 500;

/** What all worlds of a file have in common. */
export interface Roster {
  readonly strategySets: readonly (readonly number[])[];
  /** For each strategy, the agents that list it. */
  readonly owners: readonly (readonly number[])[];
}

/**
 * The objective of a trial, and what lies near what under it. Trials share one if the file has no `vary`
 * line.
 */
export class World {
  private readonly overlaps = new Map<number, readonly number[] | null>();
  private readonly agents = new Map<number, ReadonlySet<number> | null>();
  private readonly assumptions = new Map<readonly (number | null)[], Assumptions>();
  readonly strategySets: Roster['strategySets'];
  /** It counts the copies too. */
  readonly strategyCount: number;
  private readonly owners: Roster['owners'];

  /**
   * Agents cannot know where a silent one really stands. So for each default that has moved in this world, the
   * objective has a copy as it is written, whose number is in `copies`.
   */
  constructor(
    readonly objective: Objective,
    { strategySets, owners }: Roster,
    private readonly copies: ReadonlyMap<number, number> = new Map(),
  ) {
    this.strategySets = strategySets;
    this.owners = owners;
    this.strategyCount = owners.length;
    for (const copy of copies.values()) this.strategyCount = Math.max(this.strategyCount, copy + 1);
  }

  /** The strategy of this world that others take a default to be. */
  asWritten(strategy: number): number {
    return this.copies.get(strategy) ?? strategy;
  }

  assumptionsOf(defaults: readonly (number | null)[]): Assumptions {
    let assumptions = this.assumptions.get(defaults);
    if (!assumptions) {
      const assumed = defaults.map((strategy) => (strategy === null ? null : this.asWritten(strategy)));
      this.assumptions.set(defaults, (assumptions = new Assumptions(this, assumed)));
    }
    return assumptions;
  }

  /** The objective again, with its field and places, unless it is a caller's own. */
  get declared(): FieldObjective | undefined {
    return this.objective instanceof FieldObjective ? this.objective : undefined;
  }

  /** The other strategies that can change this one's gain; null if they are a crowd, or not known. */
  overlapsOf(strategy: number): readonly number[] | null {
    let list = this.overlaps.get(strategy);
    if (list === undefined) {
      const found = this.objective.overlaps?.(strategy);
      list =
        found && found.length <= LONGEST_LIST ? found.filter((other) => this.owners[other]?.length) : null;
      this.overlaps.set(strategy, list);
    }
    return list;
  }

  /** The agents that have a strategy whose gain this one can change; null as above. */
  agentsNear(strategy: number): ReadonlySet<number> | null {
    let agents = this.agents.get(strategy);
    if (agents === undefined) {
      const overlaps = this.overlapsOf(strategy);
      agents = overlaps && this.ownersOf([strategy, ...overlaps]);
      this.agents.set(strategy, agents);
    }
    return agents;
  }

  private ownersOf(strategies: readonly number[]): Set<number> | null {
    const agents = new Set<number>();
    for (const strategy of strategies) {
      for (const agent of this.owners[strategy] ?? []) agents.add(agent);
      if (agents.size > LONGEST_LIST) return null;
    }
    return agents;
  }
}
