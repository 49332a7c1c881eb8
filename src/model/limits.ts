import { formatInteger } from '../text/numbers.js';
import { InputError, type Place } from './errors.js';

/** The largest network that a file may hold. */
export const LIMITS = {
  bytes: 32 * 1024 * 1024,
  agents: 50_000,
  strategies: 200_000,
  targets: 200_000,
  links: 500_000,
  'wall and obstacle corners': 200_000,
  // These two only keep an absurd file from filling the memory.
  'use statements': 2_000_000,
  'corners and settings': 500_000,
} as const;

export type Limited = keyof typeof LIMITS;

export function limitMessage(what: Limited): string {
  if (what === 'bytes') return `The file is over the limit of ${LIMITS.bytes / 1024 / 1024} MiB.`;
  return `The network is over the limit of ${formatInteger(LIMITS[what])} ${what}.`;
}

/** Call it with the count before building what is counted, so that a refusal is prompt. */
export function enforceLimit(what: Limited, count: number, place?: Place): void {
  if (count > LIMITS[what]) throw new InputError('limit', limitMessage(what), place);
}
