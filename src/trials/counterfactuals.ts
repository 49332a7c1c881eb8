import TinyQueue from 'tinyqueue';
import type { Dag } from '../model/dag.js';
import type { PickSet } from '../solve/pick-set.js';
import type { Picks, Trial } from './trial.js';

/**
 * What one trial would lose without one link or one agent. Only the agents that the change reaches decide
 * again.
 */
export class Counterfactuals {
  private readonly picks: Picks;
  private readonly heard: (readonly number[])[];
  /** How many agents have picked each strategy. */
  private readonly counts: Int32Array;
  private readonly others: PickSet;
  private readonly due: TinyQueue<number>;
  private readonly isDue: Uint8Array;
  private readonly earlier: { agent: number; pick: number | null }[] = [];
  private loss = 0;

  constructor(
    private readonly trial: Trial,
    private readonly dag: Dag,
    picks: Picks,
  ) {
    this.picks = [...picks];
    this.heard = picks.map((_, agent) => trial.heardBy(agent, dag));
    this.counts = new Int32Array(trial.decider.strategyCount);
    for (const pick of picks) if (pick !== null) this.counts[pick]++;
    this.others = trial.decider.createPickSet();
    this.due = new TinyQueue<number>([], (a, b) => dag.round[a] - dag.round[b]);
    this.isDue = new Uint8Array(dag.size);
  }

  lossWithoutLink(from: number, to: number): number {
    if (!this.matters(this.picks[from], to) || !this.trial.delivers(from, to)) return 0;
    return this.lossIfPicks(to, this.decide(to, from));
  }

  lossWithoutAgent(agent: number): number {
    return this.lossIfPicks(agent, null);
  }

  private lossIfPicks(agent: number, pick: number | null): number {
    this.loss = 0;
    this.repick(agent, pick);
    for (let next = this.due.pop(); next !== undefined; next = this.due.pop()) {
      this.isDue[next] = 0;
      this.repick(next, this.decide(next));
    }
    for (let change = this.earlier.pop(); change; change = this.earlier.pop()) {
      this.release(change.agent);
      this.take(change.agent, change.pick);
    }
    return this.loss;
  }

  private decide(agent: number, hidden?: number): number | null {
    const seenPicks: Picks = [];
    for (const other of this.heard[agent]) {
      if (other !== hidden && this.matters(this.picks[other], agent)) seenPicks.push(this.picks[other]);
    }
    return this.trial.decider.decide(agent, seenPicks).strategy;
  }

  private repick(agent: number, pick: number | null): void {
    const old = this.picks[agent];
    if (pick === old) return;
    this.earlier.push({ agent, pick: old });
    this.release(agent);
    this.loss += this.gainOf(old) - this.gainOf(pick);
    this.take(agent, pick);
    for (const viewer of this.dag.seenBy[agent]) {
      if (this.isDue[viewer] || !(this.matters(old, viewer) || this.matters(pick, viewer))) continue;
      this.isDue[viewer] = 1;
      this.due.push(viewer);
    }
  }

  /** Whether seeing the pick can change what the agent picks. */
  private matters(pick: number | null, agent: number): boolean {
    if (pick === null || this.trial.strategySets[agent].length < 2) return false;
    return this.trial.world.agentsNear(pick)?.has(agent) ?? true;
  }

  /** What the strategy adds to all that is picked now. */
  private gainOf(strategy: number | null): number {
    if (strategy === null || this.counts[strategy] > 0) return 0;
    const near = this.trial.world.overlapsOf(strategy) ?? this.picks;
    this.others.reset(near.filter((other) => other !== null && this.counts[other] > 0));
    return this.others.gain(strategy);
  }

  private release(agent: number): void {
    const pick = this.picks[agent];
    if (pick !== null) this.counts[pick]--;
    this.picks[agent] = null;
  }

  private take(agent: number, pick: number | null): void {
    if (pick !== null) this.counts[pick]++;
    this.picks[agent] = pick;
  }
}
