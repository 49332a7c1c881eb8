import type { Field } from '../model/network.js';
import { messageLossOf, type MessageLoss } from '../radio/message-loss.js';
import type { Channel } from '../solve/protocols/match.js';
import { isLikelyFailed } from '../solve/protocols/messages.js';
import type { Draws } from './draws.js';
import type { OwnWorlds } from './own-worlds.js';

/** How likely agents are to fail, and messages to be lost. A message `isBack` if it goes against its link. */
export class Odds {
  readonly agentFailure: number;
  readonly losesMessages: boolean;
  private readonly loss?: MessageLoss;

  /** A problem has no field, and fails only as its caller says. */
  constructor(
    readonly agentCount: number,
    field?: Field,
    private readonly worlds: OwnWorlds = {},
  ) {
    this.agentFailure = field?.uncertainty?.agentFailure ?? worlds.agentFailure ?? 0;
    this.loss = field && messageLossOf(field);
    this.losesMessages = this.loss?.isPossible ?? Boolean(worlds.linkFailure);
  }

  lossRate(sender: number, receiver: number, isBack: boolean): number {
    if (!this.loss || !this.losesMessages) return this.worlds.linkFailure ?? 0;
    return isBack ? this.loss.against(receiver, sender) : this.loss.along(sender, receiver);
  }

  seemsFailed(sender: number, receiver: number, due: number, isBack: boolean): boolean {
    return isLikelyFailed(this.agentFailure, this.lossRate(sender, receiver, isBack), due);
  }
}

/** The failures and losses of one trial. A message has the same luck under any links and any protocol. */
export class DrawnChannel implements Channel {
  constructor(
    private readonly odds: Odds,
    private readonly draws: Draws,
  ) {}

  hasFailed(agent: number): boolean {
    const rate = this.odds.agentFailure;
    return rate > 0 && this.draws.uniform('agentFailure', agent) < rate;
  }

  delivers(sender: number, receiver: number, step: number, isBack: boolean): boolean {
    const rate = this.odds.lossRate(sender, receiver, isBack);
    if (rate === 0) return true;
    return this.draws.uniform('linkFailure', sender, receiver + step * this.odds.agentCount) >= rate;
  }

  seemsFailed(sender: number, receiver: number, due: number, isBack: boolean): boolean {
    return this.odds.seemsFailed(sender, receiver, due, isBack);
  }
}
