import { createDag, type Dag } from '../model/dag.js';
import type { Field } from '../model/network.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import { type Problem, strategyCountOf } from '../solve/problem.js';
import { Draws, keyOfSeed, type Seed } from './draws.js';
import { Trial } from './trial.js';
import { Variation, variesWorld } from './vary.js';
import { World } from './world.js';

/**
 * What trials are drawn from. A field without its links is plain data, and can cross to another thread.
 * A problem with a caller's own objective cannot, and only its ties vary.
 */
export type TrialBasis = Field | Problem;

export function isProblem(basis: TrialBasis): basis is Problem {
  return 'strategySets' in basis;
}

export function canFail({ uncertainty, linkFailures = [] }: Field): boolean {
  return Boolean(uncertainty?.agentFailure || uncertainty?.linkFailure) || linkFailures.length > 0;
}

/** The trials of one seed. A trial is the same whenever and wherever it is drawn. */
export class TrialSource {
  readonly field?: Field;
  readonly strategySets: Problem['strategySets'];
  readonly strategyCount: number;
  readonly unlinked: Dag;
  /** For each strategy, the agents that list it. */
  readonly owners: number[][];
  /** The world as the file has it. */
  readonly nominal: World;
  /** Whether any link can fail. */
  readonly losesPicks: boolean;
  private readonly variation?: Variation;
  private readonly key: number;
  private readonly ownRates = new Map<number, number>();

  constructor(basis: TrialBasis, seed: Seed) {
    const field = (this.field = isProblem(basis) ? undefined : basis);
    const objective = isProblem(basis) ? basis.objective : fieldObjectiveOf(basis);
    this.strategySets = isProblem(basis) ? basis.strategySets : basis.agents.map((agent) => agent.strategies);
    this.unlinked = createDag(this.strategySets.length, []);
    this.strategyCount = strategyCountOf({ objective, strategySets: this.strategySets, dag: this.unlinked });
    this.owners = Array.from({ length: this.strategyCount }, () => []);
    this.strategySets.forEach((strategies, agent) => {
      for (const strategy of strategies) this.owners[strategy].push(agent);
    });
    this.nominal = new World(objective, this.owners);
    this.key = keyOfSeed(seed);

    for (const { from, to, rate } of field?.linkFailures ?? []) {
      this.ownRates.set(this.linkKey(from, to), rate);
    }
    this.losesPicks = this.ownRates.size > 0 || (field?.uncertainty?.linkFailure ?? 0) > 0;
    if (field && variesWorld(field)) this.variation = new Variation(field);
  }

  get variesWorld(): boolean {
    return this.variation !== undefined;
  }

  draws(index: number): Draws {
    return new Draws(this.key, index);
  }

  world(draws: Draws): World {
    if (!this.variation) return this.nominal;
    return new World(fieldObjectiveOf(this.variation.draw(draws)), this.owners);
  }

  trial(index: number): Trial {
    const draws = this.draws(index);
    return new Trial(this, draws, this.world(draws));
  }

  fails(draws: Draws, agent: number): boolean {
    const rate = this.field?.uncertainty?.agentFailure ?? 0;
    return rate > 0 && draws.uniform('agentFailure', agent) < rate;
  }

  failureRate(from: number, to: number): number {
    return this.ownRates.get(this.linkKey(from, to)) ?? this.field?.uncertainty?.linkFailure ?? 0;
  }

  delivers(draws: Draws, from: number, to: number, rate = this.failureRate(from, to)): boolean {
    return rate === 0 || draws.uniform('linkFailure', from, to) >= rate;
  }

  private linkKey(from: number, to: number): number {
    return from * this.unlinked.size + to;
  }
}
