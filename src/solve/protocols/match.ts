import type { Dag } from '../../model/dag.js';
import type { Protocol } from '../../model/network.js';
import type { Answer, News } from './messages.js';

/** What becomes of agents and messages in one run. A message `isBack` if it goes against its link. */
export interface Channel {
  hasFailed(agent: number): boolean;
  delivers(sender: number, receiver: number, step: number, isBack: boolean): boolean;
  /** Whether the receiver takes the sender as failed, once that many messages were due and none came. */
  seemsFailed(sender: number, receiver: number, due: number, isBack: boolean): boolean;
}

/** Nobody fails, and every message arrives. */
export const PERFECT_CHANNEL: Channel = {
  hasFailed: () => false,
  delivers: () => true,
  seemsFailed: () => false,
};

export type Choose = (agent: number, news: News, current: number | null, step: number) => Answer;

/** All that it takes to play a protocol once. */
export interface Match {
  readonly dag: Dag;
  readonly protocol: Protocol;
  readonly channel: Channel;
  readonly choose: Choose;
}

export interface Outcome {
  /** For each agent, its strategy; null if it has none or has failed. */
  readonly picks: (number | null)[];
  /** All picks and bids that were sent, whether they arrived or not. */
  readonly messages: number;
  /** One more than the longest chain of messages. */
  readonly rounds: number;
}
