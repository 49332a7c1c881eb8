// Each protocol, as what one agent does. A script pauses wherever it must wait for its neighbors.
import type { Protocol } from '../../model/network.js';
import { sweepsOf } from '../../model/protocol.js';
import type { Answer, Content, Message } from './messages.js';

/** Bids are rounded to this many digits, so that those that differ by rounding alone are equal. */
const BID_DIGITS = 10;

export interface Wait {
  readonly step: number;
  readonly from: readonly number[];
  /** Whether these neighbors owe a message, so that their silence is a sign of failure. */
  readonly isDue: boolean;
}

/** It is resumed with those of the awaited messages that arrived, and returns the agent's pick. */
export type Script = Generator<Wait, number | null, readonly Message[]>;

/** What a script may ask of its agent. */
export interface Participant {
  /** The neighbors whose links lead to it, and those to which its own lead. The former are earlier in order. */
  readonly earlier: readonly number[];
  readonly later: readonly number[];
  hasPickFrom(neighbor: number): boolean;
  /** The best answer to all that it has heard. A tie keeps `current`. */
  choose(step: number, current: number | null): Answer;
  send(step: number, to: readonly number[], content: Content): void;
}

export function scriptOf(protocol: Protocol, self: Participant): Script {
  const sweeps = sweepsOf(protocol);
  return sweeps === undefined ? auction(self) : revise(self, sweeps);
}

/** Best responses, in the order of the links. A single sweep is the paper's greedy. */
function* revise(self: Participant, sweeps: number): Script {
  const { earlier, later } = self;
  let strategy: number | null = null;
  for (let step = 0; step < sweeps; step++) {
    if (step > 0) yield { step: step - 1, from: later, isDue: true };
    yield { step, from: earlier, isDue: true };
    strategy = self.choose(step, strategy).strategy;
    const isLast = step === sweeps - 1;
    self.send(step, isLast ? later : [...earlier, ...later], { kind: 'pick', strategy });
  }
  return strategy;
}

/** After Xu and Tzoumas's resource-aware distributed greedy: the highest bidder among neighbors commits first. */
function* auction(self: Participant): Script {
  let undecided = [...self.earlier, ...self.later];
  for (let step = 0; ; step += 2) {
    const { strategy, seenGain } = self.choose(step, null);
    const gain = Number(seenGain.toPrecision(BID_DIGITS));
    self.send(step, undecided, { kind: 'bid', gain });
    const bids = yield { step, from: undecided, isDue: true };

    const beatsOwn = (bid: Message): boolean =>
      bid.kind === 'bid' && (bid.gain > gain || (bid.gain === gain && self.earlier.includes(bid.from)));
    if (!bids.some(beatsOwn)) {
      self.send(step + 1, undecided, { kind: 'pick', strategy });
      return strategy;
    }
    self.send(step + 1, undecided, { kind: 'pass' });
    yield { step: step + 1, from: undecided, isDue: false };
    undecided = undecided.filter((neighbor) => !self.hasPickFrom(neighbor));
  }
}
