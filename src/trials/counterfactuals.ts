import type { Link } from '../model/dag.js';
import { sweepsOf } from '../model/protocol.js';
import type { Channel } from '../solve/protocols/match.js';
import type { ExplainedMatch } from '../solve/protocols/run.js';
import { exactGains, Team } from '../solve/team.js';
import { MachineReplay, type Replay, SweepReplay } from './replays.js';
import type { Trial } from './trial.js';

/** What one trial would lose without one link or one agent. Only those that the change reaches decide again. */
export class Counterfactuals {
  private readonly team: Team;
  private readonly channel: AlteredChannel;
  private readonly replay: Replay;

  constructor(trial: Trial, match: ExplainedMatch) {
    const { decider, world } = trial;
    const sweeps = sweepsOf(match.protocol);
    const gains = exactGains(decider.createPickSet(), (strategy) => world.overlapsOf(strategy));
    this.team = new Team(gains, match.dag.size, decider.strategyCount, { sweeps });
    this.channel = new AlteredChannel(match.channel);
    const altered = { ...match, channel: this.channel };
    this.replay =
      sweeps === undefined
        ? new MachineReplay(altered, this.team)
        : new SweepReplay(trial, altered, this.team);
  }

  lossWithoutLink(from: number, to: number): number {
    this.channel.cutLink = [from, to];
    return this.lossAfter(this.replay.reachedByCut(from, to));
  }

  lossWithoutAgent(agent: number): number {
    this.channel.failedAgent = agent;
    return this.lossAfter([agent, ...this.replay.reachedByFailure(agent)]);
  }

  private lossAfter(reached: readonly number[]): number {
    if (reached.length > 0) this.replay.decideAgain(reached);
    const loss = 0 - this.team.gain;
    this.team.undo();
    this.channel.cutLink = this.channel.failedAgent = undefined;
    return loss;
  }
}

/** A trial's channel, less one link or one agent. */
class AlteredChannel implements Channel {
  cutLink?: Link;
  failedAgent?: number;

  constructor(private readonly channel: Channel) {}

  hasFailed(agent: number): boolean {
    return agent === this.failedAgent || this.channel.hasFailed(agent);
  }

  delivers(sender: number, receiver: number, step: number, isBack: boolean): boolean {
    return !this.isCut(sender, receiver, isBack) && this.channel.delivers(sender, receiver, step, isBack);
  }

  /** Nothing is due on a link that is not there. */
  seemsFailed(sender: number, receiver: number, due: number, isBack: boolean): boolean {
    return !this.isCut(sender, receiver, isBack) && this.channel.seemsFailed(sender, receiver, due, isBack);
  }

  private isCut(sender: number, receiver: number, isBack: boolean): boolean {
    const { cutLink } = this;
    if (!cutLink) return false;
    return cutLink[isBack ? 1 : 0] === sender && cutLink[isBack ? 0 : 1] === receiver;
  }
}
