import { createDag, type Dag } from '../model/dag.js';
import type { Field, Protocol } from '../model/network.js';
import { defaultsOf, protocolOf } from '../model/protocol.js';
import { fieldObjectiveOf } from '../objective/field-objective.js';
import { sensorOf } from '../shapes/table.js';
import { type Problem, strategyCountOf } from '../solve/problem.js';
import type { Channel } from '../solve/protocols/match.js';
import { Draws, keyOfSeed, type Seed } from './draws.js';
import { DrawnChannel, Odds } from './odds.js';
import { drawnObjective, type OwnWorlds, plannedNumberOf, type UncertainProblem } from './own-worlds.js';
import { type Picks, Trial } from './trial.js';
import { Variation, variesWorld } from './vary.js';
import { type Roster, World } from './world.js';

/**
 * What trials are drawn from. A field without its links is plain data, and can cross to another thread.
 * A problem with a caller's own objective cannot.
 */
export type TrialBasis = Field | UncertainProblem;

export function isProblem(basis: TrialBasis): basis is Problem {
  return 'strategySets' in basis;
}

export function canFail({ uncertainty, linkFailures = [] }: Field): boolean {
  return Boolean(uncertainty?.agentFailure || uncertainty?.linkFailure) || linkFailures.length > 0;
}

/** The trials of one seed. A trial is the same whenever and wherever it is drawn. */
export class TrialSource implements Roster {
  readonly field?: Field;
  readonly strategySets: Problem['strategySets'];
  readonly strategyCount: number;
  readonly unlinked: Dag;
  readonly owners: number[][];
  /** The basis's own. */
  readonly protocol: Protocol;
  readonly defaults?: Readonly<Picks>;
  readonly odds: Odds;
  /** The world as the file has it. */
  readonly nominal: World;
  private readonly variation?: Variation;
  private readonly ownWorlds: OwnWorlds;
  private readonly copies = new Map<number, number>();
  private readonly key: number;

  /** `alsoAssumed` are the strategies, besides the basis's own defaults, that will be played as defaults. */
  constructor(basis: TrialBasis, seed: Seed, alsoAssumed: Readonly<Picks> = []) {
    const field = (this.field = isProblem(basis) ? undefined : basis);
    const objective = isProblem(basis) ? basis.objective : fieldObjectiveOf(basis);
    this.strategySets = isProblem(basis) ? basis.strategySets : basis.agents.map((agent) => agent.strategies);
    this.unlinked = createDag(this.strategySets.length, []);
    this.strategyCount = strategyCountOf(this);
    this.owners = Array.from({ length: this.strategyCount }, () => []);
    this.strategySets.forEach((strategies, agent) => {
      for (const strategy of strategies) this.owners[strategy].push(agent);
    });
    this.protocol = protocolOf(basis);
    this.defaults = isProblem(basis) ? basis.defaults : defaultsOf(basis);
    this.ownWorlds = (isProblem(basis) && basis.worlds) || {};
    this.odds = new Odds(this.unlinked.size, field, this.ownWorlds);
    this.nominal = new World(objective, this);
    this.key = keyOfSeed(seed);

    if (field && variesWorld(field)) this.variation = new Variation(field);
    if (!this.variesWorld) return;
    const { asPlanned } = this.ownWorlds;
    for (const strategy of new Set([...(this.defaults ?? []), ...alsoAssumed])) {
      if (strategy === null) continue;
      if (asPlanned) {
        this.copies.set(strategy, plannedNumberOf(asPlanned, strategy));
      } else if (field && isUnknownToOthers(field, strategy)) {
        this.copies.set(strategy, field.strategies.length + this.copies.size);
      }
    }
  }

  get variesWorld(): boolean {
    return this.variation !== undefined || this.ownWorlds.drawWorld !== undefined;
  }

  draws(index: number): Draws {
    return new Draws(this.key, index);
  }

  world(draws: Draws): World {
    const { drawWorld } = this.ownWorlds;
    if (drawWorld) return new World(drawnObjective(drawWorld, draws), this, this.copies);
    if (!this.variation) return this.nominal;
    const drawn = this.variation.draw(draws);
    const written = Array.from(this.copies.keys(), (strategy) => this.field!.strategies[strategy]);
    const objective = fieldObjectiveOf({ ...drawn, strategies: drawn.strategies.concat(written) });
    return new World(objective, this, this.copies);
  }

  channel(draws: Draws): Channel {
    return new DrawnChannel(this.odds, draws);
  }

  trial(index: number): Trial {
    const draws = this.draws(index);
    return new Trial(this.world(draws), this.channel(draws), draws);
  }
}

/** Everybody knows a shared strategy as it really is, and a set never varies. */
function isUnknownToOthers({ strategies, uncertainty = {} }: Field, strategy: number): boolean {
  const { position, bearing, radius } = uncertainty;
  const doSensorsVary = Boolean(position || bearing || radius);
  return doSensorsVary && !strategies[strategy].shared && sensorOf(strategies[strategy]) !== undefined;
}
