import type { Draws } from '../../trials/draws.js';
import type { TrialSource } from '../../trials/source.js';
import type { Effort } from '../../work/effort.js';
import { NO_PICK } from '../coverage/oracle.js';
import type { Wiring } from '../coverage/wiring.js';
import { Gains } from './gains.js';
import { bestAlone, type TrialModel } from './model.js';

/**
 * Ties are broken by a random bonus of up to this share of the agent's best value, just above the tables'
 * rounding.
 */
const TIE_BONUS = 1e-5;

/**
 * Everybody's pick in each of the model's trials. Arrays hold the entry for item i in trial t at `i * trials
 * + t`.
 */
export class Outcomes {
  private readonly gains: Gains;
  private readonly picks: Int32Array;
  /** For each strategy, how many agents have picked it. */
  private readonly counts: Uint16Array | Uint32Array;
  /** For each strategy of each agent. An agent's begin at its `firstChoice`. */
  private readonly bonuses: Float32Array;
  private readonly firstChoice: number[] = [];
  private readonly draws: Draws[];
  private readonly seenPicks: Int32Array;
  /** A ring of the agents that must decide again. */
  private readonly due: Int32Array;
  private readonly isDue: Uint8Array;
  /** The agent, the trial and the earlier pick of each change since the last `keep`. */
  private readonly log: number[] = [];
  private logged = 0;

  /** The wiring must have no links yet. */
  constructor(
    private readonly model: TrialModel,
    private readonly source: TrialSource,
    private readonly wiring: Wiring,
    private readonly effort: Effort,
  ) {
    const { strategySets, trials } = model;
    const size = strategySets.length;
    this.gains = new Gains(model, source.nominal.objective, effort);
    this.picks = new Int32Array(size * trials).fill(NO_PICK);
    this.counts = new (size < 2 ** 16 ? Uint16Array : Uint32Array)(source.strategyCount * trials);
    this.draws = Array.from({ length: trials }, (_, trial) => source.draws(trial));
    this.seenPicks = new Int32Array(size);
    this.due = new Int32Array(size + 1);
    this.isDue = new Uint8Array(size);
    const choices = strategySets.reduce((sum, own) => this.firstChoice.push(sum) && sum + own.length, 0);
    this.bonuses = new Float32Array(choices * trials);
    strategySets.forEach((_, agent) => this.start(agent));
  }

  /**
   * Lets these agents decide again in one trial, and then all that their changes reach. Gives the change of
   * value.
   */
  settle(agents: readonly number[], trial: number): number {
    const { due, isDue, picks } = this;
    const { trials } = this.model;
    let change = 0;
    let end = 0;
    for (const agent of agents) {
      if (!isDue[agent]) due[end++] = agent;
      isDue[agent] = 1;
    }
    for (let next = 0; next !== end; next = next + 1 === due.length ? 0 : next + 1) {
      const agent = due[next];
      isDue[agent] = 0;
      const old = picks[agent * trials + trial];
      const pick = old === NO_PICK ? old : this.decide(agent, trial);
      if (pick === old) continue;
      change += this.repick(agent, trial, old, pick);
      for (const viewer of this.wiring.seenBy[agent]) {
        if (isDue[viewer]) continue;
        isDue[viewer] = 1;
        due[end] = viewer;
        end = end + 1 === due.length ? 0 : end + 1;
      }
    }
    return change;
  }

  keep(): void {
    this.logged = 0;
  }

  undo(): void {
    const { log, picks, counts } = this;
    const { trials } = this.model;
    for (; this.logged > 0; this.logged -= 3) {
      const trial = log[this.logged - 2];
      const at = log[this.logged - 3] * trials + trial;
      counts[picks[at] * trials + trial]--;
      picks[at] = log[this.logged - 1];
      counts[picks[at] * trials + trial]++;
    }
  }

  private start(agent: number): void {
    const { strategySets, trials } = this.model;
    const strategies = strategySets[agent];
    const best = bestAlone(this.model, agent);
    this.draws.forEach((draws, trial) => {
      if (strategies.length === 0 || this.source.fails(draws, agent)) return;
      for (let choice = 0; choice < strategies.length; choice++) {
        const bonus = TIE_BONUS * best * draws.uniform('tie', agent, choice);
        this.bonuses[(this.firstChoice[agent] + choice) * trials + trial] = bonus;
      }
      const pick = this.decide(agent, trial);
      this.picks[agent * trials + trial] = pick;
      this.counts[pick * trials + trial]++;
    });
  }

  private decide(agent: number, trial: number): number {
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
    this.effort.spent += 1 + (strategies.length * (1 + seenCount)) / 2;
    return pick;
  }

  private listSeenPicks(agent: number, trial: number): number {
    const { source, picks, seenPicks } = this;
    let count = 0;
    for (const other of this.wiring.sees[agent]) {
      const pick = picks[other * this.model.trials + trial];
      if (pick === NO_PICK || (source.losesPicks && !source.delivers(this.draws[trial], other, agent))) {
        continue;
      }
      seenPicks[count++] = pick;
    }
    return count;
  }

  private repick(agent: number, trial: number, old: number, pick: number): number {
    const { counts, log } = this;
    const { trials } = this.model;
    log[this.logged++] = agent;
    log[this.logged++] = trial;
    log[this.logged++] = old;
    counts[old * trials + trial]--;
    const change = this.trueGain(pick, trial) - this.trueGain(old, trial);
    counts[pick * trials + trial]++;
    this.picks[agent * trials + trial] = pick;
    return change;
  }

  /** What the strategy adds to all that is picked in the trial. */
  private trueGain(strategy: number, trial: number): number {
    const { counts, gains } = this;
    const { trials, worlds, pairs } = this.model;
    const first = pairs.start[strategy];
    const end = pairs.start[strategy + 1];
    let count = 0;
    for (let pair = first; pair < end; pair++) {
      gains.found[count] = pair;
      count += Number(counts[pairs.others[pair] * trials + trial] > 0);
    }
    this.effort.spent += 2 + (end - first) / 6;
    return gains.gain(strategy, trial % worlds, count);
  }
}
