import { Cascade, type DecisionRule } from '../../solve/cascade.js';
import type { Channel } from '../../solve/protocols/match.js';
import { NO_PICK, Team } from '../../solve/team.js';
import type { Draws } from '../../trials/draws.js';
import type { TrialSource } from '../../trials/source.js';
import type { Effort } from '../../work/effort.js';
import type { Wiring } from '../coverage/wiring.js';
import { TableGains } from './gains.js';
import { bestAlone, type TrialModel } from './model.js';

/**
 * Ties are broken by a random bonus of up to this share of the agent's best value, just above the tables'
 * rounding.
 */
const TIE_BONUS = 1e-5;

/** Everybody's pick in each of the model's trials. The entry for item i in trial t is at `i * trials + t`. */
export class Outcomes implements DecisionRule {
  private readonly gains: TableGains;
  private readonly team: Team;
  private readonly cascade: Cascade;
  /** For each strategy of each agent. An agent's begin at its `firstChoice`. */
  private readonly bonuses: Float32Array;
  private readonly firstChoice: number[] = [];
  private readonly draws: Draws[];
  private readonly channels: Channel[];
  private readonly seenPicks: Int32Array;

  /** The wiring must have no links yet. */
  constructor(
    private readonly model: TrialModel,
    private readonly source: TrialSource,
    private readonly wiring: Wiring,
    private readonly effort: Effort,
  ) {
    const { strategySets, trials } = model;
    const size = strategySets.length;
    this.gains = new TableGains(model, source.nominal.objective, effort);
    this.team = new Team(this.gains, size, source.strategyCount, { trials });
    this.cascade = new Cascade(this.team, wiring, this);
    this.draws = Array.from({ length: trials }, (_, trial) => source.draws(trial));
    this.channels = this.draws.map((draws) => source.channel(draws));
    this.seenPicks = new Int32Array(size);
    const choices = strategySets.reduce((sum, own) => this.firstChoice.push(sum) && sum + own.length, 0);
    this.bonuses = new Float32Array(choices * trials);
    strategySets.forEach((_, agent) => this.start(agent));
  }

  /**
   * Lets these agents decide again in one trial, and then all that their changes reach. Gives the change of
   * value.
   */
  settle(agents: readonly number[], trial: number): number {
    const { team, cascade } = this;
    const before = team.gain;
    team.trial = trial;
    for (const agent of agents) cascade.markDue(agent);
    cascade.settle();
    return team.gain - before;
  }

  keep(): void {
    this.team.keep();
  }

  undo(): void {
    this.cascade.undo();
  }

  decide(agent: number): number {
    const hasFailed = this.team.pickOf(agent) === NO_PICK;
    return hasFailed ? NO_PICK : this.bestPick(agent, this.team.trial);
  }

  private start(agent: number): void {
    const { strategySets, trials } = this.model;
    const strategies = strategySets[agent];
    const best = bestAlone(this.model, agent);
    this.draws.forEach((draws, trial) => {
      if (strategies.length === 0 || this.channels[trial].hasFailed(agent)) return;
      for (let choice = 0; choice < strategies.length; choice++) {
        const bonus = TIE_BONUS * best * draws.uniform('tie', agent, choice);
        this.bonuses[(this.firstChoice[agent] + choice) * trials + trial] = bonus;
      }
      this.team.trial = trial;
      this.team.put(agent, this.bestPick(agent, trial));
    });
  }

  private bestPick(agent: number, trial: number): number {
    const { gains, seenPicks, bonuses } = this;
    const { trials, worlds, alone } = this.model;
    const strategies = this.model.strategySets[agent];
    const seenCount = this.listSeenPicks(agent, trial);
    const world = trial % worlds;
    const firstBonus = this.firstChoice[agent] * trials + trial;
    let pick = NO_PICK;
    let best = -Infinity;
    for (let choice = 0; choice < strategies.length; choice++) {
      const strategy = strategies[choice];
      const bonus = bonuses[firstBonus + choice * trials];
      if (alone[strategy * worlds + world] + bonus <= best) continue;
      let count = 0;
      for (let at = 0; at < seenCount; at++) {
        const pair = gains.pairOf(strategy, seenPicks[at]);
        if (pair >= 0) gains.found[count++] = pair;
      }
      const gain = gains.gain(strategy, world, count) + bonus;
      if (gain <= best) continue;
      best = gain;
      pick = strategy;
    }
    this.effort.visit(1 + (strategies.length * (1 + seenCount)) / 2);
    return pick;
  }

  private listSeenPicks(agent: number, trial: number): number {
    const { source, team, seenPicks } = this;
    let count = 0;
    for (const other of this.wiring.sees[agent]) {
      const pick = team.pickOf(other);
      if (
        pick === NO_PICK ||
        (source.odds.losesMessages && !this.channels[trial].delivers(other, agent, 0, false))
      ) {
        continue;
      }
      seenPicks[count++] = pick;
    }
    return count;
  }
}
