import { badArgument } from '../model/arguments.js';

export const DEFAULT_TRIALS = 2000;
export const DEFAULT_SEED = 1;
/** A stress test keeps three numbers for each trial, so this many take 24 MB. */
export const MOST_TRIALS = 1_000_000;

export interface TrialSettings {
  /** From 1 to 1,000,000; 2,000 by default. */
  readonly trials?: number;
  /** A whole number; 1 by default. The same seed gives the same trials. */
  readonly seed?: number;
}

export function checkedSettings(settings: TrialSettings): Required<TrialSettings> {
  const { trials = DEFAULT_TRIALS, seed = DEFAULT_SEED } = settings;
  if (!Number.isInteger(trials) || trials < 1 || trials > MOST_TRIALS) {
    throw badArgument('The number of trials', `a whole number from 1 to ${MOST_TRIALS}`, trials);
  }
  if (!Number.isSafeInteger(seed)) throw badArgument('The seed', 'a whole number', seed);
  return { trials, seed };
}
