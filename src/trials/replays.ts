import { Cascade, type DecisionRule } from '../solve/cascade.js';
import type { Match } from '../solve/protocols/match.js';
import type { Message } from '../solve/protocols/messages.js';
import type { ExplainedMatch } from '../solve/protocols/run.js';
import { neighborsOf, outcomeOf, simulate, type Transcript } from '../solve/protocols/simulate.js';
import { newsIn, playSweeps } from '../solve/protocols/sweeps.js';
import { NO_PICK, type Team } from '../solve/team.js';
import type { Trial } from './trial.js';

/** It plays a match into a team once, and then again in part whenever the match's channel has changed. */
export interface Replay {
  /** Who may act otherwise without this link. */
  reachedByCut(from: number, to: number): number[];
  /** Who else may act otherwise, at first hand, when this agent fails. */
  reachedByFailure(agent: number): readonly number[];
  /** Moves the team to the picks that follow when these agents, and all that their changes reach, decide again. */
  decideAgain(agents: readonly number[]): void;
}

/** For greedy and revise. */
export class SweepReplay implements Replay, DecisionRule {
  private readonly cascade: Cascade;

  constructor(
    private readonly trial: Trial,
    private readonly match: ExplainedMatch,
    private readonly team: Team,
  ) {
    playSweeps(match, team.sweeps).history.forEach((picks, sweep) => {
      picks.forEach((pick, agent) => team.put(team.turnOf(agent, sweep), pick ?? NO_PICK));
    });
    this.cascade = new Cascade(team, match.dag, this);
  }

  reachedByCut(from: number, to: number): number[] {
    const reached = this.hasNewsFor(from, to) ? [to] : [];
    if (this.team.sweeps > 1 && this.hasNewsFor(to, from)) reached.push(from);
    return reached;
  }

  reachedByFailure(agent: number): readonly number[] {
    const hearers = this.team.sweeps > 1 ? neighborsOf(this.match, agent) : this.match.dag.seenBy[agent];
    return hearers.filter((hearer) => this.hasNewsFor(agent, hearer));
  }

  decideAgain(agents: readonly number[]): void {
    for (const agent of agents) this.cascade.markDue(agent);
    this.cascade.settle();
  }

  decide(agent: number, sweep: number): number {
    const { dag, channel, choose } = this.match;
    if (channel.hasFailed(agent)) return NO_PICK;
    const news = newsIn(dag, channel, agent, sweep, (other, heard) => this.pickIn(other, heard));
    return choose(agent, news, sweep > 0 ? this.pickIn(agent, sweep - 1) : null, sweep).strategy ?? NO_PICK;
  }

  matters(pick: number, agent: number): boolean {
    if (pick === NO_PICK || this.trial.strategySets[agent].length < 2) return false;
    return this.trial.world.agentsNear(pick)?.has(agent) ?? true;
  }

  /** Whether one of the sender's picks, or the default that they replace, can change what the receiver picks. */
  private hasNewsFor(sender: number, receiver: number): boolean {
    const { team } = this;
    for (let sweep = 0; sweep < team.sweeps; sweep++) {
      if (this.matters(team.pickOf(team.turnOf(sender, sweep)), receiver)) return true;
    }
    return this.matters(this.match.assumptions?.assumed[sender] ?? NO_PICK, receiver);
  }

  private pickIn(agent: number, sweep: number): number | null {
    const pick = this.team.pickOf(this.team.turnOf(agent, sweep));
    return pick === NO_PICK ? null : pick;
  }
}

/**
 * For any protocol. It runs the machines of a region against what the others sent before, and widens the
 * region until it tells those others just what it told them then.
 */
export class MachineReplay implements Replay {
  private readonly transcript: Transcript;

  constructor(
    private readonly match: Match,
    private readonly team: Team,
  ) {
    this.transcript = simulate(match);
    team.startFrom(outcomeOf(this.transcript).picks, 0);
  }

  reachedByCut(from: number, to: number): number[] {
    return [from, to];
  }

  reachedByFailure(agent: number): readonly number[] {
    return neighborsOf(this.match, agent);
  }

  decideAgain(agents: readonly number[]): void {
    const region = new Set(agents);
    let replayed: Transcript;
    do {
      replayed = simulate(this.match, region, this.transcript);
      for (const [agent, { sent }] of replayed) {
        const before = this.transcript.get(agent)!.sent;
        for (const neighbor of neighborsOf(this.match, agent)) {
          if (!region.has(neighbor) && !tellsSame(sent, before, neighbor)) region.add(neighbor);
        }
      }
    } while (region.size > replayed.size);
    for (const [agent, { pick }] of replayed) this.team.move(agent, pick ?? NO_PICK);
  }
}

/** Whether the receiver, which acted as `before` made it, would learn the same from `sent`. */
function tellsSame(sent: readonly Message[], before: readonly Message[], receiver: number): boolean {
  const [now, then] = [sent, before].map((all) => all.filter(({ to }) => to.includes(receiver)));
  return now.length === then.length && now.every((message, at) => saysSame(message, then[at]));
}

function saysSame(one: Message, other: Message): boolean {
  if (one.step !== other.step) return false;
  if (one.kind === 'pick') return other.kind === 'pick' && one.strategy === other.strategy;
  return one.kind === 'bid' ? other.kind === 'bid' && one.gain === other.gain : other.kind === 'pass';
}
