import type { Dag, Link } from '../model/dag.js';
import { Cascade, type DecisionRule } from '../solve/cascade.js';
import { exactGains, NO_PICK, Team } from '../solve/team.js';
import type { Picks, Trial } from './trial.js';

/** What one trial would lose without one link or one agent. Only those that the change reaches decide again. */
export class Counterfactuals implements DecisionRule {
  private readonly team: Team;
  private readonly cascade: Cascade;
  private readonly heard: (readonly number[])[];
  private cutLink?: Link;
  private failedAgent?: number;

  constructor(
    private readonly trial: Trial,
    dag: Dag,
    picks: Picks,
  ) {
    const { decider, world } = trial;
    const gains = exactGains(decider.createPickSet(), (strategy) => world.overlapsOf(strategy));
    this.team = new Team(gains, dag.size, decider.strategyCount);
    this.team.startFrom(picks, 0);
    this.cascade = new Cascade(this.team, dag, this);
    this.heard = picks.map((_, agent) => trial.heardBy(agent, dag));
  }

  lossWithoutLink(from: number, to: number): number {
    if (!this.matters(this.team.pickOf(from), to) || !this.trial.delivers(from, to)) return 0;
    this.cutLink = [from, to];
    return this.lossFrom(to);
  }

  lossWithoutAgent(agent: number): number {
    this.failedAgent = agent;
    return this.lossFrom(agent);
  }

  decide(agent: number): number {
    if (agent === this.failedAgent) return NO_PICK;
    const unheard = this.cutLink?.[1] === agent ? this.cutLink[0] : undefined;
    const heardPicks: number[] = [];
    for (const other of this.heard[agent]) {
      const pick = this.team.pickOf(other);
      if (other !== unheard && this.matters(pick, agent)) heardPicks.push(pick);
    }
    return this.trial.decider.decide(agent, heardPicks).strategy ?? NO_PICK;
  }

  matters(pick: number, agent: number): boolean {
    if (pick === NO_PICK || this.trial.strategySets[agent].length < 2) return false;
    return this.trial.world.agentsNear(pick)?.has(agent) ?? true;
  }

  private lossFrom(agent: number): number {
    this.cascade.markDue(agent);
    this.cascade.settle();
    const loss = 0 - this.team.gain;
    this.cascade.undo();
    this.cutLink = this.failedAgent = undefined;
    return loss;
  }
}
