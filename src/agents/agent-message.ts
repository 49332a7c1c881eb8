import * as z from 'zod/mini';
import { printNetwork } from '../language/print/network.js';
import { InputError } from '../model/errors.js';
import type { Network } from '../model/network.js';
import { seededRandom } from '../model/random.js';
import { STRATEGY_CHANGE, type StrategyChange } from './actual.js';
import { readWith } from './schema.js';

/** What one agent sends to one neighbor. It is plain data with the file's names, and survives JSON. */
export type AgentMessage = {
  /** A fingerprint of the sender's file, which comments and layout do not change. */
  readonly file: string;
  readonly from: string;
  readonly to: string;
  /** From 0: the sweep. In round r of an auction, it is 2r for the bids and 2r + 1 for the picks and passes. */
  readonly step: number;
  /** The number of messages in the longest chain that ends with this one. */
  readonly chain: number;
} & (
  | { readonly kind: 'pick'; readonly strategy: string | null; readonly actual?: StrategyChange }
  | { readonly kind: 'bid'; readonly gain: number }
  | { readonly kind: 'pass' }
);

const count = z.int().check(z.nonnegative());
const envelope = { file: z.string(), from: z.string(), to: z.string(), step: count, chain: count };

const MESSAGE = z.discriminatedUnion('kind', [
  z.object({
    ...envelope,
    kind: z.literal('pick'),
    strategy: z.nullable(z.string()),
    actual: z.optional(STRATEGY_CHANGE),
  }),
  z.object({ ...envelope, kind: z.literal('bid'), gain: z.number().check(z.nonnegative()) }),
  z.object({ ...envelope, kind: z.literal('pass') }),
]);

export function readMessage(data: unknown): AgentMessage {
  return readWith(MESSAGE, data, badMessage);
}

export function badMessage(message: string): InputError {
  return new InputError('bad-message', message);
}

/** It tells files apart that differ by mistake. It is no defence against an attacker. */
export function fingerprintOf(network: Network): string {
  const random = seededRandom(printNetwork(network));
  const word = (): string =>
    Math.floor(random() * 2 ** 32)
      .toString(16)
      .padStart(8, '0');
  return word() + word();
}
