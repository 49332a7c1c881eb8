import { Cascade, type DecisionRule } from '../../solve/cascade.js';
import type { Channel } from '../../solve/protocols/match.js';
import { lastHeard, NEVER } from '../../solve/protocols/sweeps.js';
import { NO_PICK, Team } from '../../solve/team.js';
import type { Draws } from '../../trials/draws.js';
import type { TrialSource } from '../../trials/source.js';
import type { Effort } from '../../work/effort.js';
import type { Wiring } from '../coverage/wiring.js';
import type { DraftDefaults } from './defaults.js';
import { TableGains } from './gains.js';
import { bestAlone, type TrialModel } from './model.js';

/**
 * Ties are broken by a random bonus of up to this share of the agent's best value, just above the tables'
 * rounding. The default gets a bonus above any random one, and the current pick one above that.
 */
const TIE_BONUS = 1e-5;

/**
 * Everybody's picks in each of the model's trials. The entry for item i in trial t is at `i * trials + t`. It is
 * `playSweeps` on the model's tables, without allocations: a search makes millions of decisions a second.
 */
export class Outcomes implements DecisionRule {
  private readonly gains: TableGains;
  private readonly team: Team;
  private readonly cascade: Cascade;
  /** For each strategy of each agent. An agent's begin at its `firstChoice`. */
  private readonly bonuses: Float32Array;
  private readonly largestBonus: number[];
  private readonly firstChoice: number[] = [];
  private readonly channels: Channel[];
  /** Of the agent that is deciding: the picks that it has heard, and the agents whose defaults it sets aside. */
  private readonly heardPicks: Int32Array;
  private heardCount = 0;
  private readonly known: Int32Array;
  private knownCount = 0;

  /** The wiring must have no links yet, and the defaults none. */
  constructor(
    private readonly model: TrialModel,
    private readonly source: TrialSource,
    private readonly wiring: Wiring,
    private readonly defaults: DraftDefaults | undefined,
    private readonly effort: Effort,
  ) {
    const { strategySets, trials, sweeps } = model;
    const size = strategySets.length;
    this.gains = new TableGains(model, source.nominal.objective, effort);
    this.team = new Team(this.gains, size, source.strategyCount, { trials, sweeps });
    this.cascade = new Cascade(this.team, wiring, this);
    const draws = Array.from({ length: trials }, (_, trial) => source.draws(trial));
    this.channels = draws.map((each) => source.channel(each));
    this.heardPicks = new Int32Array(size);
    this.known = new Int32Array(size);
    let choices = 0;
    for (const strategies of strategySets) {
      this.firstChoice.push(choices);
      choices += strategies.length;
    }
    this.bonuses = new Float32Array(choices * trials);
    this.largestBonus = strategySets.map((_, agent) => TIE_BONUS * bestAlone(model, agent));
    strategySets.forEach((_, agent) => this.start(agent, draws));
  }

  /** Lets these agents decide again in one trial, and then all that their changes reach. Gives the change of value. */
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

  decide(agent: number, sweep: number): number {
    const pick = this.team.pickOf(agent);
    const hasChoice = pick !== NO_PICK && this.model.strategySets[agent].length > 1;
    if (!hasChoice) return pick;

    const { wiring, defaults, known } = this;
    this.heardCount = this.knownCount = 0;
    for (const other of wiring.sees[agent]) this.listen(other, agent, sweep, false);
    if (sweep > 0) for (const other of wiring.seenBy[agent]) this.listen(other, agent, sweep - 1, true);
    if (!defaults) return this.bestPick(agent, sweep);

    known[this.knownCount++] = agent;
    for (let at = 0; at < this.knownCount; at++) defaults.count(known[at], -1);
    const best = this.bestPick(agent, sweep);
    for (let at = 0; at < this.knownCount; at++) defaults.count(known[at], 1);
    return best;
  }

  private start(agent: number, draws: readonly Draws[]): void {
    const { team } = this;
    const { strategySets, trials, sweeps } = this.model;
    const strategies = strategySets[agent];
    for (let trial = 0; trial < trials; trial++) {
      if (strategies.length === 0 || this.channels[trial].hasFailed(agent)) continue;
      for (let choice = 0; choice < strategies.length; choice++) {
        const bonus = this.largestBonus[agent] * draws[trial].uniform('tie', agent, choice);
        this.bonuses[(this.firstChoice[agent] + choice) * trials + trial] = bonus;
      }
      team.trial = trial;
      const pick = this.bestPick(agent, 0);
      for (let sweep = 0; sweep < sweeps; sweep++) team.put(team.turnOf(agent, sweep), pick);
    }
  }

  /** Notes what the agent has from one neighbor, whose last message so far was due in the sweep `latest`. */
  private listen(other: number, agent: number, latest: number, isBack: boolean): void {
    const { team } = this;
    const channel = this.channels[team.trial];
    let heard = team.pickOf(other) === NO_PICK ? NEVER : latest;
    if (heard !== NEVER && this.source.odds.losesMessages) {
      heard = lastHeard(channel, other, agent, latest, isBack);
    }
    if (heard !== NEVER) this.heardPicks[this.heardCount++] = team.pickOf(team.turnOf(other, heard));
    if (this.defaults && (heard !== NEVER || channel.seemsFailed(other, agent, latest + 1, isBack))) {
      this.known[this.knownCount++] = other;
    }
  }

  private bestPick(agent: number, sweep: number): number {
    const { gains, heardPicks, heardCount, bonuses, team } = this;
    const { trials, worlds, alone } = this.model;
    const strategies = this.model.strategySets[agent];
    const world = team.trial % worlds;
    const firstBonus = this.firstChoice[agent] * trials + team.trial;
    const current = sweep > 0 ? team.pickOf(team.turnOf(agent, sweep - 1)) : NO_PICK;
    const ownDefault = this.defaults?.strategies[agent] ?? NO_PICK;
    let pick = NO_PICK;
    let best = -Infinity;
    for (let choice = 0; choice < strategies.length; choice++) {
      const strategy = strategies[choice];
      let bonus = bonuses[firstBonus + choice * trials];
      if (strategy === current) bonus = 3 * this.largestBonus[agent];
      else if (strategy === ownDefault) bonus = 2 * this.largestBonus[agent];
      if (alone[strategy * worlds + world] + bonus <= best) continue;
      let count = this.defaults ? this.listAssumed(this.defaults, strategy) : 0;
      for (let at = 0; at < heardCount; at++) {
        const pair = gains.pairOf(strategy, heardPicks[at]);
        if (pair >= 0) gains.found[count++] = pair;
      }
      const gain = gains.gain(strategy, world, count) + bonus;
      if (gain <= best) continue;
      best = gain;
      pick = strategy;
    }
    this.effort.visit(1 + (strategies.length * (1 + heardCount)) / 2);
    return pick;
  }

  /** Lists the strategy's pairs with the defaults in force, as those are written, and gives their number. */
  private listAssumed({ pairsNear, counts }: DraftDefaults, strategy: number): number {
    const { found } = this.gains;
    const { others, writtenOffset } = this.model.pairs;
    const near = pairsNear[strategy];
    let count = 0;
    for (const pair of near) if (counts[others[pair]] > 0) found[count++] = pair + writtenOffset;
    this.effort.visit(1 + near.length / 2);
    return count;
  }
}
